# A JLX12864 on a Raspberry Pi's SPI0: SCK to GPIO 11, SDA to GPIO 10, CS to GPIO 8. The supply is 3.3 V.
version: 1
module: st7567
spi:
  rs: 25
  reset: 24
