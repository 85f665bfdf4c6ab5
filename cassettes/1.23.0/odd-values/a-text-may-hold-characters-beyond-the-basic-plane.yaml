formatVersion: 1
scenario: a text may hold characters beyond the basic plane
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a9a83-group">
         <description>Smile 🙂</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a9a83-group" self="http://appng.invalid/appNGizer/group/contract-a9a83-group">
         <description>Smile 🙂</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-a9a83-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a9a83-group" self="http://appng.invalid/appNGizer/group/contract-a9a83-group">
         <description>Smile 🙂</description>
         <roles/>
        </group>
  - step: 3
    request:
      line: DELETE /group/contract-a9a83-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
