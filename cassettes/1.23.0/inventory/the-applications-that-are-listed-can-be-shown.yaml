formatVersion: 1
scenario: the applications that are listed can be shown
exchanges:
  - step: 1
    request:
      line: GET /application/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application"/>
complete: true
