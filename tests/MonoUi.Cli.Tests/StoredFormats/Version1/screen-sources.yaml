version: 1
screen:
  column:
    - image: { file: sources.h, array: down, layout: pages, size: 8x8 }
    - label: { text: a, font: { file: sources.h, array: Dot } }
    - line-chart: { file: sources.csv, missing: [-999, 85] }
