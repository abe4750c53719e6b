screen:
  menu:
    - label: Режим «Зима»
    - label: Насос включён
    - label: Журнал событий
    - label: Яркость подсветки
