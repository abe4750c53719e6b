# yaml-language-server: $schema=../../docs/screen.schema.json
# Pictures, with the text that a character panel shows instead. Show one with --screen NAME.
values:
  heading: 50
opened-by-app: [image, canvas]
screens:
  qr-code:
    adaptive:
      - panel: characters
        content:
          label: "Pair this device at\nexample.com/p/4821"
      - row:
          - qr-code: https://example.com/p/4821
          - label: { text: Scan to pair this device, overflow: wrap, width: fill, align: center }
  image:
    column:
      - image: { file: ../data/summit.xbm, text: "/\\/\\", align: center }
      - label: { text: Summit Instruments, align: center }
  canvas:
    row:
      - canvas:
          width: 64
          text: Valve
          shapes:
            - circle: [32, 32, 28]
            - arc: { at: [32, 32, 25, 0, heading], width: 6 }
            - polygon: { at: [18, 24, 46, 40, 46, 24, 18, 40] }
            - line: [32, 32, 32, 21]
            - rectangle: { at: [27, 19, 11, 3], fill: true }
            - ellipse: { at: [29, 29, 7, 7], fill: true }
            - text: { text: V1, at: [28, 44], font: tiny }
      - label: { text: "Open {heading}°", width: fill, align: center }
