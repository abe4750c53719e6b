# A 4-pin SSD1306 board on a Raspberry Pi: SDA to GPIO 2, SCL to GPIO 3, VCC to 3.3 V. Some boards exchange VCC and GND.
# The Pi's I2C runs at 100 kHz until config.txt has dtparam=i2c_arm_baudrate=400000.
version: 1
module: ssd1306
i2c:
  bus: 1
  address: 0x3C
encoder: { a: 17, b: 27, switch: 22 }
