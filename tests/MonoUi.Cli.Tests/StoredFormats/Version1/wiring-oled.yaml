version: 1
module: module.yaml
options: { contrast: 200 }
i2c: { bus: 3, address: 0x3D, reset: 4, frequency: 400kHz }
