# 40x4 characters on a Raspberry Pi. E1 strobes the upper two rows, and E2 the lower two. Tie R/W to ground.
version: 1
module: hd44780
options: { size: 40x4 }
parallel:
  rs: 25
  e1: 24
  e2: 23
  data: [16, 19, 20, 21]
encoder: { a: 17, b: 27, switch: 22 }
