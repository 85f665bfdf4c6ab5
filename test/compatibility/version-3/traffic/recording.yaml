formatVersion: 1
origin:
  release: 1.22.1
scenarios:
  - traffic/client
complete: true
