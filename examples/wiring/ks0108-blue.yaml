# PG12864WRM-KNN-I, wired like ks0108.yaml. Its glass cannot be read without the backlight, here on GPIO 18 (dtoverlay=pwm).
version: 1
module: PG12864WRM-KNN-I
parallel:
  rs: 25
  e: 24
  data: [5, 6, 12, 13, 16, 19, 20, 21]
  cs: [23, 26]
  reset: 4
backlight:
  pwm: { chip: 0, channel: 0 }   # on a Raspberry Pi 5: channel 2, of chip 2 under Linux 6.6 (see ls -l /sys/class/pwm)
  level: 0.8
buttons: { up: 17, down: 27, enter: 22 }
