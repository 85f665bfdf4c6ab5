formatVersion: 1
scenario: updating a site needs no host aliases
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7b268-site">
         <host>host-314afa72.invalid</host>
         <domain>http://127.50.75.251:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7b268-site" self="http://appng.invalid/appNGizer/site/contract-7b268-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-7b268-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-7b268-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-7b268-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-7b268-site/reload"/>
         </links>
         <host>host-314afa72.invalid</host>
         <domain>http://127.50.75.251:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: PUT /site/contract-7b268-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7b268-site">
         <host>host-314afa72.invalid</host>
         <domain>http://127.50.75.251:9</domain>
         <description>Changed</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7b268-site" self="http://appng.invalid/appNGizer/site/contract-7b268-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-7b268-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-7b268-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-7b268-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-7b268-site/reload"/>
         </links>
         <host>host-314afa72.invalid</host>
         <domain>http://127.50.75.251:9</domain>
         <description>Changed</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 3
    request:
      line: GET /site/contract-7b268-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 2
  - step: 4
    request:
      line: DELETE /site/contract-7b268-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
