# yaml-language-server: $schema=../../docs/screen.schema.json
# The front panel of a script: a list that it fills, live edits, a password, work in progress, sleep and two languages.
values:
  station: Jazz
  volume: 40
  loudest: 80
  password: ""
  lang: en
  scanning: false
  updating: false
  percent: 0
settings: [volume, lang]
lists:
  stations: [Jazz, News, Classic]
language: lang
translations:
  de:
    Stations: Sender
    No stations: Keine Sender
    Volume: Lautstärke
    Language: Sprache
    Update: Update
    Install now?: Jetzt laden?
    Updating: Update läuft
    Password: Passwort
    Jazz: Jazz
    News: Nachrichten
    Classic: Klassik
sleep: { after: 2min, dim: 30s }
busy: { while: updating, text: Updating, progress: percent, cancel: stop-update }
screen:
  menu:
    - submenu: { label: Stations, source: stations, bind: station, loading: scanning, empty: No stations, accelerate: true }
    - number: { label: Volume, bind: volume, min: 0, max: loudest, live: true }
    - choice: { label: Language, bind: lang, choices: [en, de], live: true }
    - action: { label: Update, confirm: Install now?, set: { updating: true }, action: update }
    - text: { label: Password, bind: password, masked: true, max-length: 63 }
