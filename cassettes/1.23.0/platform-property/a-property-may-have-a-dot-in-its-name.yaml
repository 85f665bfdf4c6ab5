formatVersion: 1
scenario: a property may have a dot in its name
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-bdc85-mail.host">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-bdc85-mail.host" self="http://appng.invalid/appNGizer/platform/property/contract-bdc85-mail.host">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 2
    request:
      line: GET /platform/property/contract-bdc85-mail.host
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 3
    request:
      line: PUT /platform/property/contract-bdc85-mail.host
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-bdc85-mail.host">
         <value>other value</value>
         <defaultValue>default</defaultValue>
         <description>Changed</description>
        </property>
    response:
      status: 200
      headers:
        content-disposition: inline;filename=f.txt
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-bdc85-mail.host" self="http://appng.invalid/appNGizer/platform/property/contract-bdc85-mail.host">
         <value>other value</value>
         <defaultValue>default</defaultValue>
         <description>Changed</description>
        </property>
  - step: 4
    request:
      line: DELETE /platform/property/contract-bdc85-mail.host
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 5
    request:
      line: DELETE /platform/property/contract-bdc85-mail.host/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
complete: true
