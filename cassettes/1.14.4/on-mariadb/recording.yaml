formatVersion: 1
origin:
  release: 1.14.4
  artifactSha256: 15b30945a9feca1277c9b235d23e747e60be0b24638e1b42c236504363c97e5b
  java: '17'
  database: mariadb
scenarios:
  - application-database/a-connection-is-changed-by-its-application-and-changed-back
  - application-database/a-connection-is-changed-by-its-id-and-changed-back
  - application-database/a-database-is-not-found-under-another-site
  - application-database/a-database-is-refused-to-a-stranger
  - application-database/a-database-is-shown-only-as-xml
  - application-database/an-application-gets-a-database-of-its-own-on-a-site
  - odd-values/a-text-may-hold-characters-beyond-the-basic-plane
  - platform-database/the-platforms-database-is-connected-and-migrated
complete: true
