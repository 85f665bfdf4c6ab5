formatVersion: 1
scenario: a name may hold an umlaut
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-1c93c-site">
         <host>host-f5743966.invalid</host>
         <domain>http://127.246.117.58:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-1c93c-site" self="http://appng.invalid/appNGizer/site/contract-1c93c-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-1c93c-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-1c93c-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-1c93c-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-1c93c-site/reload"/>
         </links>
         <host>host-f5743966.invalid</host>
         <domain>http://127.246.117.58:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-1c93c-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="größe">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="größe" self="http://appng.invalid/appNGizer/site/contract-1c93c-site/property/größe">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 3
    request:
      line: GET /site/contract-1c93c-site/property/gr%C3%B6%C3%9Fe
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 4
    request:
      line: DELETE /site/contract-1c93c-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
