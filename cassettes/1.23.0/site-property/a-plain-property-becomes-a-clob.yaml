formatVersion: 1
scenario: a plain property becomes a clob
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-f3ccf-site">
         <host>host-1b7d2ece.invalid</host>
         <domain>http://127.28.126.47:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-f3ccf-site" self="http://appng.invalid/appNGizer/site/contract-f3ccf-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-f3ccf-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-f3ccf-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-f3ccf-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-f3ccf-site/reload"/>
         </links>
         <host>host-1b7d2ece.invalid</host>
         <domain>http://127.28.126.47:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-f3ccf-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f3ccf-grown">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f3ccf-grown" self="http://appng.invalid/appNGizer/site/contract-f3ccf-site/property/contract-f3ccf-grown">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-f3ccf-site/property/contract-f3ccf-grown
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f3ccf-grown" self="http://appng.invalid/appNGizer/site/contract-f3ccf-site/property/contract-f3ccf-grown">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: PUT /site/contract-f3ccf-site/property/contract-f3ccf-grown
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f3ccf-grown" clob="true">
         <value>first&#10;second</value>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-f3ccf-grown" self="http://appng.invalid/appNGizer/site/contract-f3ccf-site/property/contract-f3ccf-grown">
         <value><![CDATA[first
        second]]></value>
        </property>
  - step: 5
    request:
      line: GET /site/contract-f3ccf-site/property/contract-f3ccf-grown
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-f3ccf-grown" self="http://appng.invalid/appNGizer/site/contract-f3ccf-site/property/contract-f3ccf-grown">
         <value><![CDATA[first
        second]]></value>
        </property>
  - step: 6
    request:
      line: DELETE /site/contract-f3ccf-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
