formatVersion: 1
origin:
  release: 1.23.0
  artifactSha256: d4ba4fe1f6d356f6f02e4e8f770ecb208a2a9e90d57b463f390a949f8e90ea02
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
