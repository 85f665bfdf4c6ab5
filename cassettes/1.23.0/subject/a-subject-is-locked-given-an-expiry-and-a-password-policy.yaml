formatVersion: 1
scenario: a subject is locked, given an expiry and a password policy
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-aac86-subject">
         <realName>A Subject</realName>
         <email>user-fbad9c37@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>true</locked>
         <expiryDate>2099-12-31T23:00:00+01:00</expiryDate>
         <passwordChangePolicy>MUST</passwordChangePolicy>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-aac86-subject" self="http://appng.invalid/appNGizer/subject/contract-aac86-subject">
         <realName>A Subject</realName>
         <email>user-fbad9c37@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>true</locked>
         <expiryDate>2099-12-31T22:00:00.000Z</expiryDate>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 2
    request:
      line: GET /subject/contract-aac86-subject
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
         <subject name="contract-aac86-subject" self="http://appng.invalid/appNGizer/subject/contract-aac86-subject">
          <realName>A Subject</realName>
          <email>user-fbad9c37@example.invalid</email>
          <description>A subject</description>
          <timeZone>Europe/Berlin</timeZone>
          <language>en</language>
          <locked>true</locked>
          <expiryDate>2099-12-31T22:00:00.000Z</expiryDate>
          <failedLoginAttempts>0</failedLoginAttempts>
          <passwordChangePolicy>MAY</passwordChangePolicy>
          <type>LOCAL_USER</type>
         </subject>
        </subjects>
  - step: 4
    request:
      line: PUT /subject/contract-aac86-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-aac86-subject">
         <realName>A Subject</realName>
         <email>user-fbad9c37@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <expiryDate>2098-01-01T00:00:00Z</expiryDate>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-aac86-subject" self="http://appng.invalid/appNGizer/subject/contract-aac86-subject">
         <realName>A Subject</realName>
         <email>user-fbad9c37@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <expiryDate>2098-01-01T00:00:00.000Z</expiryDate>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 5
    request:
      line: PUT /subject/contract-aac86-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-aac86-subject">
         <realName>A Subject</realName>
         <email>user-fbad9c37@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <expiryDate>2098-01-01T00:00:00Z</expiryDate>
         <passwordChangePolicy>MUST_NOT</passwordChangePolicy>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-aac86-subject" self="http://appng.invalid/appNGizer/subject/contract-aac86-subject">
         <realName>A Subject</realName>
         <email>user-fbad9c37@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <expiryDate>2098-01-01T00:00:00.000Z</expiryDate>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST_NOT</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 6
    request:
      line: PUT /subject/contract-aac86-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-aac86-subject">
         <realName>A Subject</realName>
         <email>user-fbad9c37@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <expiryDate>2098-01-01T00:00:00Z</expiryDate>
         <passwordChangePolicy>MUST_RECOVER</passwordChangePolicy>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-aac86-subject" self="http://appng.invalid/appNGizer/subject/contract-aac86-subject">
         <realName>A Subject</realName>
         <email>user-fbad9c37@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <expiryDate>2098-01-01T00:00:00.000Z</expiryDate>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST_RECOVER</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 7
    request:
      line: GET /subject/contract-aac86-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 6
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
        <subjects xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/subject">
         <subject name="contract-aac86-subject" self="http://appng.invalid/appNGizer/subject/contract-aac86-subject">
          <realName>A Subject</realName>
          <email>user-fbad9c37@example.invalid</email>
          <description>A subject</description>
          <timeZone>Europe/Berlin</timeZone>
          <language>en</language>
          <locked>false</locked>
          <expiryDate>2098-01-01T00:00:00.000Z</expiryDate>
          <failedLoginAttempts>0</failedLoginAttempts>
          <passwordChangePolicy>MUST_RECOVER</passwordChangePolicy>
          <type>LOCAL_USER</type>
         </subject>
        </subjects>
  - step: 9
    request:
      line: PUT /subject/contract-aac86-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-aac86-subject">
         <realName>A Subject</realName>
         <email>user-fbad9c37@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-aac86-subject" self="http://appng.invalid/appNGizer/subject/contract-aac86-subject">
         <realName>A Subject</realName>
         <email>user-fbad9c37@example.invalid</email>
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
  - step: 10
    request:
      line: GET /subject/contract-aac86-subject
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
      line: DELETE /subject/contract-aac86-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
complete: true
