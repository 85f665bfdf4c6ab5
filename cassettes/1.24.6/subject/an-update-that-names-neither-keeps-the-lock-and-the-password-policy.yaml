formatVersion: 1
scenario: an update that names neither keeps the lock and the password policy
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-2d6ae-subject">
         <realName>A Subject</realName>
         <email>user-daaa159b@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-2d6ae-subject" self="http://appng.invalid/appNGizer/subject/contract-2d6ae-subject">
         <realName>A Subject</realName>
         <email>user-daaa159b@example.invalid</email>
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
  - step: 2
    request:
      line: PUT /subject/contract-2d6ae-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-2d6ae-subject">
         <realName>A Subject</realName>
         <email>user-daaa159b@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>true</locked>
         <passwordChangePolicy>MUST</passwordChangePolicy>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-2d6ae-subject" self="http://appng.invalid/appNGizer/subject/contract-2d6ae-subject">
         <realName>A Subject</realName>
         <email>user-daaa159b@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>true</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 3
    request:
      line: PUT /subject/contract-2d6ae-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-2d6ae-subject">
         <realName>A Subject</realName>
         <email>user-daaa159b@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 2
  - step: 4
    request:
      line: DELETE /subject/contract-2d6ae-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
complete: true
