formatVersion: 1
origin:
  release: 1.15.0
  artifactSha256: ece3328ec12d6b8206809fde8776b5c1381a77f313f2905b739ed3fd1f8f3f47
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
  - site-application/grants-are-kept-by-a-database-server
complete: true
