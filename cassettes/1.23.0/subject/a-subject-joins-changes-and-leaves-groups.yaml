formatVersion: 1
scenario: a subject joins, changes and leaves groups
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-group" self="http://appng.invalid/appNGizer/group/contract-bd448-group">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-group2">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-group2" self="http://appng.invalid/appNGizer/group/contract-bd448-group2">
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
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-group3">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-group3" self="http://appng.invalid/appNGizer/group/contract-bd448-group3">
         <description>A group</description>
         <roles/>
        </group>
  - step: 4
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-subject">
         <realName>A Subject</realName>
         <email>user-b7e29f4d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-bd448-group">
           <description>A group</description>
          </group>
         </groups>
        </subject>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-subject" self="http://appng.invalid/appNGizer/subject/contract-bd448-subject">
         <realName>A Subject</realName>
         <email>user-b7e29f4d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-bd448-group" self="http://appng.invalid/appNGizer/group/contract-bd448-group">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 5
    request:
      line: PUT /subject/contract-bd448-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-subject">
         <realName>A Subject</realName>
         <email>user-b7e29f4d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-bd448-group">
           <description>A group</description>
          </group>
          <group name="contract-bd448-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-subject" self="http://appng.invalid/appNGizer/subject/contract-bd448-subject">
         <realName>A Subject</realName>
         <email>user-b7e29f4d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-bd448-group" self="http://appng.invalid/appNGizer/group/contract-bd448-group">
           <description>A group</description>
          </group>
          <group name="contract-bd448-group2" self="http://appng.invalid/appNGizer/group/contract-bd448-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 6
    request:
      line: GET /subject/contract-bd448-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 5
  - step: 7
    request:
      line: PUT /subject/contract-bd448-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-subject">
         <realName>A Subject</realName>
         <email>user-b7e29f4d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-bd448-group3">
           <description>A group</description>
          </group>
         </groups>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-subject" self="http://appng.invalid/appNGizer/subject/contract-bd448-subject">
         <realName>A Subject</realName>
         <email>user-b7e29f4d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-bd448-group3" self="http://appng.invalid/appNGizer/group/contract-bd448-group3">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 8
    request:
      line: GET /subject/contract-bd448-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 7
  - step: 9
    request:
      line: PUT /subject/contract-bd448-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-subject">
         <realName>A Subject</realName>
         <email>user-b7e29f4d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bd448-subject" self="http://appng.invalid/appNGizer/subject/contract-bd448-subject">
         <realName>A Subject</realName>
         <email>user-b7e29f4d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 10
    request:
      line: GET /subject/contract-bd448-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 9
  - step: 11
    request:
      line: DELETE /subject/contract-bd448-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 12
    request:
      line: DELETE /group/contract-bd448-group3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 13
    request:
      line: DELETE /group/contract-bd448-group2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 14
    request:
      line: DELETE /group/contract-bd448-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
