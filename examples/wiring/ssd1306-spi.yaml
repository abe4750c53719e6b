# A 7-pin SSD1306 board on a Raspberry Pi's SPI0: D0 to GPIO 11, D1 to GPIO 10, CS to GPIO 8. The supply is 3.3 V.
version: 1
module: ssd1306
spi:
  dc: 25
  reset: 24
