formatVersion: 1
scenario: a hashed password is stored as it is
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bf051-subject">
         <realName>A Subject</realName>
         <email>user-d0fe134d@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bf051-subject" self="http://appng.invalid/appNGizer/subject/contract-bf051-subject">
         <realName>A Subject</realName>
         <email>user-d0fe134d@example.invalid</email>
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
      line: PUT /subject/contract-bf051-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bf051-subject">
         <realName>A Subject</realName>
         <email>user-d0fe134d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bf051-subject" self="http://appng.invalid/appNGizer/subject/contract-bf051-subject">
         <realName>A Subject</realName>
         <email>user-d0fe134d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 3
    request:
      line: GET /subject/contract-bf051-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 2
  - step: 4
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
        <subjects xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/subject">
         <subject name="contract-bf051-subject" self="http://appng.invalid/appNGizer/subject/contract-bf051-subject">
          <realName>A Subject</realName>
          <email>user-d0fe134d@example.invalid</email>
          <description>A subject</description>
          <timeZone>Europe/Berlin</timeZone>
          <language>en</language>
          <locked>false</locked>
          <failedLoginAttempts>0</failedLoginAttempts>
          <passwordChangePolicy>MAY</passwordChangePolicy>
          <type>LOCAL_USER</type>
         </subject>
        </subjects>
  - step: 5
    request:
      line: DELETE /subject/contract-bf051-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
complete: true
