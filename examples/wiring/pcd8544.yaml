# A Nokia 5110 board on a Raspberry Pi's SPI0: CLK to GPIO 11, DIN to GPIO 10, CE to GPIO 8. The supply is 3.3 V.
version: 1
module: pcd8544
options: { contrast: 60 }   # The best value differs from module to module.
spi:
  dc: 25
  reset: 24
