formatVersion: 1
scenario: the secret is compared exactly
exchanges:
  - step: 1
    request:
      line: POST /
      headers:
        accept: '*/*'
        content-type: text/plain; charset=UTF-8
      text: |
        {{secret}}
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/; HttpOnly
  - step: 2
    request:
      line: POST /
      headers:
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: text/plain; charset=UTF-8
      text: ' {{secret}}'
    response:
      status: 403
  - step: 3
    request:
      line: POST /
      headers:
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: text/plain; charset=UTF-8
      text: '{{secret}}x'
    response:
      status: 403
complete: true
