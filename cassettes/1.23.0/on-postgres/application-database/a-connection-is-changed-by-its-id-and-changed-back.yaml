formatVersion: 1
scenario: a connection is changed by its id, and changed back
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-6582f-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-6582f-repository" self="http://appng.invalid/appNGizer/repository/contract-6582f-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-6582f-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-6582f-repository/upload"/>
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
      line: POST /repository/contract-6582f-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTY1ODJmLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQbFNZsckBAADJAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC02NTgyZi1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC02NTgyZi1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        ZGF0YXNvdXJjZXM+PGRhdGFzb3VyY2UgdHlwZT0icG9zdGdyZXNxbCIvPjwvZGF0YXNvdXJjZXM+PC9hcHBsaWNhdGlvbj5QSwME
        FAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAABiZWFucy54bWw8YmVhbnMgeG1sbnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3Jr
        Lm9yZy9zY2hlbWEvYmVhbnMiIHhtbG5zOnhzaT0iaHR0cDovL3d3dy53My5vcmcvMjAwMS9YTUxTY2hlbWEtaW5zdGFuY2UiIHhz
        aTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3LnNw
        cmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zL3NwcmluZy1iZWFucy54c2QiLz5QSwMEFAAAAAAAAAAhUJdHLlEsAAAALAAA
        AB0AAABzcWwvcG9zdGdyZXNxbC9WMV8wX19pbml0LnNxbGNyZWF0ZSB0YWJsZSBub3RlIChpZCBpbnRlZ2VyIHByaW1hcnkga2V5
        KTsKUEsBAhQAFAAAAAAAAAAhUGxTWbHJAQAAyQEAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAA
        AAAAIVDZ4Jyc8AAAAPAAAAAJAAAAAAAAAAAAAAAAAPYBAABiZWFucy54bWxQSwECFAAUAAAAAAAAACFQl0cuUSwAAAAsAAAAHQAA
        AAAAAAAAAAAAAAANAwAAc3FsL3Bvc3RncmVzcWwvVjFfMF9faW5pdC5zcWxQSwUGAAAAAAMAAwC/AAAAdAMAAAAADQotLWFwcG5n
        LWNvbnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-6582f-app" self="http://appng.invalid/appNGizer/repository/contract-6582f-repository/contract-6582f-app/1.0.0/20200101-1200">
         <displayName>Application contract-6582f-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-6582f-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-6582f-app">
         <displayName>contract-6582f-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-6582f-app" self="http://appng.invalid/appNGizer/repository/contract-6582f-repository/contract-6582f-app/1.0.0/20200101-1200">
         <displayName>Application contract-6582f-app</displayName>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-6582f-site">
         <host>host-6f6a862d.invalid</host>
         <domain>http://127.112.107.135:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-6582f-site" self="http://appng.invalid/appNGizer/site/contract-6582f-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-6582f-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-6582f-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-6582f-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-6582f-site/reload"/>
         </links>
         <host>host-6f6a862d.invalid</host>
         <domain>http://127.112.107.135:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 6
    request:
      line: POST /site/contract-6582f-site/application/contract-6582f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app
  - step: 7
    request:
      line: GET /site/contract-6582f-site/application/contract-6582f-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="7" self="http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app/database/">
         <links>
          <link name="application" self="http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app"/>
         </links>
         <type>POSTGRESQL</type>
         <user>site3app3</user>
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
      line: PUT /site/contract-6582f-site/database/7
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app/database/" id="7">
         <links>
          <link self="http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app" name="application"/>
         </links>
         <type>POSTGRESQL</type>
         <user>stranger</user>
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
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="7" self="http://appng.invalid/appNGizer/site/contract-6582f-site/database/7">
         <links>
          <link name="application" self="http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app"/>
         </links>
         <type>POSTGRESQL</type>
         <user>stranger</user>
         <password>{{server-hash-2}}</password>
         <dbVersion>-unknown-</dbVersion>
         <driver>org.postgresql.Driver</driver>
         <url>{{server-jdbc-url-2}}</url>
         <ok>false</ok>
        </database>
  - step: 9
    request:
      line: GET /site/contract-6582f-site/application/contract-6582f-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="7" self="http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app/database/">
         <links>
          <link name="application" self="http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app"/>
         </links>
         <type>POSTGRESQL</type>
         <user>stranger</user>
         <password>{{server-hash-2}}</password>
         <dbVersion>-unknown-</dbVersion>
         <driver>org.postgresql.Driver</driver>
         <url>{{server-jdbc-url-2}}</url>
         <ok>false</ok>
        </database>
  - step: 10
    request:
      line: PUT /site/contract-6582f-site/database/7
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app/database/" id="7">
         <links>
          <link self="http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app" name="application"/>
         </links>
         <type>POSTGRESQL</type>
         <user>site3app3</user>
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
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="7" self="http://appng.invalid/appNGizer/site/contract-6582f-site/database/7">
         <links>
          <link name="application" self="http://appng.invalid/appNGizer/site/contract-6582f-site/application/contract-6582f-app"/>
         </links>
         <type>POSTGRESQL</type>
         <user>site3app3</user>
         <password>{{server-hash-2}}</password>
         <dbVersion>PostgreSQL 15.18 (Debian 15.18-0+deb12u1)</dbVersion>
         <driver>org.postgresql.Driver</driver>
         <url>{{server-jdbc-url-2}}</url>
         <ok>true</ok>
         <size>0.0</size>
         <versions>
          <version version="4.2.1" state="Pending" description="change subject name length" checksum="124905922"/>
          <version version="4.2" state="Pending" description="add subject columns" checksum="1608702148"/>
          <version version="4.1.2" state="Pending" description="add property type" checksum="-1851785451"/>
          <version version="4.1.1" state="Pending" description="add site reload count" checksum="-159918530"/>
          <version version="4.0.0" state="Pending" description="add job execution record" checksum="-1272817019"/>
          <version version="3.0.0" state="Pending" description="Quartz initial setup" checksum="129002538"/>
          <version version="2.0.0" state="Pending" description="appNG initial setup" checksum="2030710439"/>
          <version version="1.0" state="Missing" description="init" checksum="-13771491" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
  - step: 11
    request:
      line: GET /site/contract-6582f-site/application/contract-6582f-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 7
  - step: 12
    request:
      line: DELETE /site/contract-6582f-site/application/contract-6582f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-6582f-site/application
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
      line: DELETE /site/contract-6582f-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 15
    request:
      line: DELETE /application/contract-6582f-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 16
    request:
      line: DELETE /repository/contract-6582f-repository/contract-6582f-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 17
    request:
      line: DELETE /repository/contract-6582f-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
