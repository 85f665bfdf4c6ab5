formatVersion: 1
scenario: a site offers the same links whenever it is shown
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-e8bd4-site">
         <host>host-8e302cf5.invalid</host>
         <domain>http://127.143.49.45:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-e8bd4-site" self="http://appng.invalid/appNGizer/site/contract-e8bd4-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-e8bd4-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-e8bd4-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-e8bd4-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-e8bd4-site/reload"/>
         </links>
         <host>host-8e302cf5.invalid</host>
         <domain>http://127.143.49.45:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: GET /site/contract-e8bd4-site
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
      line: PUT /site/contract-e8bd4-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-e8bd4-site">
         <host>host-8e302cf5.invalid</host>
         <domain>http://127.143.49.45:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 4
    request:
      line: DELETE /site/contract-e8bd4-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
