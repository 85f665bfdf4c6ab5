formatVersion: 1
scenario: a site that is made again has none of its old properties
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-db1e9-site">
         <host>host-d4c7e0c9.invalid</host>
         <domain>http://127.213.200.225:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-db1e9-site" self="http://appng.invalid/appNGizer/site/contract-db1e9-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-db1e9-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-db1e9-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-db1e9-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-db1e9-site/reload"/>
         </links>
         <host>host-d4c7e0c9.invalid</host>
         <domain>http://127.213.200.225:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-db1e9-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="custom">
         <value>old</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="custom" self="http://appng.invalid/appNGizer/site/contract-db1e9-site/property/custom">
         <value>old</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 3
    request:
      line: DELETE /site/contract-db1e9-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 4
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-db1e9-site">
         <host>host-d4c7e0c9.invalid</host>
         <domain>http://127.213.200.225:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 5
    request:
      line: GET /site/contract-db1e9-site/property/custom
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 6
    request:
      line: DELETE /site/contract-db1e9-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
