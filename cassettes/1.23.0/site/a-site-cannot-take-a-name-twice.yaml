formatVersion: 1
scenario: a site cannot take a name twice
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7c6d9-taken">
         <host>host-a93fa2ab.invalid</host>
         <domain>http://127.170.64.163:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7c6d9-taken" self="http://appng.invalid/appNGizer/site/contract-7c6d9-taken">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-7c6d9-taken/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-7c6d9-taken/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-7c6d9-taken/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-7c6d9-taken/reload"/>
         </links>
         <host>host-a93fa2ab.invalid</host>
         <domain>http://127.170.64.163:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: GET /site/contract-7c6d9-taken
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
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7c6d9-taken">
         <host>other.host-a93fa2ab.invalid</host>
         <domain>https://127.170.64.163:9</domain>
         <description>Changed</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 409
  - step: 4
    request:
      line: GET /site/contract-7c6d9-taken
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 5
    request:
      line: DELETE /site/contract-7c6d9-taken/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
