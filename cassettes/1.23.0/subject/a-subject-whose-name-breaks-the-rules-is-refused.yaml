formatVersion: 1
scenario: a subject whose name breaks the rules is refused
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-24818-two words">
         <realName>A Subject</realName>
         <email>user-f44c2573@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 400
  - step: 2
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
  - step: 3
    request:
      line: DELETE /subject/contract-24818-two%20words/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
