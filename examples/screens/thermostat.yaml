# yaml-language-server: $schema=../../docs/screen.schema.json
version: 1
values:
  temperature: 21.5
  target: 22
  fan: false
  power: 62
  heating: true
settings: [target, fan]
idle-timeout: 30s
screen:
  column:
    - adaptive:
        - min-height: 64
          content:
            column:
              - row:
                  height: 28
                  children:
                    - big-number: { text: "{temperature:0.0}", unit: °C, width: content }
                    - column:
                        - row: { align: right, children: [icon: { name: flame, visible: heating }, label: "{power:0}%"] }
                        - progress: power
              - separator
        - panel: characters
          content:
            row:
              - label: "Now {temperature:0.0}°C"
              - icon: { name: flame, visible: heating }
              - progress: power
        - row:
            - label: "{temperature:0.0}°C"
            - icon: { name: flame, visible: heating }
            - progress: power
    - menu:
        - number: { label: Target, bind: target, min: 10, max: 30, step: 0.5, unit: °C }
        - toggle: { label: Fan, bind: fan }
        - submenu:
            label: About
            items:
              - label: Version 1.0
