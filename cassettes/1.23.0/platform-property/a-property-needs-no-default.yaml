formatVersion: 1
scenario: a property needs no default
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6e1fa-plain">
         <value>value</value>
         <description>A property</description>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-6e1fa-plain" self="http://appng.invalid/appNGizer/platform/property/contract-6e1fa-plain">
         <description>A property</description>
        </property>
  - step: 2
    request:
      line: GET /platform/property/contract-6e1fa-plain
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-6e1fa-plain" self="http://appng.invalid/appNGizer/platform/property/contract-6e1fa-plain">
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: DELETE /platform/property/contract-6e1fa-plain/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
complete: true
