formatVersion: 1
scenario: a subject is changed and deleted without its neighbour
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-47152-one">
         <realName>A Subject</realName>
         <email>user-b61a216a@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-47152-one" self="http://appng.invalid/appNGizer/subject/contract-47152-one">
         <realName>A Subject</realName>
         <email>user-b61a216a@example.invalid</email>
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
      line: GET /subject/contract-47152-one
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-47152-one-more">
         <realName>A Subject</realName>
         <email>user-a3be2a29@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-47152-one-more" self="http://appng.invalid/appNGizer/subject/contract-47152-one-more">
         <realName>A Subject</realName>
         <email>user-a3be2a29@example.invalid</email>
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
  - step: 4
    request:
      line: GET /subject/contract-47152-one-more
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
      line: PUT /subject/contract-47152-one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-47152-one">
         <realName>Zoë &lt;Other&gt; &amp; Co</realName>
         <email>other.user-b61a216a@example.invalid</email>
         <description>Changed</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Asia/Tokyo</timeZone>
         <language>de</language>
         <type>GLOBAL_USER</type>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-47152-one" self="http://appng.invalid/appNGizer/subject/contract-47152-one">
         <realName>Zoë &lt;Other&gt; &amp; Co</realName>
         <email>other.user-b61a216a@example.invalid</email>
         <description>Changed</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Asia/Tokyo</timeZone>
         <language>de</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>GLOBAL_USER</type>
         <groups/>
        </subject>
  - step: 6
    request:
      line: DELETE /subject/contract-47152-one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 7
    request:
      line: GET /subject/contract-47152-one-more
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 3
  - step: 8
    request:
      line: DELETE /subject/contract-47152-one-more/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
complete: true
