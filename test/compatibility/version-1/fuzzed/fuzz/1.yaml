formatVersion: 1
scenario: PUT /group/{group}, boundary
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <group xmlns="http://www.appng.org/schema/appngizer" name="contract-9e68f-name"/>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-9e68f-name" self="http://appng.invalid/appNGizer/group/contract-9e68f-name">
         <roles/>
        </group>
  - step: 2
    request:
      line: PUT /group/contract-9e68f-name/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <group xmlns="http://www.appng.org/schema/appngizer" name="contract-9e68f-name"/>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-9e68f-name" self="http://appng.invalid/appNGizer/group/contract-9e68f-name">
         <roles/>
        </group>
  - step: 3
    request:
      line: GET /group/contract-9e68f-name/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-9e68f-name" self="http://appng.invalid/appNGizer/group/contract-9e68f-name">
         <roles/>
        </group>
  - step: 4
    request:
      line: DELETE /group/contract-9e68f-name/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
