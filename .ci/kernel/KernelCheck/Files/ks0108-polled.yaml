module: ks0108
parallel: { rs: 25, rw: 7, e: 24, data: [5, 6, 12, 13, 16, 19, 20, 21], cs: [23, 26], reset: 4, poll: true }
