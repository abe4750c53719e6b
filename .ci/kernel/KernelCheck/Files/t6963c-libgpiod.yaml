# The check takes whichever version of libgpiod the machine has.
module: t6963c
options: { size: 128x16 }
parallel: { cd: 25, wr: 24, rd: 26, ce: 23, data: [5, 6, 12, 13, 16, 19, 20, 21], reset: 4, poll: true }
