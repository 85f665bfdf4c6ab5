formatVersion: 1
scenario: every link of home can be followed
exchanges:
  - step: 1
    request:
      line: GET /
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <home xmlns="http://www.appng.org/schema/appngizer" version="1.23.0" self="http://appng.invalid/appNGizer/">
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
      line: GET /platform
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <platform xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform">
         <links>
          <link name="database" self="http://appng.invalid/appNGizer/platform/database"/>
          <link name="property" self="http://appng.invalid/appNGizer/platform/property"/>
          <link name="reload" self="http://appng.invalid/appNGizer/platform/reload"/>
          <link name="system" self="http://appng.invalid/appNGizer/platform/system"/>
          <link name="environment" self="http://appng.invalid/appNGizer/platform/environment"/>
         </links>
        </platform>
  - step: 3
    request:
      line: GET /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <sites xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site"/>
  - step: 4
    request:
      line: GET /application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application"/>
  - step: 5
    request:
      line: GET /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repositories xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository"/>
  - step: 6
    request:
      line: GET /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subjects xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/subject"/>
  - step: 7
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
