formatVersion: 1
scenario: a plain property may have several lines
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-7f4b7-lines">
         <value>first&#10;second</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-7f4b7-lines" self="http://appng.invalid/appNGizer/platform/property/contract-7f4b7-lines">
         <value><![CDATA[first
        second]]></value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 2
    request:
      line: DELETE /platform/property/contract-7f4b7-lines/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
complete: true
