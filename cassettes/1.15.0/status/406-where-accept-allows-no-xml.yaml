formatVersion: 1
scenario: 406 where Accept allows no XML
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-repository" self="http://appng.invalid/appNGizer/repository/contract-81564-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-81564-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-81564-repository/upload"/>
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
  - step: 2
    request:
      line: POST /repository/contract-81564-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTgxNTY0LWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQ2xd1f/8CAAD/AgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC04MTU2NC1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC04MTU2NC1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPmNvbnRyYWN0LTgxNTY0LXJv
        bGU8L25hbWU+PGRlc2NyaXB0aW9uPlJvbGUgY29udHJhY3QtODE1NjQtcm9sZTwvZGVzY3JpcHRpb24+PHBlcm1pc3Npb24gaWQ9
        ImNvbnRyYWN0LTgxNTY0LXBlcm1pc3Npb24iLz48L3JvbGU+PC9yb2xlcz48cGVybWlzc2lvbnM+PHBlcm1pc3Npb24gaWQ9ImNv
        bnRyYWN0LTgxNTY0LXBlcm1pc3Npb24iPlBlcm1pc3Npb24gY29udHJhY3QtODE1NjQtcGVybWlzc2lvbjwvcGVybWlzc2lvbj48
        L3Blcm1pc3Npb25zPjxwcm9wZXJ0aWVzPjxwcm9wZXJ0eSBpZD0iY29udHJhY3QtODE1NjQtcHJvcGVydHkiIGRlc2NyaXB0aW9u
        PSJQcm9wZXJ0eSBjb250cmFjdC04MTU2NC1wcm9wZXJ0eSI+ZGVmYXVsdDwvcHJvcGVydHk+PC9wcm9wZXJ0aWVzPjwvYXBwbGlj
        YXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmlu
        Z2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWlu
        c3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0
        cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQAFAAAAAAAAAAh
        UNsXdX//AgAA/wIAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJ
        AAAAAAAAAAAAAAAAACwDAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAQwQAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJvdW5kYXJ5
        LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-app" self="http://appng.invalid/appNGizer/repository/contract-81564-repository/contract-81564-app/1.0.0/20200101-1200">
         <displayName>Application contract-81564-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-81564-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-app">
         <displayName>contract-81564-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-app" self="http://appng.invalid/appNGizer/repository/contract-81564-repository/contract-81564-app/1.0.0/20200101-1200">
         <displayName>Application contract-81564-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-site">
         <host>host-2f2f2263.invalid</host>
         <domain>http://127.48.48.35:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-site" self="http://appng.invalid/appNGizer/site/contract-81564-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-81564-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-81564-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-81564-site/database"/>
         </links>
         <host>host-2f2f2263.invalid</host>
         <domain>http://127.48.48.35:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/contract-81564-site/application/contract-81564-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-81564-site/application/contract-81564-app
  - step: 6
    request:
      line: POST /repository/contract-81564-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTgxNTY0LWFwcDItMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUOONQIuRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtODE1NjQtYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LTgxNTY0LWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVDjjUCLkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-app2" self="http://appng.invalid/appNGizer/repository/contract-81564-repository/contract-81564-app2/1.0.0/20200101-1200">
         <displayName>Application contract-81564-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 7
    request:
      line: POST /repository/contract-81564-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTgxNTY0LWFwcDItMS4xLjAtMjAyMDAyMDItMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUIOvcfuRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtODE1NjQtYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LTgxNTY0LWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVCDr3H7kQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-app2" self="http://appng.invalid/appNGizer/repository/contract-81564-repository/contract-81564-app2/1.1.0/20200202-1200">
         <displayName>Application contract-81564-app2</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 8
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-property" self="http://appng.invalid/appNGizer/platform/property/contract-81564-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 9
    request:
      line: POST /site/contract-81564-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-property" self="http://appng.invalid/appNGizer/site/contract-81564-site/property/contract-81564-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 10
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-group" self="http://appng.invalid/appNGizer/group/contract-81564-group">
         <description>A group</description>
         <roles/>
        </group>
  - step: 11
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-subject">
         <realName>A Subject</realName>
         <email>user-beec0bb1@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-subject" self="http://appng.invalid/appNGizer/subject/contract-81564-subject">
         <realName>A Subject</realName>
         <email>user-beec0bb1@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 12
    request:
      line: GET /
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 406 – Not Acceptable</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 406 – Not Acceptable</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Description</b> The target resource does not have a current representation that would be acceptable to the user agent, according to the proactive negotiation header fields received in the request, and the server is unwilling to supply a default representation.</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
  - step: 13
    request:
      line: POST /
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: text/plain; charset=UTF-8
      text: '{{secret}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 14
    request:
      line: GET /platform
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 15
    request:
      line: GET /platform/system
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 16
    request:
      line: GET /platform/environment
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 17
    request:
      line: GET /platform/database
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 18
    request:
      line: POST /platform/database/initialize
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 19
    request:
      line: GET /platform/property
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 20
    request:
      line: POST /platform/property
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 21
    request:
      line: GET /platform/property/contract-81564-property
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 22
    request:
      line: PUT /platform/property/contract-81564-property
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 23
    request:
      line: GET /application
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 24
    request:
      line: GET /application/contract-81564-app
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 25
    request:
      line: PUT /application/contract-81564-app
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-app">
         <displayName>Other</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 26
    request:
      line: GET /application/contract-81564-app/property
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 27
    request:
      line: POST /application/contract-81564-app/property
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 28
    request:
      line: GET /application/contract-81564-app/property/contract-81564-property
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 29
    request:
      line: PUT /application/contract-81564-app/property/contract-81564-property
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 30
    request:
      line: GET /application/contract-81564-app/role
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 31
    request:
      line: POST /application/contract-81564-app/role
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-new-role">
         <application>contract-81564-app</application>
         <permissions/>
        </role>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 32
    request:
      line: GET /application/contract-81564-app/role/contract-81564-role
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 33
    request:
      line: PUT /application/contract-81564-app/role/contract-81564-role
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-role">
         <application>contract-81564-app</application>
         <permissions/>
        </role>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 34
    request:
      line: GET /application/contract-81564-app/permission
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 35
    request:
      line: POST /application/contract-81564-app/permission
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-new-permission"/>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 36
    request:
      line: GET /application/contract-81564-app/permission/contract-81564-permission
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 37
    request:
      line: PUT /application/contract-81564-app/permission/contract-81564-permission
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-permission"/>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 38
    request:
      line: GET /site
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 39
    request:
      line: POST /site
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-new-site">
         <host>host-c234d9ce.invalid</host>
         <domain>http://127.195.53.218:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 40
    request:
      line: GET /site/contract-81564-site
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 41
    request:
      line: PUT /site/contract-81564-site
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-site">
         <host>host-2f2f2263.invalid</host>
         <domain>http://127.48.48.35:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 42
    request:
      line: GET /site/contract-81564-site/property
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 43
    request:
      line: POST /site/contract-81564-site/property
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 44
    request:
      line: GET /site/contract-81564-site/property/contract-81564-property
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 45
    request:
      line: PUT /site/contract-81564-site/property/contract-81564-property
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 46
    request:
      line: GET /site/contract-81564-site/database
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 47
    request:
      line: GET /site/contract-81564-site/application
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 48
    request:
      line: GET /site/contract-81564-site/application/contract-81564-app
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 49
    request:
      line: GET /site/contract-81564-site/application/contract-81564-app/property
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 50
    request:
      line: POST /site/contract-81564-site/application/contract-81564-app/property
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 51
    request:
      line: GET /site/contract-81564-site/application/contract-81564-app/property/contract-81564-property
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 52
    request:
      line: PUT /site/contract-81564-site/application/contract-81564-app/property/contract-81564-property
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 53
    request:
      line: GET /site/contract-81564-site/application/contract-81564-app/grants
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 54
    request:
      line: PUT /site/contract-81564-site/application/contract-81564-app/grants
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: <grants xmlns="http://www.appng.org/schema/appngizer"/>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 55
    request:
      line: GET /repository
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 56
    request:
      line: POST /repository
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-new-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 57
    request:
      line: GET /repository/contract-81564-repository
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 58
    request:
      line: PUT /repository/contract-81564-repository
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 59
    request:
      line: PUT /repository/contract-81564-repository/install
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-app2">
         <displayName>contract-81564-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 60
    request:
      line: POST /repository/contract-81564-repository/upload
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTgxNTY0LW5ldy1wYWNrYWdlLTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVu
        dC1UeXBlOiBhcHBsaWNhdGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVCZ2stWnwEAAJ8BAAAPAAAAYXBwbGljYXRpb24ueG1sPGFw
        cGxpY2F0aW9uIHhtbG5zPSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LTgx
        NTY0LW5ldy1wYWNrYWdlPC9uYW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtODE1NjQtbmV3LXBhY2thZ2U8
        L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3Jp
        cHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1w
        PjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVy
        bWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnht
        bDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRw
        Oi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmlu
        Z2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3By
        aW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAAIVCZ2stWnwEAAJ8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54
        bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAADMAQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAOMC
        AAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 61
    request:
      line: GET /repository/contract-81564-repository/contract-81564-app2
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 62
    request:
      line: GET /repository/contract-81564-repository/contract-81564-app2/1.0.0/20200101-1200
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 63
    request:
      line: GET /group
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 64
    request:
      line: POST /group
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-new-group">
         <description>A group</description>
        </group>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 65
    request:
      line: GET /group/contract-81564-group
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 66
    request:
      line: PUT /group/contract-81564-group
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-group">
         <description>A group</description>
        </group>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 67
    request:
      line: GET /subject
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 68
    request:
      line: POST /subject
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-new-subject">
         <realName>A Subject</realName>
         <email>user-3ee5c300@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 69
    request:
      line: GET /subject/contract-81564-subject
      headers:
        accept: image/png
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 70
    request:
      line: PUT /subject/contract-81564-subject
      headers:
        accept: image/png
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-81564-subject">
         <realName>A Subject</realName>
         <email>user-beec0bb1@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 71
    request:
      line: DELETE /subject/contract-81564-new-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 72
    request:
      line: DELETE /group/contract-81564-new-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 73
    request:
      line: DELETE /application/contract-81564-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 74
    request:
      line: DELETE /repository/contract-81564-new-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
  - step: 75
    request:
      line: DELETE /site/contract-81564-new-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 76
    request:
      line: DELETE /platform/property/contract-81564-new-property/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 77
    request:
      line: DELETE /subject/contract-81564-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 78
    request:
      line: DELETE /group/contract-81564-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 79
    request:
      line: DELETE /platform/property/contract-81564-property/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 80
    request:
      line: DELETE /site/contract-81564-site/application/contract-81564-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-81564-site/application
  - step: 81
    request:
      line: DELETE /site/contract-81564-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 82
    request:
      line: DELETE /application/contract-81564-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 83
    request:
      line: DELETE /repository/contract-81564-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
