formatVersion: 1
scenario: a property without a value has its default
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-5d71f-reset">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-5d71f-reset" self="http://appng.invalid/appNGizer/platform/property/contract-5d71f-reset">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 2
    request:
      line: GET /platform/property/contract-5d71f-reset
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-5d71f-reset" self="http://appng.invalid/appNGizer/platform/property/contract-5d71f-reset">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: PUT /platform/property/contract-5d71f-reset
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-5d71f-reset">
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-5d71f-reset" self="http://appng.invalid/appNGizer/platform/property/contract-5d71f-reset">
         <value>default</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: GET /platform/property/contract-5d71f-reset
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-5d71f-reset" self="http://appng.invalid/appNGizer/platform/property/contract-5d71f-reset">
         <value>default</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 5
    request:
      line: DELETE /platform/property/contract-5d71f-reset/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
complete: true
