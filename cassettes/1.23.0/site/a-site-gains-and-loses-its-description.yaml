formatVersion: 1
scenario: a site gains and loses its description
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-9eae0-bare">
         <host>host-a5989efe.invalid</host>
         <domain>http://127.166.153.159:9</domain>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-9eae0-bare" self="http://appng.invalid/appNGizer/site/contract-9eae0-bare">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-9eae0-bare/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-9eae0-bare/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-9eae0-bare/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-9eae0-bare/reload"/>
         </links>
         <host>host-a5989efe.invalid</host>
         <domain>http://127.166.153.159:9</domain>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: GET /site/contract-9eae0-bare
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
      line: PUT /site/contract-9eae0-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-9eae0-bare">
         <host>host-a5989efe.invalid</host>
         <domain>http://127.166.153.159:9</domain>
         <description>Now described</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-9eae0-bare" self="http://appng.invalid/appNGizer/site/contract-9eae0-bare">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-9eae0-bare/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-9eae0-bare/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-9eae0-bare/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-9eae0-bare/reload"/>
         </links>
         <host>host-a5989efe.invalid</host>
         <domain>http://127.166.153.159:9</domain>
         <description>Now described</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 4
    request:
      line: PUT /site/contract-9eae0-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-9eae0-bare">
         <host>host-a5989efe.invalid</host>
         <domain>http://127.166.153.159:9</domain>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 5
    request:
      line: GET /site/contract-9eae0-bare
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 6
    request:
      line: DELETE /site/contract-9eae0-bare/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
