formatVersion: 1
scenario: a name may hold a space
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-71f8f-site">
         <host>host-a8ed832e.invalid</host>
         <domain>http://127.169.238.132:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-71f8f-site" self="http://appng.invalid/appNGizer/site/contract-71f8f-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-71f8f-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-71f8f-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-71f8f-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-71f8f-site/reload"/>
         </links>
         <host>host-a8ed832e.invalid</host>
         <domain>http://127.169.238.132:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-71f8f-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="two words">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="two words" self="http://appng.invalid/appNGizer/site/contract-71f8f-site/property/two words">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 3
    request:
      line: GET /site/contract-71f8f-site/property/two%20words
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="two words" self="http://appng.invalid/appNGizer/site/contract-71f8f-site/property/two words">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 4
    request:
      line: DELETE /site/contract-71f8f-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
