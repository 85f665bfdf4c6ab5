formatVersion: 1
scenario: a property gains and loses its description
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-9866a-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-9866a-bare" self="http://appng.invalid/appNGizer/platform/property/contract-9866a-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 2
    request:
      line: GET /platform/property/contract-9866a-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-9866a-bare" self="http://appng.invalid/appNGizer/platform/property/contract-9866a-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 3
    request:
      line: PUT /platform/property/contract-9866a-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-9866a-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Now described</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-9866a-bare" self="http://appng.invalid/appNGizer/platform/property/contract-9866a-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Now described</description>
        </property>
  - step: 4
    request:
      line: PUT /platform/property/contract-9866a-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-9866a-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-9866a-bare" self="http://appng.invalid/appNGizer/platform/property/contract-9866a-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 5
    request:
      line: GET /platform/property/contract-9866a-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-9866a-bare" self="http://appng.invalid/appNGizer/platform/property/contract-9866a-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 6
    request:
      line: DELETE /platform/property/contract-9866a-bare/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
complete: true
