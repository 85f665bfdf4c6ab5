formatVersion: 1
scenario: a group that is renamed moves to its new address
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-f4cd2-old">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-f4cd2-old" self="http://appng.invalid/appNGizer/group/contract-f4cd2-old">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-f4cd2-old
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-f4cd2-old" self="http://appng.invalid/appNGizer/group/contract-f4cd2-old">
         <description>A group</description>
         <roles/>
        </group>
  - step: 3
    request:
      line: PUT /group/contract-f4cd2-old
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-f4cd2-new">
         <description>Changed</description>
        </group>
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/group/contract-f4cd2-new
  - step: 4
    request:
      line: GET /group/contract-f4cd2-new
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-f4cd2-new" self="http://appng.invalid/appNGizer/group/contract-f4cd2-new">
         <description>Changed</description>
         <roles/>
        </group>
  - step: 5
    request:
      line: GET /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <groups xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/group">
         <group name="Administrators" self="http://appng.invalid/appNGizer/group/Administrators">
          <description>appNG Administrators group</description>
         </group>
         <group name="contract-f4cd2-new" self="http://appng.invalid/appNGizer/group/contract-f4cd2-new">
          <description>Changed</description>
         </group>
        </groups>
  - step: 6
    request:
      line: DELETE /group/contract-f4cd2-new/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
