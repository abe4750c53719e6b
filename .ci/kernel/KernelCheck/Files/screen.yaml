screen:
  menu:
    - action: { label: The first, action: first }
    - action: { label: The second, action: second }
    - action: { label: The third, action: third }
    - action: { label: The fourth, action: fourth }
