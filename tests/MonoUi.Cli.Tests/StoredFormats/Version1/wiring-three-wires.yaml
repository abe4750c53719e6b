version: 1
module: st7920
options: { scroll: on, busy: 40 }
spi: { bus: 1, chip-select: 2 }
