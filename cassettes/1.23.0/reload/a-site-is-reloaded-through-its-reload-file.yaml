formatVersion: 1
scenario: a site is reloaded through its reload file
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c6cdf-site">
         <host>host-94eca513.invalid</host>
         <domain>http://127.149.237.166:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c6cdf-site" self="http://appng.invalid/appNGizer/site/contract-c6cdf-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c6cdf-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c6cdf-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c6cdf-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-c6cdf-site/reload"/>
         </links>
         <host>host-94eca513.invalid</host>
         <domain>http://127.149.237.166:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: PUT /site/contract-c6cdf-site/property/supportReloadFile
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile">
         <value>true</value>
         <defaultValue>false</defaultValue>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile" self="http://appng.invalid/appNGizer/site/contract-c6cdf-site/property/supportReloadFile">
         <value>true</value>
         <defaultValue>true</defaultValue>
        </property>
  - step: 3
    request:
      line: GET /site/contract-c6cdf-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 4
    request:
      line: PUT /site/contract-c6cdf-site/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
  - step: 5
    request:
      line: PUT /site/contract-c6cdf-site/property/supportReloadFile
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile">
         <value>false</value>
         <defaultValue>false</defaultValue>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile" self="http://appng.invalid/appNGizer/site/contract-c6cdf-site/property/supportReloadFile">
         <value>false</value>
         <defaultValue>true</defaultValue>
        </property>
  - step: 6
    request:
      line: PUT /site/contract-c6cdf-site/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
  - step: 7
    request:
      line: DELETE /site/contract-c6cdf-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
