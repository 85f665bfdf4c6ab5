formatVersion: 1
scenario: a property gains and loses its description
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-115c0-site">
         <host>host-a94e11ae.invalid</host>
         <domain>http://127.170.79.18:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-115c0-site" self="http://appng.invalid/appNGizer/site/contract-115c0-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-115c0-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-115c0-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-115c0-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-115c0-site/reload"/>
         </links>
         <host>host-a94e11ae.invalid</host>
         <domain>http://127.170.79.18:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-115c0-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-115c0-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-115c0-bare" self="http://appng.invalid/appNGizer/site/contract-115c0-site/property/contract-115c0-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 3
    request:
      line: GET /site/contract-115c0-site/property/contract-115c0-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-115c0-bare" self="http://appng.invalid/appNGizer/site/contract-115c0-site/property/contract-115c0-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 4
    request:
      line: PUT /site/contract-115c0-site/property/contract-115c0-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-115c0-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Now described</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-115c0-bare" self="http://appng.invalid/appNGizer/site/contract-115c0-site/property/contract-115c0-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Now described</description>
        </property>
  - step: 5
    request:
      line: PUT /site/contract-115c0-site/property/contract-115c0-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-115c0-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-115c0-bare" self="http://appng.invalid/appNGizer/site/contract-115c0-site/property/contract-115c0-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 6
    request:
      line: GET /site/contract-115c0-site/property/contract-115c0-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-115c0-bare" self="http://appng.invalid/appNGizer/site/contract-115c0-site/property/contract-115c0-bare">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 7
    request:
      line: DELETE /site/contract-115c0-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
