formatVersion: 1
scenario: a site's folder is made on request, and removed with the site
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-189d9-site">
         <host>host-b45d3491.invalid</host>
         <domain>http://127.181.94.53:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-189d9-site" self="http://appng.invalid/appNGizer/site/contract-189d9-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-189d9-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-189d9-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-189d9-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-189d9-site/reload"/>
         </links>
         <host>host-b45d3491.invalid</host>
         <domain>http://127.181.94.53:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-189d9-site2">
         <host>host-906c90eb.invalid</host>
         <domain>http://127.145.109.145:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-189d9-site2" self="http://appng.invalid/appNGizer/site/contract-189d9-site2">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-189d9-site2/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-189d9-site2/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-189d9-site2/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-189d9-site2/reload"/>
         </links>
         <host>host-906c90eb.invalid</host>
         <domain>http://127.145.109.145:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
  - step: 3
    request:
      line: GET /_files_/repository/contract-189d9-site
    response:
      status: 404
  - step: 4
    request:
      line: GET /_files_/repository/contract-189d9-site2
    response:
      status: 200
  - step: 5
    request:
      line: DELETE /site/contract-189d9-site2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 6
    request:
      line: GET /_files_/repository/contract-189d9-site2
    response:
      status: 200
  - step: 7
    request:
      line: DELETE /site/contract-189d9-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
