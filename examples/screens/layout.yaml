# yaml-language-server: $schema=../../docs/screen.schema.json
# Layout. Show one with --screen NAME.
values:
  inside: 21.5
  outside: -3.2
  humidity: 46
  wind: 12
  agreed: false
opened-by-app: [frames, scroll, adaptive]
screens:
  grid:
    column:
      - title-bar: Weather
      - grid:
          columns: 4
          height: fill
          children:
            - icon: { name: home, width: content }
            - label: "{inside:0.0}°C"
            - icon: { name: snowflake, width: content }
            - label: "{outside:0.0}°C"
            - icon: drop
            - label: "{humidity}%"
            - icon: fan
            - label: "{wind} km/h"
  frames:
    row:
      - frame: { title: Inside, content: { big-number: { text: "{inside:0}", unit: ° } } }
      - frame: { title: Outside, content: { big-number: { text: "{outside:0}", unit: ° } } }
  scroll:
    column:
      - title-bar: Before you start
      - scroll:
          column:
            - label:
                overflow: wrap
                text: >-
                  Close the inlet valve and wait for the gauge to read zero. Hold the filter housing
                  with both hands, turn it a quarter to the left and lift it clear of the pump.
            - checkbox: { label: Valve closed, bind: agreed }
            - button: { label: Start, enabled: agreed, align: center }
  adaptive:
    adaptive:
      - panel: characters
        content:
          table:
            - [Inside, "{inside:0.0}°C"]
            - [Outside, "{outside:0.0}°C"]
            - [Humidity, "{humidity}%"]
            - [Wind, "{wind} km/h"]
      - min-width: 200
        content:
          row:
            - frame: { title: Inside, content: { big-number: { text: "{inside:0.0}", unit: °C } } }
            - frame: { title: Outside, content: { big-number: { text: "{outside:0.0}", unit: °C } } }
      - overlay:
          - big-number: { text: "{inside:0.0}", unit: °C }
          - label: { text: Inside, vertical-align: top }
          - label: { text: "Outside {outside:0.0}°C", align: right, vertical-align: bottom }
