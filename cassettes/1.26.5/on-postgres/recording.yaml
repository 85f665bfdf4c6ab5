formatVersion: 1
origin:
  release: 1.26.5
  artifactSha256: 0742e03246b0b1123ff7bebcfd530443056db002951cd979086a33447a9ba3fd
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
