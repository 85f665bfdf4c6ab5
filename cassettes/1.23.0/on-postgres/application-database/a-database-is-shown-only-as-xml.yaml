formatVersion: 1
scenario: a database is shown only as XML
exchanges:
  - step: 1
    request:
      line: POST /platform/database/initialize?managed=true
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="1" self="http://appng.invalid/appNGizer/platform/database">
         <links>
          <link name="initialize" self="http://appng.invalid/appNGizer/platform/database/initialize"/>
         </links>
         <type>POSTGRESQL</type>
         <user>postgres</user>
         <password>{{server-hash-1}}</password>
         <dbVersion>PostgreSQL 15.18 (Debian 15.18-0+deb12u1)</dbVersion>
         <driver>org.postgresql.Driver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <managed>true</managed>
         <versions>
          <version version="4.2.1" state="Success" description="change subject name length" checksum="124905922" installed="2000-01-01T00:00:00Z"/>
          <version version="4.2" state="Success" description="add subject columns" checksum="1608702148" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.2" state="Success" description="add property type" checksum="-1851785451" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.1" state="Success" description="add site reload count" checksum="-159918530" installed="2000-01-01T00:00:00Z"/>
          <version version="4.0.0" state="Success" description="add job execution record" checksum="-1272817019" installed="2000-01-01T00:00:00Z"/>
          <version version="3.0.0" state="Success" description="Quartz initial setup" checksum="129002538" installed="2000-01-01T00:00:00Z"/>
          <version version="2.0.0" state="Success" description="appNG initial setup" checksum="2030710439" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
  - step: 2
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-b0f81-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-b0f81-repository" self="http://appng.invalid/appNGizer/repository/contract-b0f81-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-b0f81-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-b0f81-repository/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 3
    request:
      line: POST /repository/contract-b0f81-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWIwZjgxLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQqcSY/ckBAADJAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1iMGY4MS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1iMGY4MS1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        ZGF0YXNvdXJjZXM+PGRhdGFzb3VyY2UgdHlwZT0icG9zdGdyZXNxbCIvPjwvZGF0YXNvdXJjZXM+PC9hcHBsaWNhdGlvbj5QSwME
        FAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAABiZWFucy54bWw8YmVhbnMgeG1sbnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3Jr
        Lm9yZy9zY2hlbWEvYmVhbnMiIHhtbG5zOnhzaT0iaHR0cDovL3d3dy53My5vcmcvMjAwMS9YTUxTY2hlbWEtaW5zdGFuY2UiIHhz
        aTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3LnNw
        cmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zL3NwcmluZy1iZWFucy54c2QiLz5QSwMEFAAAAAAAAAAhUJdHLlEsAAAALAAA
        AB0AAABzcWwvcG9zdGdyZXNxbC9WMV8wX19pbml0LnNxbGNyZWF0ZSB0YWJsZSBub3RlIChpZCBpbnRlZ2VyIHByaW1hcnkga2V5
        KTsKUEsBAhQAFAAAAAAAAAAhUKnEmP3JAQAAyQEAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAA
        AAAAIVDZ4Jyc8AAAAPAAAAAJAAAAAAAAAAAAAAAAAPYBAABiZWFucy54bWxQSwECFAAUAAAAAAAAACFQl0cuUSwAAAAsAAAAHQAA
        AAAAAAAAAAAAAAANAwAAc3FsL3Bvc3RncmVzcWwvVjFfMF9faW5pdC5zcWxQSwUGAAAAAAMAAwC/AAAAdAMAAAAADQotLWFwcG5n
        LWNvbnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b0f81-app" self="http://appng.invalid/appNGizer/repository/contract-b0f81-repository/contract-b0f81-app/1.0.0/20200101-1200">
         <displayName>Application contract-b0f81-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-b0f81-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b0f81-app">
         <displayName>contract-b0f81-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b0f81-app" self="http://appng.invalid/appNGizer/repository/contract-b0f81-repository/contract-b0f81-app/1.0.0/20200101-1200">
         <displayName>Application contract-b0f81-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-b0f81-site">
         <host>host-8e465b7d.invalid</host>
         <domain>http://127.143.71.92:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-b0f81-site" self="http://appng.invalid/appNGizer/site/contract-b0f81-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/reload"/>
         </links>
         <host>host-8e465b7d.invalid</host>
         <domain>http://127.143.71.92:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 6
    request:
      line: POST /site/contract-b0f81-site/application/contract-b0f81-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app
  - step: 7
    request:
      line: GET /site/contract-b0f81-site/application/contract-b0f81-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="10" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app/database/">
         <links>
          <link name="application" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app"/>
         </links>
         <type>POSTGRESQL</type>
         <user>site7app6</user>
         <password>{{server-hash-2}}</password>
         <dbVersion>PostgreSQL 15.18 (Debian 15.18-0+deb12u1)</dbVersion>
         <driver>org.postgresql.Driver</driver>
         <url>{{server-jdbc-url-2}}</url>
         <ok>true</ok>
         <versions>
          <version version="1.0" state="Future" description="init" checksum="-13771491" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
  - step: 8
    request:
      line: GET /site/contract-b0f81-site/application/contract-b0f81-app/database
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 406 – Not Acceptable</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 406 – Not Acceptable</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Description</b> The target resource does not have a current representation that would be acceptable to the user agent, according to the proactive negotiation header fields received in the request, and the server is unwilling to supply a default representation.</p><hr class="line" /><h3>Apache Tomcat/9.0.117</h3></body></html>
  - step: 9
    request:
      line: PUT /site/contract-b0f81-site/application/contract-b0f81-app/database
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app/database/" id="10">
         <links>
          <link self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app" name="application"/>
         </links>
         <type>POSTGRESQL</type>
         <user>site7app6</user>
         <password/>
         <dbVersion>PostgreSQL 15.18 (Debian 15.18-0+deb12u1)</dbVersion>
         <driver>org.postgresql.Driver</driver>
         <url>{{server-jdbc-url-2}}</url>
         <ok>true</ok>
         <versions>
          <version version="1.0" state="Future" description="init" checksum="-13771491" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 8
  - step: 10
    request:
      line: GET /site/contract-b0f81-site/database/10
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 8
  - step: 11
    request:
      line: PUT /site/contract-b0f81-site/database/10
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app/database/" id="10">
         <links>
          <link self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app" name="application"/>
         </links>
         <type>POSTGRESQL</type>
         <user>site7app6</user>
         <password/>
         <dbVersion>PostgreSQL 15.18 (Debian 15.18-0+deb12u1)</dbVersion>
         <driver>org.postgresql.Driver</driver>
         <url>{{server-jdbc-url-2}}</url>
         <ok>true</ok>
         <versions>
          <version version="1.0" state="Future" description="init" checksum="-13771491" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 8
  - step: 12
    request:
      line: DELETE /site/contract-b0f81-site/application/contract-b0f81-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b0f81-site/application
  - step: 13
    request:
      line: POST /platform/database/initialize?managed=false
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="1" self="http://appng.invalid/appNGizer/platform/database">
         <links>
          <link name="initialize" self="http://appng.invalid/appNGizer/platform/database/initialize"/>
         </links>
         <type>POSTGRESQL</type>
         <user>postgres</user>
         <password>{{server-hash-1}}</password>
         <dbVersion>PostgreSQL 15.18 (Debian 15.18-0+deb12u1)</dbVersion>
         <driver>org.postgresql.Driver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <managed>false</managed>
         <versions>
          <version version="4.2.1" state="Success" description="change subject name length" checksum="124905922" installed="2000-01-01T00:00:00Z"/>
          <version version="4.2" state="Success" description="add subject columns" checksum="1608702148" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.2" state="Success" description="add property type" checksum="-1851785451" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.1" state="Success" description="add site reload count" checksum="-159918530" installed="2000-01-01T00:00:00Z"/>
          <version version="4.0.0" state="Success" description="add job execution record" checksum="-1272817019" installed="2000-01-01T00:00:00Z"/>
          <version version="3.0.0" state="Success" description="Quartz initial setup" checksum="129002538" installed="2000-01-01T00:00:00Z"/>
          <version version="2.0.0" state="Success" description="appNG initial setup" checksum="2030710439" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
  - step: 14
    request:
      line: DELETE /site/contract-b0f81-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 15
    request:
      line: DELETE /application/contract-b0f81-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 16
    request:
      line: DELETE /repository/contract-b0f81-repository/contract-b0f81-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 17
    request:
      line: DELETE /repository/contract-b0f81-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
