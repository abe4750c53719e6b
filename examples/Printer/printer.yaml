# yaml-language-server: $schema=../../docs/screen.schema.json
# All that the printer shows. Machine.cs sets the values, fills the list and handles the actions.
version: 1
values:
  state: Ready
  next-step: Print
  file: No file
  progress: 0
  layer: 0
  minutes-left: 0
  nozzle: 22
  nozzle-target: 0
  bed: 22
  bed-target: 0
  material: PLA
  speed: 100
  light: true
lists:
  card: [bracket-01.gcode]
settings: [material, light]
idle-timeout: 30s
stay-open: [temperatures]

opened-by-app: [files]
screens:
  status:
    column:
      - adaptive:
          - panel: characters
            content:
              column:
                - row: &heaters
                    - icon: nozzle
                    - label: "{nozzle:0}/{nozzle-target}"
                    - spacer
                    - icon: bed
                    - label: "{bed:0}/{bed-target}"
                - label: { text: "{file}", overflow: marquee }
                - row: [{ label: "{state}" }, { progress: progress }, { label: "{progress:0}%" }]
          - min-width: 240
            content:
              row:
                - column: &job
                    height: fill
                    spread: true
                    children:
                      - title-bar:
                          title: "{state}"
                          status: [{ label: { text: "{minutes-left} min", visible: state == Printing } }]
                      - row: *heaters
                      - label: { text: "{file}", overflow: marquee }
                      - row: { children: [{ progress: progress }, { label: "{progress:0}%" }], padding: [0, 1] }
                - frame: { title: Layer, width: 90, padding: 2, content: { big-number: "{layer}" } }
          - column: *job
      - soft-keys:
          - { label: Menu, open: menu }
          - { label: "{next-step}", action: next-step }
          - { label: Stop, action: stop, confirm: "Stop the print?", enabled: state != Ready }

  files:
    menu: { title: SD card, source: card, bind: file, action: print, close: true }

  menu:
    menu:
      title: Menu
      items:
        - action: { label: Temperatures, icon: chart, open: temperatures }
        - action: { label: "Preheat {material}", icon: flame, action: preheat, close: true, visible: state == Ready }
        - action:
            label: Cool down
            icon: snowflake
            set: { nozzle-target: 0, bed-target: 0 }
            toast: Heaters off
            visible: state == Ready
        - submenu:
            label: Tune
            icon: thermometer
            items:
              - number: { label: Nozzle, bind: nozzle-target, min: 0, max: 280, step: 5, acceleration: 4, unit: °C }
              - number: { label: Bed, bind: bed-target, min: 0, max: 110, step: 5, unit: °C }
              - number: { label: Speed, bind: speed, min: 50, max: 200, step: 5, unit: "%" }
        - submenu:
            label: Settings
            icon: gear
            items:
              - choice: { label: Material, bind: material, choices: [PLA, PETG, ABS] }
              - toggle: { label: Light, bind: light }

  temperatures:
    line-chart:
      unit: °C
      format: "0"
      min: 0
      series:
        - { name: Nozzle, bind: nozzle }
        - { name: Bed, bind: bed }
