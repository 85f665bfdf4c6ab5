formatVersion: 1
origin:
  release: 1.22.1
scenarios:
  - settings/the-settings-are-ours
complete: true
