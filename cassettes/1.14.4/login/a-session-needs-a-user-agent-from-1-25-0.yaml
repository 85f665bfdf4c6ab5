formatVersion: 1
scenario: a session needs a User-Agent from 1.23.0
exchanges:
  - step: 1
    request:
      line: POST /
      headers:
        accept: '*/*'
        content-type: text/plain; charset=UTF-8
        user-agent: ''
      text: '{{secret}}'
    response:
      status: 200
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/appNGizer; HttpOnly
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <home xmlns="http://www.appng.org/schema/appngizer" version="1.14.4" self="http://appng.invalid/appNGizer/">
         <links>
          <link name="platform" self="http://appng.invalid/appNGizer/platform"/>
          <link name="site" self="http://appng.invalid/appNGizer/site"/>
          <link name="application" self="http://appng.invalid/appNGizer/application"/>
          <link name="repository" self="http://appng.invalid/appNGizer/repository"/>
          <link name="subject" self="http://appng.invalid/appNGizer/subject"/>
          <link name="group" self="http://appng.invalid/appNGizer/group"/>
         </links>
        </home>
  - step: 2
    request:
      line: GET /group
      headers:
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        user-agent: ''
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <groups xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/group">
         <group name="Administrators" self="http://appng.invalid/appNGizer/group/Administrators">
          <description>appNG Administrators group</description>
         </group>
        </groups>
complete: true
