# 132x32 glass on an ST7565, with the settings that other drivers use for the EA DOGM132.
version: 1
name: DOGM132
controller: st7565
size: 132x32
options: { mirror: on, flip: off, bias: 9, ratio: 4.5, contrast: 31 }
glass: { tint: yellow-green }
