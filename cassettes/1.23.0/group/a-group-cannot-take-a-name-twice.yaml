formatVersion: 1
scenario: a group cannot take a name twice
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1292b-taken">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1292b-taken" self="http://appng.invalid/appNGizer/group/contract-1292b-taken">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-1292b-taken
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1292b-taken" self="http://appng.invalid/appNGizer/group/contract-1292b-taken">
         <description>A group</description>
         <roles/>
        </group>
  - step: 3
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1292b-taken">
         <description>Changed</description>
        </group>
    response:
      status: 409
  - step: 4
    request:
      line: GET /group/contract-1292b-taken
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1292b-taken" self="http://appng.invalid/appNGizer/group/contract-1292b-taken">
         <description>A group</description>
         <roles/>
        </group>
  - step: 5
    request:
      line: DELETE /group/contract-1292b-taken/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
