formatVersion: 1
scenario: a new site cannot take the domain of another
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-0e436-site">
         <host>host-e354bacc.invalid</host>
         <domain>http://127.228.85.187:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-0e436-site" self="http://appng.invalid/appNGizer/site/contract-0e436-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-0e436-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-0e436-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-0e436-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-0e436-site/reload"/>
         </links>
         <host>host-e354bacc.invalid</host>
         <domain>http://127.228.85.187:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-0e436-site2">
         <host>host-2f09e00e.invalid</host>
         <domain>http://127.228.85.187:9</domain>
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
         <error>A different site uses domain 'http://127.228.85.187:9' already!</error>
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
         <site name="contract-0e436-site" self="http://appng.invalid/appNGizer/site/contract-0e436-site">
          <links>
           <link name="properties" self="http://appng.invalid/appNGizer/site/contract-0e436-site/property"/>
           <link name="applications" self="http://appng.invalid/appNGizer/site/contract-0e436-site/application"/>
           <link name="databases" self="http://appng.invalid/appNGizer/site/contract-0e436-site/database"/>
          </links>
          <host>host-e354bacc.invalid</host>
          <domain>http://127.228.85.187:9</domain>
          <description>A site</description>
          <active>false</active>
          <createRepositoryPath>false</createRepositoryPath>
         </site>
        </sites>
  - step: 4
    request:
      line: DELETE /site/contract-0e436-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
