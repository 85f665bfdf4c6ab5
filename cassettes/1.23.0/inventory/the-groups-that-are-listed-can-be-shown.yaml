formatVersion: 1
scenario: the groups that are listed can be shown
exchanges:
  - step: 1
    request:
      line: GET /group/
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
  - step: 2
    request:
      line: GET /group/Administrators/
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
complete: true
