# A module from a file on a Raspberry Pi's SPI0: SCL to GPIO 11, SI to GPIO 10, CS1B to GPIO 8. The supply is 3.3 V.
version: 1
module: ../modules/dogm132.yaml
spi:
  a0: 25
  reset: 24
