formatVersion: 1
scenario: the built-in administrators cannot be deleted
exchanges:
  - step: 1
    request:
      line: GET /group/Administrators
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="Administrators" self="http://appng.invalid/appNGizer/group/Administrators">
         <description>appNG Administrators group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: DELETE /group/Administrators
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 409
  - step: 3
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
complete: true
