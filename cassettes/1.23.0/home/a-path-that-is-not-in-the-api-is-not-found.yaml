formatVersion: 1
scenario: a path that is not in the API is not found
exchanges:
  - step: 1
    request:
      line: GET /nothing-here
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
