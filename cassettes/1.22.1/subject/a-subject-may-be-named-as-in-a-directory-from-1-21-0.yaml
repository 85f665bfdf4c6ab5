formatVersion: 1
scenario: a subject may be named as in a directory from 1.21.0
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="cn=contract-7a337-team,ou=groups,dc=example,dc=org">
         <realName>A Subject</realName>
         <email>user-c3178601@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>GLOBAL_GROUP</type>
        </subject>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="cn=contract-7a337-team,ou=groups,dc=example,dc=org" self="http://appng.invalid/appNGizer/subject/cn=contract-7a337-team,ou=groups,dc=example,dc=org">
         <realName>A Subject</realName>
         <email>user-c3178601@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST_NOT</passwordChangePolicy>
         <type>GLOBAL_GROUP</type>
         <groups/>
        </subject>
  - step: 2
    request:
      line: DELETE /subject/cn%3Dcontract-7a337-team%2Cou%3Dgroups%2Cdc%3Dexample%2Cdc%3Dorg
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
complete: true
