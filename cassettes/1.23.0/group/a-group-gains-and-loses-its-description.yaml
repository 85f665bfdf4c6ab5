formatVersion: 1
scenario: a group gains and loses its description
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <group xmlns="http://www.appng.org/schema/appngizer" name="contract-37b5e-bare"/>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-37b5e-bare" self="http://appng.invalid/appNGizer/group/contract-37b5e-bare">
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-37b5e-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-37b5e-bare" self="http://appng.invalid/appNGizer/group/contract-37b5e-bare">
         <roles/>
        </group>
  - step: 3
    request:
      line: PUT /group/contract-37b5e-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-37b5e-bare">
         <description>Now described</description>
        </group>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-37b5e-bare" self="http://appng.invalid/appNGizer/group/contract-37b5e-bare">
         <description>Now described</description>
         <roles/>
        </group>
  - step: 4
    request:
      line: PUT /group/contract-37b5e-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <group xmlns="http://www.appng.org/schema/appngizer" name="contract-37b5e-bare"/>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-37b5e-bare" self="http://appng.invalid/appNGizer/group/contract-37b5e-bare">
         <roles/>
        </group>
  - step: 5
    request:
      line: GET /group/contract-37b5e-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-37b5e-bare" self="http://appng.invalid/appNGizer/group/contract-37b5e-bare">
         <roles/>
        </group>
  - step: 6
    request:
      line: DELETE /group/contract-37b5e-bare/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
