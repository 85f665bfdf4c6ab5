formatVersion: 1
origin:
  release: 1.22.1
scenarios:
  - fuzz/1
  - fuzz/2
  - fuzz/3
  - fuzz/4
  - fuzz/5
  - fuzz/6
  - fuzz/7
  - fuzz/8
  - fuzz/9
complete: true
