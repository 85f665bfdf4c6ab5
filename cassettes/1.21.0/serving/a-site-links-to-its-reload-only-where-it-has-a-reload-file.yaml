formatVersion: 1
scenario: a site links to its reload only where it has a reload file
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-951b4-site">
         <host>host-f1603e78.invalid</host>
         <domain>http://127.242.97.63:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-951b4-site" self="http://appng.invalid/appNGizer/site/contract-951b4-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-951b4-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-951b4-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-951b4-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-951b4-site/reload"/>
         </links>
         <host>host-f1603e78.invalid</host>
         <domain>http://127.242.97.63:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: PUT /site/contract-951b4-site/property/supportReloadFile
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile">
         <value>true</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile" self="http://appng.invalid/appNGizer/site/contract-951b4-site/property/supportReloadFile">
         <value>true</value>
         <defaultValue>true</defaultValue>
        </property>
  - step: 3
    request:
      line: GET /site/contract-951b4-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 1
  - step: 4
    request:
      line: PUT /site/contract-951b4-site/property/supportReloadFile
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile">
         <value>false</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile" self="http://appng.invalid/appNGizer/site/contract-951b4-site/property/supportReloadFile">
         <value>false</value>
         <defaultValue>true</defaultValue>
        </property>
  - step: 5
    request:
      line: GET /site/contract-951b4-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-951b4-site" self="http://appng.invalid/appNGizer/site/contract-951b4-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-951b4-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-951b4-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-951b4-site/database"/>
         </links>
         <host>host-f1603e78.invalid</host>
         <domain>http://127.242.97.63:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 6
    request:
      line: DELETE /site/contract-951b4-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
