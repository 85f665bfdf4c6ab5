formatVersion: 1
scenario: a site is created, shown, listed, updated and deleted
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-6fb1b-member">
         <host>host-ad834ed7.invalid</host>
         <domain>http://127.174.132.79:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-6fb1b-member" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/reload"/>
         </links>
         <host>host-ad834ed7.invalid</host>
         <domain>http://127.174.132.79:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: GET /site/contract-6fb1b-member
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
         <site name="contract-6fb1b-member" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member">
          <links>
           <link name="properties" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/property"/>
           <link name="applications" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/application"/>
           <link name="databases" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/database"/>
          </links>
          <host>host-ad834ed7.invalid</host>
          <domain>http://127.174.132.79:9</domain>
          <description>A site</description>
          <active>false</active>
          <createRepositoryPath>false</createRepositoryPath>
         </site>
        </sites>
  - step: 4
    request:
      line: PUT /site/contract-6fb1b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-6fb1b-member">
         <host>other.host-ad834ed7.invalid</host>
         <domain>https://127.174.132.79:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-6fb1b-member" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-6fb1b-member/reload"/>
         </links>
         <host>other.host-ad834ed7.invalid</host>
         <domain>https://127.174.132.79:9</domain>
         <description>Changed</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: GET /site/contract-6fb1b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 4
  - step: 6
    request:
      line: DELETE /site/contract-6fb1b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 7
    request:
      line: GET /site/contract-6fb1b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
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
        <sites xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site"/>
  - step: 9
    request:
      line: DELETE /site/contract-6fb1b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
