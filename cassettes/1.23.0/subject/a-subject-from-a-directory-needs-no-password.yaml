formatVersion: 1
scenario: a subject from a directory needs no password
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bc151-subject">
         <realName>A Subject</realName>
         <email>user-cd1b465f@example.invalid</email>
         <description>A subject</description>
         <language>en</language>
         <type>GLOBAL_USER</type>
        </subject>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bc151-subject" self="http://appng.invalid/appNGizer/subject/contract-bc151-subject">
         <realName>A Subject</realName>
         <email>user-cd1b465f@example.invalid</email>
         <description>A subject</description>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST_NOT</passwordChangePolicy>
         <type>GLOBAL_USER</type>
         <groups/>
        </subject>
  - step: 2
    request:
      line: GET /subject/contract-bc151-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 3
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bc151-subject2">
         <realName>A Subject</realName>
         <email>user-65b93173@example.invalid</email>
         <description>A subject</description>
         <language>en</language>
         <type>GLOBAL_GROUP</type>
        </subject>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-bc151-subject2" self="http://appng.invalid/appNGizer/subject/contract-bc151-subject2">
         <realName>A Subject</realName>
         <email>user-65b93173@example.invalid</email>
         <description>A subject</description>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST_NOT</passwordChangePolicy>
         <type>GLOBAL_GROUP</type>
         <groups/>
        </subject>
  - step: 4
    request:
      line: GET /subject/contract-bc151-subject2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 3
  - step: 5
    request:
      line: DELETE /subject/contract-bc151-subject2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 6
    request:
      line: DELETE /subject/contract-bc151-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
complete: true
