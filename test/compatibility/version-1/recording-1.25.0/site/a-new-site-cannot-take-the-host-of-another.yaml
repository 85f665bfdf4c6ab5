formatVersion: 1
scenario: a new site cannot take the host of another
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c4e2d-site">
         <host>host-31c57ece.invalid</host>
         <domain>http://127.50.198.127:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c4e2d-site" self="http://appng.invalid/appNGizer/site/contract-c4e2d-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c4e2d-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c4e2d-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c4e2d-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-c4e2d-site/reload"/>
         </links>
         <host>host-31c57ece.invalid</host>
         <domain>http://127.50.198.127:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c4e2d-site2">
         <host>host-31c57ece.invalid</host>
         <domain>http://127.73.231.113:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 409
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <errors xmlns="http://www.appng.org/schema/appngizer">
         <error>Hostname 'host-31c57ece.invalid' is already used as hostname or alias by site 'contract-c4e2d-site'!</error>
        </errors>
  - step: 3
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
        <sites xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site">
         <site name="contract-c4e2d-site" self="http://appng.invalid/appNGizer/site/contract-c4e2d-site">
          <links>
           <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c4e2d-site/property"/>
           <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c4e2d-site/application"/>
           <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c4e2d-site/database"/>
          </links>
          <host>host-31c57ece.invalid</host>
          <domain>http://127.50.198.127:9</domain>
          <description>A site</description>
          <active>false</active>
          <createRepositoryPath>false</createRepositoryPath>
         </site>
        </sites>
  - step: 4
    request:
      line: DELETE /site/contract-c4e2d-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
