formatVersion: 1
scenario: a site whose name breaks the rules is refused
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-2abc5-under_score">
         <host>host-539f128c.invalid</host>
         <domain>http://127.84.160.19:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 400
  - step: 2
    request:
      line: GET /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <sites xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site"/>
  - step: 3
    request:
      line: DELETE /site/contract-2abc5-under_score/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
