formatVersion: 1
scenario: a property needs no default
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-65bc7-site">
         <host>host-4a2d2cf7.invalid</host>
         <domain>http://127.75.46.45:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-65bc7-site" self="http://appng.invalid/appNGizer/site/contract-65bc7-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-65bc7-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-65bc7-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-65bc7-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-65bc7-site/reload"/>
         </links>
         <host>host-4a2d2cf7.invalid</host>
         <domain>http://127.75.46.45:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-65bc7-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-65bc7-plain">
         <value>value</value>
         <description>A property</description>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-65bc7-plain" self="http://appng.invalid/appNGizer/site/contract-65bc7-site/property/contract-65bc7-plain">
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-65bc7-site/property/contract-65bc7-plain
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-65bc7-plain" self="http://appng.invalid/appNGizer/site/contract-65bc7-site/property/contract-65bc7-plain">
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: DELETE /site/contract-65bc7-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
