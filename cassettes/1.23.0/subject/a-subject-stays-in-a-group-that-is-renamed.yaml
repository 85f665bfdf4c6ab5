formatVersion: 1
scenario: a subject stays in a group that is renamed
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-38d9b-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-38d9b-group" self="http://appng.invalid/appNGizer/group/contract-38d9b-group">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-38d9b-subject">
         <realName>A Subject</realName>
         <email>user-6f83310a@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-38d9b-group">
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-38d9b-subject" self="http://appng.invalid/appNGizer/subject/contract-38d9b-subject">
         <realName>A Subject</realName>
         <email>user-6f83310a@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-38d9b-group" self="http://appng.invalid/appNGizer/group/contract-38d9b-group">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 3
    request:
      line: PUT /group/contract-38d9b-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <group xmlns="http://www.appng.org/schema/appngizer" name="contract-38d9b-renamed"/>
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/group/contract-38d9b-renamed
  - step: 4
    request:
      line: GET /subject/contract-38d9b-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-38d9b-subject" self="http://appng.invalid/appNGizer/subject/contract-38d9b-subject">
         <realName>A Subject</realName>
         <email>user-6f83310a@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-38d9b-renamed" self="http://appng.invalid/appNGizer/group/contract-38d9b-renamed"/>
         </groups>
        </subject>
  - step: 5
    request:
      line: DELETE /subject/contract-38d9b-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 6
    request:
      line: DELETE /group/contract-38d9b-renamed/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
