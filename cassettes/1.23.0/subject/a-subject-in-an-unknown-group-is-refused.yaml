formatVersion: 1
scenario: a subject in an unknown group is refused
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-57217-subject">
         <realName>A Subject</realName>
         <email>user-3aab3a1a@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-57217-unknown"/>
         </groups>
        </subject>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-57217-subject" self="http://appng.invalid/appNGizer/subject/contract-57217-subject">
         <realName>A Subject</realName>
         <email>user-3aab3a1a@example.invalid</email>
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
      line: DELETE /subject/contract-57217-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
complete: true
