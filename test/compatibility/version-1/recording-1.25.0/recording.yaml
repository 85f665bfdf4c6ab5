formatVersion: 1
origin:
  release: 1.25.0
  artifactSha256: 5deab8572cb4bf0d6e53319f91be2b11edc90bd91bfc4aa9778387d7f70fe62a
  java: '17'
  database: hsql
scenarios:
  - group/a-group-gains-changes-and-loses-roles
  - group/a-group-is-created-shown-listed-updated-and-deleted
  - group/a-group-whose-name-breaks-the-rules-is-refused
  - site/a-new-site-cannot-take-the-host-of-another
  - site/a-new-site-has-default-properties-and-nothing-else
  - site/a-site-is-created-shown-listed-updated-and-deleted
  - site/updating-a-site-needs-no-host-aliases
complete: true
