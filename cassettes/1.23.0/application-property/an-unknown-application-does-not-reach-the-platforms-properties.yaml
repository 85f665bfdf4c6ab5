formatVersion: 1
scenario: an unknown application does not reach the platform's properties
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-3a7a6-platform">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-3a7a6-platform" self="http://appng.invalid/appNGizer/platform/property/contract-3a7a6-platform">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 2
    request:
      line: GET /application/contract-3a7a6-unknown/property/contract-3a7a6-platform
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-3a7a6-platform" self="http://appng.invalid/appNGizer/platform/property/contract-3a7a6-platform">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 3
    request:
      line: PUT /application/contract-3a7a6-unknown/property/contract-3a7a6-platform
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-3a7a6-platform">
         <value>stray</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-3a7a6-platform" self="http://appng.invalid/appNGizer/platform/property/contract-3a7a6-platform">
         <value>stray</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 4
    request:
      line: DELETE /application/contract-3a7a6-unknown/property/contract-3a7a6-platform
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 5
    request:
      line: DELETE /platform/property/contract-3a7a6-platform/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
