formatVersion: 1
scenario: a site is never renamed
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8851f-fixed">
         <host>host-b7f72d57.invalid</host>
         <domain>http://127.184.248.46:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8851f-fixed" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/reload"/>
         </links>
         <host>host-b7f72d57.invalid</host>
         <domain>http://127.184.248.46:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: GET /site/contract-8851f-fixed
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
      line: PUT /site/contract-8851f-fixed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8851f-other">
         <host>other.host-b7f72d57.invalid</host>
         <domain>https://127.184.248.46:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8851f-fixed" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/reload"/>
         </links>
         <host>other.host-b7f72d57.invalid</host>
         <domain>https://127.184.248.46:9</domain>
         <description>Changed</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 4
    request:
      line: GET /site/contract-8851f-fixed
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
      line: GET /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <sites xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site">
         <site name="contract-8851f-fixed" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed">
          <links>
           <link name="properties" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/property"/>
           <link name="applications" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/application"/>
           <link name="databases" self="http://appng.invalid/appNGizer/site/contract-8851f-fixed/database"/>
          </links>
          <host>other.host-b7f72d57.invalid</host>
          <domain>https://127.184.248.46:9</domain>
          <description>Changed</description>
          <active>true</active>
          <createRepositoryPath>false</createRepositoryPath>
         </site>
        </sites>
  - step: 6
    request:
      line: DELETE /site/contract-8851f-fixed/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
