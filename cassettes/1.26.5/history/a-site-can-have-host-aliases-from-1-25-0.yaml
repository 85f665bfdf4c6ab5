formatVersion: 1
scenario: a site can have host aliases from 1.25.0
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-a498f-site">
         <host>host-f05f3086.invalid</host>
         <hostAliases>
          <alias>alias.host-f05f3086.invalid</alias>
         </hostAliases>
         <domain>http://127.241.96.49:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-a498f-site" self="http://appng.invalid/appNGizer/site/contract-a498f-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-a498f-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-a498f-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-a498f-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-a498f-site/reload"/>
         </links>
         <host>host-f05f3086.invalid</host>
         <hostAliases>
          <alias>alias.host-f05f3086.invalid</alias>
         </hostAliases>
         <domain>http://127.241.96.49:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: DELETE /site/contract-a498f-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
