version: 1
culture: en-GB
values:
  lang: de
  level: { value: 21.5, min: 0, max: 99 }
  top: 30
  secret: ""
  picked: ""
  at: ""
  working: false
  dark: false
lists:
  nets: [Cafe, { label: Home, detail: 70%, icon: wifi, key: h1 }]
language: lang
translations:
  de: { Level: Pegel, "Now {level:0.0}": "Jetzt {level}" }
sleep:
  after: 2min
  dim: { after: 30s, level: 0.1 }
  saver: { after: 1min, screen: { label: Idle } }
  stay-awake: working
  asleep: dark
busy: [{ while: working, text: Wait, progress: level, cancel: stop }]
on-close: { scan: stop-scan }
opened-by-app: [scan]
screens:
  home:
    menu:
      title: "Now {level:0.0}"
      items:
        - number: { label: Level, bind: level, max: top, live: true }
        - text: { label: Key, bind: secret, masked: true, keyboard: true }
        - choice: { label: Net, bind: picked, choices: nets }
        - action: { label: Leave, close: scan }
  scan:
    menu: { source: nets, bind: picked, selected: at, loading: working, empty: None, accelerate: true }
