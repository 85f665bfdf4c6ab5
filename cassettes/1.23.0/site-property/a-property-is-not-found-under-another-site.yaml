formatVersion: 1
scenario: a property is not found under another site
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7fe1c-site">
         <host>host-51c1e4ef.invalid</host>
         <domain>http://127.82.194.229:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7fe1c-site" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site/reload"/>
         </links>
         <host>host-51c1e4ef.invalid</host>
         <domain>http://127.82.194.229:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7fe1c-site2">
         <host>host-01bb1115.invalid</host>
         <domain>http://127.2.188.18:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7fe1c-site2" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site2">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site2/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site2/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site2/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site2/reload"/>
         </links>
         <host>host-01bb1115.invalid</host>
         <domain>http://127.2.188.18:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 3
    request:
      line: POST /site/contract-7fe1c-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="custom">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="custom" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site/property/custom">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 4
    request:
      line: GET /site/contract-7fe1c-site2/property/custom
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 5
    request:
      line: PUT /site/contract-7fe1c-site2/property/custom
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="custom">
         <value>stray</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 6
    request:
      line: DELETE /site/contract-7fe1c-site2/property/custom
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 7
    request:
      line: GET /site/contract-7fe1c-site/property/custom
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="custom" self="http://appng.invalid/appNGizer/site/contract-7fe1c-site/property/custom">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 8
    request:
      line: DELETE /site/contract-7fe1c-site2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 9
    request:
      line: DELETE /site/contract-7fe1c-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
