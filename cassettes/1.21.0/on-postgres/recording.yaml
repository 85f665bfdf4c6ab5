formatVersion: 1
origin:
  release: 1.21.0
  artifactSha256: c80f67882f1a138250211d3d86774131ff003c607704eb31d7438f662c8e4c13
  java: '17'
  database: postgres
scenarios:
  - application-database/a-connection-is-changed-by-its-application-and-changed-back
  - application-database/a-connection-is-changed-by-its-id-and-changed-back
  - application-database/a-database-is-not-found-under-another-site
  - application-database/a-database-is-refused-to-a-stranger
  - application-database/a-database-is-shown-only-as-xml
  - application-database/an-application-gets-a-database-of-its-own-on-a-site
  - odd-values/a-text-may-hold-characters-beyond-the-basic-plane
  - platform-database/the-platforms-database-is-connected-and-migrated
  - site-application/grants-are-kept-by-a-database-server
complete: true
