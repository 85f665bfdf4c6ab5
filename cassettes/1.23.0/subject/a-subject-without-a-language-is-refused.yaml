formatVersion: 1
scenario: a subject without a language is refused
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c299e-subject">
         <realName>A Subject</realName>
         <email>user-8abf0743@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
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
      line: DELETE /subject/contract-c299e-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
