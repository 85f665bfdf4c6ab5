formatVersion: 1
scenario: a group with an unknown role is refused
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-47000-group">
         <description>A group</description>
         <roles>
          <role name="Reader">
           <application>contract-47000-unknown</application>
          </role>
         </roles>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-47000-group" self="http://appng.invalid/appNGizer/group/contract-47000-group">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: DELETE /group/contract-47000-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
