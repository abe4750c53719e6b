# A 4-pin 1.3-inch board, whatever it was sold as, on a Raspberry Pi: SDA to GPIO 2, SCL to GPIO 3, VCC to 3.3 V.
version: 1
module: sh1106
options: { color: blue }
i2c: { address: 0x3C }
buttons: { up: 5, down: 6, enter: 13, back: 19 }
