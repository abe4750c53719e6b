# A 12864B on a Raspberry Pi, write-only, through 74HCT245 buffers. Tie R/W to ground and PSB to 5 V.
version: 1
module: st7920
parallel:
  rs: 25
  e: 24
  data: [5, 6, 12, 13, 16, 19, 20, 21]
  reset: 4
encoder: { a: 17, b: 27, switch: 22 }
