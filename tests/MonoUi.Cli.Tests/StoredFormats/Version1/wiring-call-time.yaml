version: 1
module: hd44780
gpio: { chip: pinctrl-rp1, call-time: 3us }
parallel: { rs: 25, e: 24, data: [16, 19, 20, 21] }
