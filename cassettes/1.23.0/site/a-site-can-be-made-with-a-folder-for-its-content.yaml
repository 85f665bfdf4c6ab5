formatVersion: 1
scenario: a site can be made with a folder for its content
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-5ca3b-site">
         <host>host-0be48e42.invalid</host>
         <domain>http://127.12.229.143:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-5ca3b-site" self="http://appng.invalid/appNGizer/site/contract-5ca3b-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-5ca3b-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-5ca3b-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-5ca3b-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-5ca3b-site/reload"/>
         </links>
         <host>host-0be48e42.invalid</host>
         <domain>http://127.12.229.143:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: GET /site/contract-5ca3b-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 3
    request:
      line: DELETE /site/contract-5ca3b-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
