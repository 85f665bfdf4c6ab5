formatVersion: 1
scenario: several properties are deleted at once, each with its status
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-a4db7-site">
         <host>host-3d3646f9.invalid</host>
         <domain>http://127.62.55.71:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-a4db7-site" self="http://appng.invalid/appNGizer/site/contract-a4db7-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-a4db7-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-a4db7-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-a4db7-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-a4db7-site/reload"/>
         </links>
         <host>host-3d3646f9.invalid</host>
         <domain>http://127.62.55.71:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-a4db7-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <properties xmlns="http://www.appng.org/schema/appngizer">
         <property name="one">
          <value>value</value>
          <defaultValue>default</defaultValue>
          <description>About one</description>
         </property>
         <property name="two">
          <value>value</value>
          <defaultValue>default</defaultValue>
          <description>About two</description>
         </property>
        </properties>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="/site/contract-a4db7-site/property">
         <property status-code="201" status-message="Created" name="one" self="http://appng.invalid/appNGizer/site/contract-a4db7-site/property/one">
          <value>value</value>
          <defaultValue>default</defaultValue>
          <description>About one</description>
         </property>
         <property status-code="201" status-message="Created" name="two" self="http://appng.invalid/appNGizer/site/contract-a4db7-site/property/two">
          <value>value</value>
          <defaultValue>default</defaultValue>
          <description>About two</description>
         </property>
        </properties>
  - step: 3
    request:
      line: DELETE /site/contract-a4db7-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <properties xmlns="http://www.appng.org/schema/appngizer">
         <property name="one"/>
         <property name="unknown"/>
        </properties>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="/site/contract-a4db7-site/property">
         <property status-code="204" status-message="No Content" name="one"/>
         <property status-code="404" status-message="Not Found" name="unknown"/>
        </properties>
  - step: 4
    request:
      line: GET /site/contract-a4db7-site/property/one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 5
    request:
      line: GET /site/contract-a4db7-site/property/two
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="two" self="http://appng.invalid/appNGizer/site/contract-a4db7-site/property/two">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>About two</description>
        </property>
  - step: 6
    request:
      line: DELETE /site/contract-a4db7-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
