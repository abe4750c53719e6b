values:
  bands: [4, 9, 2]
  typed: { value: "1, 2", type: numbers }
screens:
  home:
    line-chart:
      cursor: true
      x-scale: log
      y-scale: log
      right-scale: linear
      right-min: 0
      right-max: 2
      right-unit: A
      x: [1, 10, 100]
      series: [{ values: [5, 50, 500] }, { values: [0.5, 1.5, 1], axis: right }]
  meters:
    column:
      - spectrum: { bind: bands, peak-hold: 2s }
      - level-meter: { bind: typed, categories: [L, R] }
