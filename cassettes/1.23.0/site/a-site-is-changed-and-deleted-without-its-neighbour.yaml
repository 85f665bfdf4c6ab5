formatVersion: 1
scenario: a site is changed and deleted without its neighbour
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fd2ac-one">
         <host>host-b0455d28.invalid</host>
         <domain>http://127.177.70.94:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fd2ac-one" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one/reload"/>
         </links>
         <host>host-b0455d28.invalid</host>
         <domain>http://127.177.70.94:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: GET /site/contract-fd2ac-one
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
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fd2ac-one-more">
         <host>host-08fafef1.invalid</host>
         <domain>http://127.9.251.1:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fd2ac-one-more" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one-more">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one-more/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one-more/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one-more/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one-more/reload"/>
         </links>
         <host>host-08fafef1.invalid</host>
         <domain>http://127.9.251.1:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 4
    request:
      line: GET /site/contract-fd2ac-one-more
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 3
  - step: 5
    request:
      line: PUT /site/contract-fd2ac-one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fd2ac-one">
         <host>other.host-b0455d28.invalid</host>
         <domain>https://127.177.70.94:9</domain>
         <description>Changed</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fd2ac-one" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-fd2ac-one/reload"/>
         </links>
         <host>other.host-b0455d28.invalid</host>
         <domain>https://127.177.70.94:9</domain>
         <description>Changed</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 6
    request:
      line: DELETE /site/contract-fd2ac-one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 7
    request:
      line: GET /site/contract-fd2ac-one-more
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 3
  - step: 8
    request:
      line: DELETE /site/contract-fd2ac-one-more/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
