# yaml-language-server: $schema=../../docs/screen.schema.json
# Every kind of chart, with made-up data.
values:
  pressure: 2.4
  flow: 11.5
  target: 12
  rain-tank: 72
  feed-tank: 35
  drain-tank: 88
screens:
  home:
    column:
      - title-bar: Greenhouse
      - menu:
          - action: { label: Temperature, open: temperature }
          - action: { label: Harvest, open: harvest }
          - action: { label: Pump, open: pump }
          - action: { label: Tanks, open: tanks }
          - action: { label: Energy, open: energy }
          - action: { label: Damp and heat, open: scatter }
          - action: { label: Humidity, open: histogram }
          - action: { label: Trends, open: trends }
  temperature:
    line-chart: { file: ../data/greenhouse.csv, y: [Inside, Outside], unit: °C }
  harvest:
    bar-chart: { file: ../data/harvest.csv, unit: kg }
  pump:
    row:
      - gauge: { bind: pressure, max: 4, warn-above: 3.2, format: "0.0", unit: bar, title: In }
      - line-chart:
          title: Flow
          bind: flow
          interval: 2s
          capacity: 30
          values: [0, 0, 0, 3, 8, 12, 14.5, 14, 12.5, 11, 10.5, 11, 12, 12.5, 12.4, 12, 11.8, 11.9, 12, 12, 9, 7, 8.5, 10.5, 11.5]
          thresholds: [target]
  tanks:
    bar-chart: { title: Tanks, values: [rain-tank, feed-tank, drain-tank], categories: [Rain, Feed, Drain], max: 100, unit: "%" }
  energy:
    bar-chart:
      stacked: true
      categories: [Mon, Tue, Wed, Thu, Fri, Sat, Sun]
      series:
        - { name: Sun, values: [4, 5, 3, 6, 7, 8, 2] }
        - { name: Grid, values: [3, 2, 4, 2, 1, 0, 5] }
        - { name: Sold, values: [-1, -2, 0, -2, -3, -4, 0] }
  scatter:
    scatter-chart: { file: ../data/greenhouse.csv, x: Outside, y: Humidity, unit: "%" }
  histogram:
    histogram: { file: ../data/greenhouse.csv, y: Humidity, unit: "%" }
  trends:
    column:
      - sparkline: { file: ../data/greenhouse.csv, y: Inside, title: In, unit: °C }
      - line-chart: { title: Vent, shape: step, unit: "%", values: [0, 0, 25, 50, 100, 100, 50, 25, 0, 0] }
