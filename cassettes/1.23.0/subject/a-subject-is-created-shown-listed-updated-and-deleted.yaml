formatVersion: 1
scenario: a subject is created, shown, listed, updated and deleted
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-0f09b-member">
         <realName>A Subject</realName>
         <email>user-cac387dc@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-0f09b-member" self="http://appng.invalid/appNGizer/subject/contract-0f09b-member">
         <realName>A Subject</realName>
         <email>user-cac387dc@example.invalid</email>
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
      line: GET /subject/contract-0f09b-member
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
         <subject name="contract-0f09b-member" self="http://appng.invalid/appNGizer/subject/contract-0f09b-member">
          <realName>A Subject</realName>
          <email>user-cac387dc@example.invalid</email>
          <description>A subject</description>
          <timeZone>Europe/Berlin</timeZone>
          <language>en</language>
          <locked>false</locked>
          <failedLoginAttempts>0</failedLoginAttempts>
          <passwordChangePolicy>MAY</passwordChangePolicy>
          <type>LOCAL_USER</type>
         </subject>
        </subjects>
  - step: 4
    request:
      line: PUT /subject/contract-0f09b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-0f09b-member">
         <realName>Zoë &lt;Other&gt; &amp; Co</realName>
         <email>other.user-cac387dc@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-0f09b-member" self="http://appng.invalid/appNGizer/subject/contract-0f09b-member">
         <realName>Zoë &lt;Other&gt; &amp; Co</realName>
         <email>other.user-cac387dc@example.invalid</email>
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
  - step: 5
    request:
      line: GET /subject/contract-0f09b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 4
  - step: 6
    request:
      line: DELETE /subject/contract-0f09b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 7
    request:
      line: GET /subject/contract-0f09b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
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
  - step: 9
    request:
      line: DELETE /subject/contract-0f09b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
