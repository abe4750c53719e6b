version: 1
module: hd44780
options: { size: 40x4, rom: cyrillic }
parallel: { rs: 25, e1: 24, e2: 23, data: [16, 19, 20, 21] }
