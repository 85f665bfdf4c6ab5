formatVersion: 1
scenario: a body may be declared as text/xml
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-7c27a-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-7c27a-group" self="http://appng.invalid/appNGizer/group/contract-7c27a-group">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: DELETE /group/contract-7c27a-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
