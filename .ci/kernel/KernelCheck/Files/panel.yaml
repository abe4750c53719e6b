module: ks0108
parallel: { rs: 25, e: 24, data: [5, 6, 12, 13, 16, 19, 20, 21], cs: [23, 26], reset: 4 }
encoder: { a: 17, b: 27, switch: 22 }
buttons: { up: 7, home: { pin: 18, active-high: true } }
keypad: { rows: [9, 10], columns: [14, 15], keys: [[f1, down], [f2, enter]] }
