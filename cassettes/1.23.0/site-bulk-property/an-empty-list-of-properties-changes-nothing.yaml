formatVersion: 1
scenario: an empty list of properties changes nothing
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-b1311-site">
         <host>host-58b4d1d3.invalid</host>
         <domain>http://127.89.181.210:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-b1311-site" self="http://appng.invalid/appNGizer/site/contract-b1311-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-b1311-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-b1311-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-b1311-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-b1311-site/reload"/>
         </links>
         <host>host-58b4d1d3.invalid</host>
         <domain>http://127.89.181.210:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-b1311-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <properties xmlns="http://www.appng.org/schema/appngizer"/>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="/site/contract-b1311-site/property"/>
  - step: 3
    request:
      line: PUT /site/contract-b1311-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <properties xmlns="http://www.appng.org/schema/appngizer"/>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="/site/contract-b1311-site/property"/>
  - step: 4
    request:
      line: DELETE /site/contract-b1311-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <properties xmlns="http://www.appng.org/schema/appngizer"/>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="/site/contract-b1311-site/property"/>
  - step: 5
    request:
      line: DELETE /site/contract-b1311-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
