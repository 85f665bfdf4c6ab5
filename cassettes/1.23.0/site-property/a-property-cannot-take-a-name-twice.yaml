formatVersion: 1
scenario: a property cannot take a name twice
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fe2fd-site">
         <host>host-cb20e2ef.invalid</host>
         <domain>http://127.204.33.227:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fe2fd-site" self="http://appng.invalid/appNGizer/site/contract-fe2fd-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-fe2fd-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-fe2fd-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-fe2fd-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-fe2fd-site/reload"/>
         </links>
         <host>host-cb20e2ef.invalid</host>
         <domain>http://127.204.33.227:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-fe2fd-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-fe2fd-taken">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-fe2fd-taken" self="http://appng.invalid/appNGizer/site/contract-fe2fd-site/property/contract-fe2fd-taken">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-fe2fd-site/property/contract-fe2fd-taken
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-fe2fd-taken" self="http://appng.invalid/appNGizer/site/contract-fe2fd-site/property/contract-fe2fd-taken">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: POST /site/contract-fe2fd-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-fe2fd-taken">
         <value>other value</value>
         <defaultValue>default</defaultValue>
         <description>Changed</description>
        </property>
    response:
      status: 409
  - step: 5
    request:
      line: GET /site/contract-fe2fd-site/property/contract-fe2fd-taken
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-fe2fd-taken" self="http://appng.invalid/appNGizer/site/contract-fe2fd-site/property/contract-fe2fd-taken">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 6
    request:
      line: DELETE /site/contract-fe2fd-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
