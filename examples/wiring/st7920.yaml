# A 12864B on a Raspberry Pi's SPI0, through a 74HCT125 on 5 V: E to GPIO 11, R/W to GPIO 10, RS to GPIO 8. Tie PSB to ground.
version: 1
module: st7920
spi: { bus: 0, chip-select: 0, reset: 24 }
encoder: { a: 17, b: 27, switch: 22 }
recovery: 5s
