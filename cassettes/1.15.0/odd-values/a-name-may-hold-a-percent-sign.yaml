formatVersion: 1
scenario: a name may hold a percent sign
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-86e8b-site">
         <host>host-d1450fa4.invalid</host>
         <domain>http://127.210.70.16:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-86e8b-site" self="http://appng.invalid/appNGizer/site/contract-86e8b-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-86e8b-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-86e8b-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-86e8b-site/database"/>
         </links>
         <host>host-d1450fa4.invalid</host>
         <domain>http://127.210.70.16:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-86e8b-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="100%">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="100%" self="http://appng.invalid/appNGizer/site/contract-86e8b-site/property/100%">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 3
    request:
      line: DELETE /site/contract-86e8b-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
