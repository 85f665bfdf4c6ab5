formatVersion: 1
scenario: the secret works as a Bearer token from 1.22.0
exchanges:
  - step: 1
    request:
      line: GET /group
      headers:
        accept: '*/*'
        authorization: Bearer {{secret}}
    response:
      status: 200
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/; HttpOnly
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <groups xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/group">
         <group name="Administrators" self="http://appng.invalid/appNGizer/group/Administrators">
          <description>appNG Administrators group</description>
         </group>
        </groups>
complete: true
