formatVersion: 1
scenario: a new site has default properties and nothing else
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-0925d-site">
         <host>host-6c7448d2.invalid</host>
         <domain>http://127.109.117.73:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-0925d-site" self="http://appng.invalid/appNGizer/site/contract-0925d-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-0925d-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-0925d-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-0925d-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-0925d-site/reload"/>
         </links>
         <host>host-6c7448d2.invalid</host>
         <domain>http://127.109.117.73:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: GET /site/contract-0925d-site/property/host
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="host" self="http://appng.invalid/appNGizer/site/contract-0925d-site/property/host">
         <value>host-6c7448d2.invalid</value>
         <defaultValue>host-6c7448d2.invalid</defaultValue>
         <description>The host of the site. For convenience only, do not change!</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-0925d-site/property/name
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="name" self="http://appng.invalid/appNGizer/site/contract-0925d-site/property/name">
         <value>contract-0925d-site</value>
         <defaultValue>contract-0925d-site</defaultValue>
         <description>The name of the site. For convenience only, do not change!</description>
        </property>
  - step: 4
    request:
      line: GET /site/contract-0925d-site/application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-0925d-site/application"/>
  - step: 5
    request:
      line: GET /site/contract-0925d-site/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <databases xmlns="http://www.appng.org/schema/appngizer" self="/site/update/contract-0925d-site/database"/>
  - step: 6
    request:
      line: DELETE /site/contract-0925d-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
