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
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/database">
         <links>
          <link name="initialize" self="http://appng.invalid/appNGizer/platform/database/initialize"/>
         </links>
         <type>MYSQL</type>
         <user>appng</user>
         <password>{{server-hash-1}}</password>
         <dbVersion>MySQL 5.5.5-10.11.19-MariaDB-0+deb12u1</dbVersion>
         <driver>com.mysql.jdbc.Driver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <versions>
          <version version="2.9.2" state="Success" description="add repository accepted certs" checksum="1167814950" installed="2000-01-01T00:00:00Z"/>
          <version version="2.9.1" state="Success" description="add global admin role" checksum="-1127757065" installed="2000-01-01T00:00:00Z"/>
          <version version="2.9.0" state="Success" description="add type to template" checksum="-756155225" installed="2000-01-01T00:00:00Z"/>
          <version version="2.8.4" state="Success" description="set resource bytes not null" checksum="665792793" installed="2000-01-01T00:00:00Z"/>
          <version version="2.8.3" state="Success" description="add repository digest" checksum="604994382" installed="2000-01-01T00:00:00Z"/>
          <version version="2.8.2" state="Success" description="alter sites granted" checksum="-2124797671" installed="2000-01-01T00:00:00Z"/>
          <version version="2.8.1" state="Success" description="add repository strict" checksum="-637161553" installed="2000-01-01T00:00:00Z"/>
          <version version="2.8" state="Success" description="add template" checksum="1443237131" installed="2000-01-01T00:00:00Z"/>
          <version version="2.7.1" state="Success" description="modify datetime" checksum="-238501285" installed="2000-01-01T00:00:00Z"/>
          <version version="2.7" state="Success" description="modify resource name" checksum="-410225045" installed="2000-01-01T00:00:00Z"/>
          <version version="2.6" state="Success" description="drop-site-parentId" checksum="-628397585" installed="2000-01-01T00:00:00Z"/>
          <version version="2.5" state="Success" description="add quartz sched time" checksum="-1887151531" installed="2000-01-01T00:00:00Z"/>
          <version version="2.4" state="Success" description="migrate to platform" checksum="-356840062" installed="2000-01-01T00:00:00Z"/>
          <version version="2.3" state="Success" description="add sites granted" checksum="562840097" installed="2000-01-01T00:00:00Z"/>
          <version version="2.2" state="Success" description="Add validation query column" checksum="-406328953" installed="2000-01-01T00:00:00Z"/>
          <version version="2.1" state="Success" description="Add active column" checksum="2085895145" installed="2000-01-01T00:00:00Z"/>
          <version version="2.0" state="Success" description="set subject email nullable" checksum="-200093527" installed="2000-01-01T00:00:00Z"/>
          <version version="1.9" state="Success" description="Add remote repository name" checksum="-1230423146" installed="2000-01-01T00:00:00Z"/>
          <version version="1.8" state="Success" description="Add managed column" checksum="1109092965" installed="2000-01-01T00:00:00Z"/>
          <version version="1.7" state="Success" description="modify property description" checksum="-242497654" installed="2000-01-01T00:00:00Z"/>
          <version version="1.6" state="Success" description="Add Min and MaxConnections" checksum="-1788286290" installed="2000-01-01T00:00:00Z"/>
          <version version="1.5" state="Success" description="Add plugin timestamp appngversion" checksum="1676943241" installed="2000-01-01T00:00:00Z"/>
          <version version="1.4" state="Success" description="Add DatabaseConnection" checksum="318992837" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3" state="Success" description="Set site folder" checksum="2024773474" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2" state="Success" description="Let PluginRepository name be unique" checksum="-743274501" installed="2000-01-01T00:00:00Z"/>
          <version version="1.1" state="Success" description="Quartz initial setup" checksum="1726445701" installed="2000-01-01T00:00:00Z"/>
          <version version="1.0" state="Success" description="appNG initial setup" checksum="-644756127" installed="2000-01-01T00:00:00Z"/>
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
        content-type: application/xml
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
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQ7bafyMQBAADEAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1iMGY4MS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1iMGY4MS1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        ZGF0YXNvdXJjZXM+PGRhdGFzb3VyY2UgdHlwZT0ibXlzcWwiLz48L2RhdGFzb3VyY2VzPjwvYXBwbGljYXRpb24+UEsDBBQAAAAA
        AAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcv
        c2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIiB4c2k6c2No
        ZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJpbmdm
        cmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsDBBQAAAAAAAAAIVCXRy5RLAAAACwAAAAYAAAA
        c3FsL215c3FsL1YxXzBfX2luaXQuc3FsY3JlYXRlIHRhYmxlIG5vdGUgKGlkIGludGVnZXIgcHJpbWFyeSBrZXkpOwpQSwECFAAU
        AAAAAAAAACFQ7bafyMQBAADEAQAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQAFAAAAAAAAAAhUNngnJzw
        AAAA8AAAAAkAAAAAAAAAAAAAAAAA8QEAAGJlYW5zLnhtbFBLAQIUABQAAAAAAAAAIVCXRy5RLAAAACwAAAAYAAAAAAAAAAAAAAAA
        AAgDAABzcWwvbXlzcWwvVjFfMF9faW5pdC5zcWxQSwUGAAAAAAMAAwC6AAAAagMAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJvdW5k
        YXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-b0f81-site" self="http://appng.invalid/appNGizer/site/contract-b0f81-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/database"/>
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
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="9" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app/database/">
         <links>
          <link name="application" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app"/>
         </links>
         <type>MYSQL</type>
         <user>site7app6</user>
         <password>{{server-hash-2}}</password>
         <dbVersion>-unknown-</dbVersion>
         <driver>com.mysql.jdbc.Driver</driver>
         <url>{{server-jdbc-url-2}}</url>
         <ok>false</ok>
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
      text: <!doctype html><html lang="en"><head><title>HTTP Status 406 – Not Acceptable</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 406 – Not Acceptable</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Description</b> The target resource does not have a current representation that would be acceptable to the user agent, according to the proactive negotiation header fields received in the request, and the server is unwilling to supply a default representation.</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
  - step: 9
    request:
      line: PUT /site/contract-b0f81-site/application/contract-b0f81-app/database
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app/database/" id="9">
         <links>
          <link self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app" name="application"/>
         </links>
         <type>MYSQL</type>
         <user>site7app6</user>
         <password/>
         <dbVersion>-unknown-</dbVersion>
         <driver>com.mysql.jdbc.Driver</driver>
         <url>{{server-jdbc-url-2}}</url>
         <ok>false</ok>
        </database>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 8
  - step: 10
    request:
      line: GET /site/contract-b0f81-site/database/9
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
      line: PUT /site/contract-b0f81-site/database/9
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app/database/" id="9">
         <links>
          <link self="http://appng.invalid/appNGizer/site/contract-b0f81-site/application/contract-b0f81-app" name="application"/>
         </links>
         <type>MYSQL</type>
         <user>site7app6</user>
         <password/>
         <dbVersion>-unknown-</dbVersion>
         <driver>com.mysql.jdbc.Driver</driver>
         <url>{{server-jdbc-url-2}}</url>
         <ok>false</ok>
        </database>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 8
  - step: 12
    request:
      line: DELETE /site/contract-b0f81-site/application/contract-b0f81-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b0f81-site/application
  - step: 13
    request:
      line: DELETE /site/contract-b0f81-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 14
    request:
      line: DELETE /application/contract-b0f81-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 15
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
