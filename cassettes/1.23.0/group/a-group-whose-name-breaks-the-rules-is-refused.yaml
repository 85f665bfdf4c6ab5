formatVersion: 1
scenario: a group whose name breaks the rules is refused
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-82331-a!b">
         <description>A group</description>
        </group>
    response:
      status: 400
  - step: 2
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
        </groups>
  - step: 3
    request:
      line: DELETE /group/contract-82331-a!b/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
