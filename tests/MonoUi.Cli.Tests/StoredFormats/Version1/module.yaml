version: 1
name: Panel-9616
controller: ssd1306
size: 96x16
options: { offset: 0, rows: sequential, contrast: 0x40 }
glass:
  tint: oled-blue
  yellow-rows: 8
  dot: 0.16
  pitch: 0.18x0.20
  margin: 1 mm
  contrast-ratio: 1000
  rise: 20us
  fall: 30us
timing:
  cycle: 250ns
  strobe-active: 100
  strobe-idle: 110
  address-setup: 40
  address-hold: 41
  select-margin: 42
  data-setup: 43
  data-hold: 44
  read-delay: 45
  reset-pulse: 10us
pins:
  - GND
  - VCC: 3.3 V
