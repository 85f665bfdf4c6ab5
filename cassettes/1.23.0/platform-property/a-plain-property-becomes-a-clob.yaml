formatVersion: 1
scenario: a plain property becomes a clob
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-8ab75-grown">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-8ab75-grown" self="http://appng.invalid/appNGizer/platform/property/contract-8ab75-grown">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 2
    request:
      line: GET /platform/property/contract-8ab75-grown
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-8ab75-grown" self="http://appng.invalid/appNGizer/platform/property/contract-8ab75-grown">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: PUT /platform/property/contract-8ab75-grown
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-8ab75-grown" clob="true">
         <value>first&#10;second</value>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-8ab75-grown" self="http://appng.invalid/appNGizer/platform/property/contract-8ab75-grown">
         <value><![CDATA[first
        second]]></value>
        </property>
  - step: 4
    request:
      line: GET /platform/property/contract-8ab75-grown
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-8ab75-grown" self="http://appng.invalid/appNGizer/platform/property/contract-8ab75-grown">
         <value><![CDATA[first
        second]]></value>
        </property>
  - step: 5
    request:
      line: DELETE /platform/property/contract-8ab75-grown/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
complete: true
