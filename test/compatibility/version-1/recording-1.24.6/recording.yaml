formatVersion: 1
origin:
  release: 1.24.6
  artifactSha256: fd1cac0c273c79630a539fceb2473916b567335568d1e5006ce9e78faa7a2929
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
