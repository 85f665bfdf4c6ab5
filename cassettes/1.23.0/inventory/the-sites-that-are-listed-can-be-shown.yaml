formatVersion: 1
scenario: the sites that are listed can be shown
exchanges:
  - step: 1
    request:
      line: GET /site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <sites xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site"/>
complete: true
