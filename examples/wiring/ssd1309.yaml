# A 2.42-inch SSD1309 board on a Raspberry Pi's SPI0: SCK to GPIO 11, SDA to GPIO 10, CS to GPIO 8. The supply is 3.3 V.
version: 1
module: ssd1309
spi:
  dc: 25
  reset: 24
