formatVersion: 1
scenario: an update that names no groups takes the subject out of all
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-06b36-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-06b36-group" self="http://appng.invalid/appNGizer/group/contract-06b36-group">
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-06b36-subject">
         <realName>A Subject</realName>
         <email>user-e746ace7@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-06b36-group">
           <description>A group</description>
          </group>
         </groups>
        </subject>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-06b36-subject" self="http://appng.invalid/appNGizer/subject/contract-06b36-subject">
         <realName>A Subject</realName>
         <email>user-e746ace7@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-06b36-group" self="http://appng.invalid/appNGizer/group/contract-06b36-group">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 3
    request:
      line: PUT /subject/contract-06b36-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-06b36-subject">
         <realName>A Subject</realName>
         <email>user-e746ace7@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-06b36-subject" self="http://appng.invalid/appNGizer/subject/contract-06b36-subject">
         <realName>A Subject</realName>
         <email>user-e746ace7@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 4
    request:
      line: DELETE /subject/contract-06b36-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 5
    request:
      line: DELETE /group/contract-06b36-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
