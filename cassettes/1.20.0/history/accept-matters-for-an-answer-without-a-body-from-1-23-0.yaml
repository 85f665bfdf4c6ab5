formatVersion: 1
scenario: Accept matters for an answer without a body from 1.23.0
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-bf26c-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-bf26c-group" self="http://appng.invalid/appNGizer/group/contract-bf26c-group">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: DELETE /group/contract-bf26c-group
      headers:
        accept: application/json
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
