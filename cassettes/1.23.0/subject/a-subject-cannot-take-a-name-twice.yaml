formatVersion: 1
scenario: a subject cannot take a name twice
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-d4d3b-taken">
         <realName>A Subject</realName>
         <email>user-cb36aacb@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-d4d3b-taken" self="http://appng.invalid/appNGizer/subject/contract-d4d3b-taken">
         <realName>A Subject</realName>
         <email>user-cb36aacb@example.invalid</email>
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
      line: GET /subject/contract-d4d3b-taken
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-d4d3b-taken">
         <realName>Zoë &lt;Other&gt; &amp; Co</realName>
         <email>other.user-cb36aacb@example.invalid</email>
         <description>Changed</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Asia/Tokyo</timeZone>
         <language>de</language>
         <type>GLOBAL_USER</type>
        </subject>
    response:
      status: 409
  - step: 4
    request:
      line: GET /subject/contract-d4d3b-taken
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 5
    request:
      line: DELETE /subject/contract-d4d3b-taken/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
complete: true
