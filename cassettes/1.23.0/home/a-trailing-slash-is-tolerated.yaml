formatVersion: 1
scenario: a trailing slash is tolerated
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
  - step: 2
    request:
      line: GET /platform/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <platform xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform">
         <links>
          <link name="database" self="http://appng.invalid/appNGizer/platform/database"/>
          <link name="property" self="http://appng.invalid/appNGizer/platform/property"/>
          <link name="reload" self="http://appng.invalid/appNGizer/platform/reload"/>
          <link name="system" self="http://appng.invalid/appNGizer/platform/system"/>
          <link name="environment" self="http://appng.invalid/appNGizer/platform/environment"/>
         </links>
        </platform>
complete: true
