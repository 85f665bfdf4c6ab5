formatVersion: 1
scenario: a subject may have a dot in its name
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-e6902-john.doe">
         <realName>A Subject</realName>
         <email>user-4c885571@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-e6902-john.doe" self="http://appng.invalid/appNGizer/subject/contract-e6902-john.doe">
         <realName>A Subject</realName>
         <email>user-4c885571@example.invalid</email>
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
      line: GET /subject/contract-e6902-john.doe
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-disposition: inline;filename=f.txt
        content-type: text/xml
      bodyOfStep: 1
  - step: 3
    request:
      line: PUT /subject/contract-e6902-john.doe
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-e6902-john.doe">
         <realName>Zoë &lt;Other&gt; &amp; Co</realName>
         <email>other.user-4c885571@example.invalid</email>
         <description>Changed</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Asia/Tokyo</timeZone>
         <language>de</language>
         <type>GLOBAL_USER</type>
        </subject>
    response:
      status: 200
      headers:
        content-disposition: inline;filename=f.txt
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-e6902-john.doe" self="http://appng.invalid/appNGizer/subject/contract-e6902-john.doe">
         <realName>Zoë &lt;Other&gt; &amp; Co</realName>
         <email>other.user-4c885571@example.invalid</email>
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
  - step: 4
    request:
      line: DELETE /subject/contract-e6902-john.doe
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
complete: true
