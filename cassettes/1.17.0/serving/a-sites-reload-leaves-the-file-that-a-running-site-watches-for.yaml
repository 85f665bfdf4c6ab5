formatVersion: 1
scenario: a site's reload leaves the file that a running site watches for
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-89b51-site">
         <host>host-785dbb8f.invalid</host>
         <domain>http://127.121.94.188:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-89b51-site" self="http://appng.invalid/appNGizer/site/contract-89b51-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-89b51-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-89b51-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-89b51-site/database"/>
         </links>
         <host>host-785dbb8f.invalid</host>
         <domain>http://127.121.94.188:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: PUT /site/contract-89b51-site/property/supportReloadFile
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile">
         <value>true</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile" self="http://appng.invalid/appNGizer/site/contract-89b51-site/property/supportReloadFile">
         <value>true</value>
         <defaultValue>false</defaultValue>
        </property>
  - step: 3
    request:
      line: GET /_files_/repository/contract-89b51-site/.reload
    response:
      status: 404
  - step: 4
    request:
      line: PUT /site/contract-89b51-site/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
  - step: 5
    request:
      line: GET /_files_/repository/contract-89b51-site/.reload
    response:
      status: 200
  - step: 6
    request:
      line: DELETE /site/contract-89b51-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
