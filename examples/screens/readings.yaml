# yaml-language-server: $schema=../../docs/screen.schema.json
# Text and readings. Show one with --screen NAME.
values:
  volts: 12.47
  amps: 1.25
  charge: 72
  track: Prelude and Fugue in C major, BWV 846
opened-by-app: [big-number, status, table, log]
screens:
  labels:
    column:
      - label: { text: Now playing, font: bold, align: center }
      - label: { text: "{track}", overflow: marquee }
      - separator
      - scroll:
          label: { text: "Zażółć, Ωμέγα, Привет: text in any of three scripts wraps.", overflow: wrap }
  big-number:
    column:
      - title-bar: { title: Output, status: [{ label: "{amps:0.00} A" }] }
      - big-number: { text: "{volts:0.00}", unit: V }
  status:
    column:
      - title-bar:
          title: Charger
          status: [{ icon: wifi }, { icon: battery-charging }]
      - spacer
      - row:
          - spinner
          - label: Charging
          - spacer
          - label: "{charge}%"
      - progress: charge
      - spacer
      - status-bar: [{ label: "{volts:0.0} V" }, { label: "{amps:0.0} A" }, { label: "0:42" }]
  table:
    table:
      columns: [Rail, Volts, Amps]
      rows:
        - [Motor, "{volts:0.00}", "{amps:0.00}"]
        - [Logic, "5.02", "0.31"]
        - [Radio, "3.29", "0.08"]
        - [Heater, "23.95", "4.10"]
        - [Fan, "11.98", "0.12"]
  log:
    column:
      - title-bar: Events
      - log:
          - 08:00 Power on
          - 08:00 Self-test ok
          - 08:02 Link up
          - 08:15 Door opened
          - 08:16 Door closed
          - 09:30 Pump started
          - 09:42 Tank full
