formatVersion: 1
scenario: a site gains, changes and loses host aliases
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-830a0-site">
         <host>host-949f95ca.invalid</host>
         <domain>http://127.149.160.150:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-830a0-site" self="http://appng.invalid/appNGizer/site/contract-830a0-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-830a0-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-830a0-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-830a0-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-830a0-site/reload"/>
         </links>
         <host>host-949f95ca.invalid</host>
         <domain>http://127.149.160.150:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: PUT /site/contract-830a0-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-830a0-site">
         <host>host-949f95ca.invalid</host>
         <hostAliases>
          <alias>b.host-949f95ca.invalid</alias>
          <alias>a.host-949f95ca.invalid</alias>
         </hostAliases>
         <domain>http://127.149.160.150:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-830a0-site" self="http://appng.invalid/appNGizer/site/contract-830a0-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-830a0-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-830a0-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-830a0-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-830a0-site/reload"/>
         </links>
         <host>host-949f95ca.invalid</host>
         <hostAliases>
          <alias>a.host-949f95ca.invalid</alias>
          <alias>b.host-949f95ca.invalid</alias>
         </hostAliases>
         <domain>http://127.149.160.150:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 3
    request:
      line: GET /site/contract-830a0-site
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
      line: PUT /site/contract-830a0-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-830a0-site">
         <host>host-949f95ca.invalid</host>
         <hostAliases>
          <alias>c.host-949f95ca.invalid</alias>
          <alias>a.host-949f95ca.invalid</alias>
         </hostAliases>
         <domain>http://127.149.160.150:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-830a0-site" self="http://appng.invalid/appNGizer/site/contract-830a0-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-830a0-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-830a0-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-830a0-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-830a0-site/reload"/>
         </links>
         <host>host-949f95ca.invalid</host>
         <hostAliases>
          <alias>a.host-949f95ca.invalid</alias>
          <alias>c.host-949f95ca.invalid</alias>
         </hostAliases>
         <domain>http://127.149.160.150:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: GET /site/contract-830a0-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 4
  - step: 6
    request:
      line: PUT /site/contract-830a0-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-830a0-site">
         <host>host-949f95ca.invalid</host>
         <domain>http://127.149.160.150:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 7
    request:
      line: GET /site/contract-830a0-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 8
    request:
      line: DELETE /site/contract-830a0-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
