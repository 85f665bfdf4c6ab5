formatVersion: 1
scenario: a subject keeps any text as its description
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>Grüße, Ελλάδα, 日本語, é</description>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text" self="http://appng.invalid/appNGizer/subject/contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>Grüße, Ελλάδα, 日本語, é</description>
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
      line: GET /subject/contract-adf5d-text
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
      line: PUT /subject/contract-adf5d-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>&lt;b class=&quot;x&quot;&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
         <digest>{{hash-1}}</digest>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text" self="http://appng.invalid/appNGizer/subject/contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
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
      line: GET /subject/contract-adf5d-text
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
      line: PUT /subject/contract-adf5d-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>first line&#10;  &lt;second&gt; &amp; line&#10;&#9;third line</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<subject xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-adf5d-text\" self=\"http://appng.invalid/appNGizer/subject/contract-adf5d-text\">\n <realName>A Subject</realName>\n <email>user-4e37c047@example.invalid</email>\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n <digest>{{hash-1}}</digest>\n <timeZone>Europe/Berlin</timeZone>\n <language>en</language>\n <locked>false</locked>\n <failedLoginAttempts>0</failedLoginAttempts>\n <passwordChangePolicy>MAY</passwordChangePolicy>\n <type>LOCAL_USER</type>\n <groups/>\n</subject>"
  - step: 6
    request:
      line: GET /subject/contract-adf5d-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 5
  - step: 7
    request:
      line: PUT /subject/contract-adf5d-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>  padded  </description>
         <digest>{{hash-1}}</digest>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text" self="http://appng.invalid/appNGizer/subject/contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>  padded  </description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 8
    request:
      line: GET /subject/contract-adf5d-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 7
  - step: 9
    request:
      line: PUT /subject/contract-adf5d-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>007</description>
         <digest>{{hash-1}}</digest>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text" self="http://appng.invalid/appNGizer/subject/contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>007</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 10
    request:
      line: GET /subject/contract-adf5d-text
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
      line: PUT /subject/contract-adf5d-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
         <digest>{{hash-1}}</digest>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-adf5d-text" self="http://appng.invalid/appNGizer/subject/contract-adf5d-text">
         <realName>A Subject</realName>
         <email>user-4e37c047@example.invalid</email>
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 12
    request:
      line: GET /subject/contract-adf5d-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 11
  - step: 13
    request:
      line: DELETE /subject/contract-adf5d-text/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
complete: true
