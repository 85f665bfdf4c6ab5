formatVersion: 1
origin:
  release: 1.23.0
  artifactSha256: 00c6fe04fac0fd2880139b99a7f0e68e6c86a5aff00df58471d34fa5fc1c95ec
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
