# A GMG12864-06D on a Raspberry Pi's SPI0: SCL to GPIO 11, SI to GPIO 10, CS to GPIO 8. The supply is 3.3 V.
version: 1
module: st7565
options: { contrast: 8 }   # A blank or solid screen often needs only another contrast or ratio.
spi:
  rs: 25
  reset: 24
