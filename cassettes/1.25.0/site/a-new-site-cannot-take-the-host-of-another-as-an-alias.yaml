formatVersion: 1
scenario: a new site cannot take the host of another as an alias
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7bd4c-site">
         <host>host-1eb682b3.invalid</host>
         <domain>http://127.31.183.131:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7bd4c-site" self="http://appng.invalid/appNGizer/site/contract-7bd4c-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-7bd4c-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-7bd4c-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-7bd4c-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-7bd4c-site/reload"/>
         </links>
         <host>host-1eb682b3.invalid</host>
         <domain>http://127.31.183.131:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7bd4c-site2">
         <host>host-86a37113.invalid</host>
         <hostAliases>
          <alias>host-1eb682b3.invalid</alias>
         </hostAliases>
         <domain>http://127.135.164.114:9</domain>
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
         <error>The following aliases are used as hostname or alias by site 'contract-7bd4c-site': host-1eb682b3.invalid</error>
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
         <site name="contract-7bd4c-site" self="http://appng.invalid/appNGizer/site/contract-7bd4c-site">
          <links>
           <link name="properties" self="http://appng.invalid/appNGizer/site/contract-7bd4c-site/property"/>
           <link name="applications" self="http://appng.invalid/appNGizer/site/contract-7bd4c-site/application"/>
           <link name="databases" self="http://appng.invalid/appNGizer/site/contract-7bd4c-site/database"/>
          </links>
          <host>host-1eb682b3.invalid</host>
          <domain>http://127.31.183.131:9</domain>
          <description>A site</description>
          <active>false</active>
          <createRepositoryPath>false</createRepositoryPath>
         </site>
        </sites>
  - step: 4
    request:
      line: DELETE /site/contract-7bd4c-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
