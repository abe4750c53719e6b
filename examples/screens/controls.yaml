# yaml-language-server: $schema=../../docs/screen.schema.json
# Controls. Show one with --screen NAME.
values:
  level: 60
  warmth: 35
  dim: true
opened-by-app: [soft-keys, tabs]
screens:
  form:
    column:
      spacing: 2
      children:
        - slider: { label: Level, bind: level, step: 5, unit: "%" }
        - slider: { label: Warm, bind: warmth, step: 5, unit: "%" }
        - checkbox: { label: Dim at night, bind: dim }
        - row:
            align: center
            children:
              - button: { label: Save, toast: Saved }
              - button: { label: Reset, set: { level: 60, warmth: 35 }, confirm: "Reset the light?" }
  soft-keys:
    column:
      - title-bar: Cycle 3 of 8
      - spacer
      - label: { text: "Rinsing, 12 min left", align: center }
      - progress: 40
      - spacer
      - soft-keys:
          - Hold
          - Skip
          - { label: Stop, confirm: "Stop the cycle?" }
  tabs:
    tabs:
      - title: Light
        content:
          menu:
            - number: { label: Level, bind: level, min: 0, max: 100, step: 5, unit: "%" }
            - number: { label: Warmth, bind: warmth, min: 0, max: 100, step: 5, unit: "%" }
            - toggle: { label: Dim at night, bind: dim }
      - title: Power
        content:
          big-number: { text: "8.4", unit: W }
      - title: Info
        content:
          label: { text: "Desk lamp L2, firmware 1.4", overflow: wrap }
