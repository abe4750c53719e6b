# yaml-language-server: $schema=../../docs/screen.schema.json
# Two axes, logarithmic axes, a cursor and meters, with made-up data.
values:
  bands: [-38, -14, -19, -31, -9, -24, -42, -53]
  left: -12
  right: -27
screens:
  home:
    menu:
      - action: { label: Battery, open: battery }
      - action: { label: Filter, open: filter }
      - action: { label: Spectrum, open: spectrum }
      - action: { label: Levels, open: levels }
  battery:
    line-chart:
      unit: V
      right-unit: A
      series:
        - { name: Cell, values: [4.2, 4.1, 4.0, 3.9, 3.85, 3.8, 3.7, 3.5, 3.2] }
        - { name: Load, axis: right, values: [0.2, 0.2, 0.9, 1.1, 0.6, 0.3, 0.3, 0.8, 0.8] }
  filter:
    line-chart:
      title: Gain
      cursor: true
      x-scale: log
      y-scale: log
      x: [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000]
      values: [100, 100, 99, 95, 83, 51, 29, 15, 6, 3]
  spectrum:
    spectrum: { bind: bands, min: -60, max: 0, categories: [63, 125, 250, 500, 1k, 2k, 4k, 8k] }
  levels:
    level-meter: { title: Output, values: [left, right], min: -60, max: 0, unit: dB, categories: [L, R], thresholds: [-6] }
