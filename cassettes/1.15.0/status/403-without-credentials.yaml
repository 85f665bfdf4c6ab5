formatVersion: 1
scenario: 403 without credentials
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-repository" self="http://appng.invalid/appNGizer/repository/contract-80737-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-80737-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-80737-repository/upload"/>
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
      line: POST /repository/contract-80737-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTgwNzM3LWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQCbz7ov8CAAD/AgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC04MDczNy1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC04MDczNy1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPmNvbnRyYWN0LTgwNzM3LXJv
        bGU8L25hbWU+PGRlc2NyaXB0aW9uPlJvbGUgY29udHJhY3QtODA3Mzctcm9sZTwvZGVzY3JpcHRpb24+PHBlcm1pc3Npb24gaWQ9
        ImNvbnRyYWN0LTgwNzM3LXBlcm1pc3Npb24iLz48L3JvbGU+PC9yb2xlcz48cGVybWlzc2lvbnM+PHBlcm1pc3Npb24gaWQ9ImNv
        bnRyYWN0LTgwNzM3LXBlcm1pc3Npb24iPlBlcm1pc3Npb24gY29udHJhY3QtODA3MzctcGVybWlzc2lvbjwvcGVybWlzc2lvbj48
        L3Blcm1pc3Npb25zPjxwcm9wZXJ0aWVzPjxwcm9wZXJ0eSBpZD0iY29udHJhY3QtODA3MzctcHJvcGVydHkiIGRlc2NyaXB0aW9u
        PSJQcm9wZXJ0eSBjb250cmFjdC04MDczNy1wcm9wZXJ0eSI+ZGVmYXVsdDwvcHJvcGVydHk+PC9wcm9wZXJ0aWVzPjwvYXBwbGlj
        YXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmlu
        Z2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWlu
        c3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0
        cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQAFAAAAAAAAAAh
        UAm8+6L/AgAA/wIAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJ
        AAAAAAAAAAAAAAAAACwDAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAQwQAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJvdW5kYXJ5
        LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-app" self="http://appng.invalid/appNGizer/repository/contract-80737-repository/contract-80737-app/1.0.0/20200101-1200">
         <displayName>Application contract-80737-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-80737-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-app">
         <displayName>contract-80737-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-app" self="http://appng.invalid/appNGizer/repository/contract-80737-repository/contract-80737-app/1.0.0/20200101-1200">
         <displayName>Application contract-80737-app</displayName>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-site">
         <host>host-e96dc98c.invalid</host>
         <domain>http://127.234.110.202:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-site" self="http://appng.invalid/appNGizer/site/contract-80737-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-80737-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-80737-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-80737-site/database"/>
         </links>
         <host>host-e96dc98c.invalid</host>
         <domain>http://127.234.110.202:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/contract-80737-site/application/contract-80737-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-80737-site/application/contract-80737-app
  - step: 6
    request:
      line: POST /repository/contract-80737-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTgwNzM3LWFwcDItMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhULqw/UWRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtODA3MzctYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LTgwNzM3LWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVC6sP1FkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-app2" self="http://appng.invalid/appNGizer/repository/contract-80737-repository/contract-80737-app2/1.0.0/20200101-1200">
         <displayName>Application contract-80737-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 7
    request:
      line: POST /repository/contract-80737-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTgwNzM3LWFwcDItMS4xLjAtMjAyMDAyMDItMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUNqSzDWRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtODA3MzctYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LTgwNzM3LWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVDaksw1kQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-app2" self="http://appng.invalid/appNGizer/repository/contract-80737-repository/contract-80737-app2/1.1.0/20200202-1200">
         <displayName>Application contract-80737-app2</displayName>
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-property" self="http://appng.invalid/appNGizer/platform/property/contract-80737-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 9
    request:
      line: POST /site/contract-80737-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-property" self="http://appng.invalid/appNGizer/site/contract-80737-site/property/contract-80737-property">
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
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-group" self="http://appng.invalid/appNGizer/group/contract-80737-group">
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-subject">
         <realName>A Subject</realName>
         <email>user-5b43edc4@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-subject" self="http://appng.invalid/appNGizer/subject/contract-80737-subject">
         <realName>A Subject</realName>
         <email>user-5b43edc4@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 12
    request:
      line: GET /platform
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 403 – Forbidden</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 403 – Forbidden</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Message</b> Please authenticate first!</p><p><b>Description</b> The server understood the request but refuses to authorize it.</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
  - step: 13
    request:
      line: GET /platform/system
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-2}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 14
    request:
      line: GET /platform/environment
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-3}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 15
    request:
      line: GET /platform/database
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-4}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 16
    request:
      line: POST /platform/database/initialize
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-5}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 17
    request:
      line: GET /platform/property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-6}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 18
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-7}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 19
    request:
      line: GET /platform/property/contract-80737-property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-8}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 20
    request:
      line: PUT /platform/property/contract-80737-property
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-9}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 21
    request:
      line: GET /application
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-10}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 22
    request:
      line: GET /application/contract-80737-app
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-11}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 23
    request:
      line: PUT /application/contract-80737-app
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-app">
         <displayName>Other</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-12}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 24
    request:
      line: GET /application/contract-80737-app/property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-13}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 25
    request:
      line: POST /application/contract-80737-app/property
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-14}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 26
    request:
      line: GET /application/contract-80737-app/property/contract-80737-property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-15}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 27
    request:
      line: PUT /application/contract-80737-app/property/contract-80737-property
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-16}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 28
    request:
      line: GET /application/contract-80737-app/role
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-17}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 29
    request:
      line: POST /application/contract-80737-app/role
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-new-role">
         <application>contract-80737-app</application>
         <permissions/>
        </role>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-18}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 30
    request:
      line: GET /application/contract-80737-app/role/contract-80737-role
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-19}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 31
    request:
      line: PUT /application/contract-80737-app/role/contract-80737-role
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-role">
         <application>contract-80737-app</application>
         <permissions/>
        </role>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-20}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 32
    request:
      line: GET /application/contract-80737-app/permission
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-21}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 33
    request:
      line: POST /application/contract-80737-app/permission
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-new-permission"/>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-22}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 34
    request:
      line: GET /application/contract-80737-app/permission/contract-80737-permission
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-23}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 35
    request:
      line: PUT /application/contract-80737-app/permission/contract-80737-permission
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-permission"/>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-24}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 36
    request:
      line: GET /site
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-25}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 37
    request:
      line: POST /site
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-new-site">
         <host>host-462fb0a0.invalid</host>
         <domain>http://127.71.48.177:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-26}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 38
    request:
      line: GET /site/contract-80737-site
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-27}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 39
    request:
      line: PUT /site/contract-80737-site
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-site">
         <host>host-e96dc98c.invalid</host>
         <domain>http://127.234.110.202:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-28}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 40
    request:
      line: PUT /site/contract-80737-site/reload
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-29}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 41
    request:
      line: GET /site/contract-80737-site/property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-30}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 42
    request:
      line: POST /site/contract-80737-site/property
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-31}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 43
    request:
      line: GET /site/contract-80737-site/property/contract-80737-property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-32}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 44
    request:
      line: PUT /site/contract-80737-site/property/contract-80737-property
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-33}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 45
    request:
      line: GET /site/contract-80737-site/database
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-34}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 46
    request:
      line: GET /site/contract-80737-site/database/999999
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-35}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 47
    request:
      line: PUT /site/contract-80737-site/database/999999
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer">
         <type>HSQL</type>
         <user>none</user>
         <password/>
         <dbVersion/>
         <driver>none</driver>
         <url/>
         <ok>true</ok>
        </database>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-36}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 48
    request:
      line: GET /site/contract-80737-site/application
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-37}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 49
    request:
      line: GET /site/contract-80737-site/application/contract-80737-app
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-38}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 50
    request:
      line: POST /site/contract-80737-site/application/contract-80737-app
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-39}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 51
    request:
      line: GET /site/contract-80737-site/application/contract-80737-app/property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-40}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 52
    request:
      line: POST /site/contract-80737-site/application/contract-80737-app/property
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-41}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 53
    request:
      line: GET /site/contract-80737-site/application/contract-80737-app/property/contract-80737-property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-42}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 54
    request:
      line: PUT /site/contract-80737-site/application/contract-80737-app/property/contract-80737-property
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-43}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 55
    request:
      line: GET /site/contract-80737-site/application/contract-80737-app/database
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-44}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 56
    request:
      line: PUT /site/contract-80737-site/application/contract-80737-app/database
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer">
         <type>HSQL</type>
         <user>none</user>
         <password/>
         <dbVersion/>
         <driver>none</driver>
         <url/>
         <ok>true</ok>
        </database>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-45}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 57
    request:
      line: GET /site/contract-80737-site/application/contract-80737-app/grants
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-46}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 58
    request:
      line: PUT /site/contract-80737-site/application/contract-80737-app/grants
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: <grants xmlns="http://www.appng.org/schema/appngizer"/>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-47}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 59
    request:
      line: GET /repository
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-48}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 60
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-new-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-49}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 61
    request:
      line: GET /repository/contract-80737-repository
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-50}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 62
    request:
      line: PUT /repository/contract-80737-repository
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-51}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 63
    request:
      line: PUT /repository/contract-80737-repository/install
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-app2">
         <displayName>contract-80737-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-52}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 64
    request:
      line: POST /repository/contract-80737-repository/upload
      headers:
        accept: '*/*'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTgwNzM3LW5ldy1wYWNrYWdlLTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVu
        dC1UeXBlOiBhcHBsaWNhdGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVAKctphnwEAAJ8BAAAPAAAAYXBwbGljYXRpb24ueG1sPGFw
        cGxpY2F0aW9uIHhtbG5zPSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LTgw
        NzM3LW5ldy1wYWNrYWdlPC9uYW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtODA3MzctbmV3LXBhY2thZ2U8
        L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3Jp
        cHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1w
        PjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVy
        bWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnht
        bDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRw
        Oi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmlu
        Z2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3By
        aW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAAIVAKctphnwEAAJ8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54
        bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAADMAQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAOMC
        AAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-53}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 65
    request:
      line: GET /repository/contract-80737-repository/contract-80737-app2
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-54}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 66
    request:
      line: GET /repository/contract-80737-repository/contract-80737-app2/1.0.0/20200101-1200
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-55}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 67
    request:
      line: GET /group
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-56}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 68
    request:
      line: POST /group
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-new-group">
         <description>A group</description>
        </group>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-57}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 69
    request:
      line: GET /group/contract-80737-group
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-58}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 70
    request:
      line: PUT /group/contract-80737-group
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-group">
         <description>A group</description>
        </group>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-59}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 71
    request:
      line: GET /subject
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-60}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 72
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-new-subject">
         <realName>A Subject</realName>
         <email>user-43bece33@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-61}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 73
    request:
      line: GET /subject/contract-80737-subject
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-62}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 74
    request:
      line: PUT /subject/contract-80737-subject
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-80737-subject">
         <realName>A Subject</realName>
         <email>user-5b43edc4@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-63}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 75
    request:
      line: DELETE /subject/contract-80737-subject
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-64}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 76
    request:
      line: DELETE /group/contract-80737-group
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-65}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 77
    request:
      line: DELETE /repository/contract-80737-repository
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-66}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 78
    request:
      line: DELETE /site/contract-80737-site/application/contract-80737-app/property/contract-80737-property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-67}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 79
    request:
      line: DELETE /site/contract-80737-site/application/contract-80737-app
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-68}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 80
    request:
      line: DELETE /site/contract-80737-site/property/contract-80737-property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-69}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 81
    request:
      line: DELETE /site/contract-80737-site
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-70}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 82
    request:
      line: DELETE /application/contract-80737-app/permission/contract-80737-permission
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-71}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 83
    request:
      line: DELETE /application/contract-80737-app/role/contract-80737-role
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-72}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 84
    request:
      line: DELETE /application/contract-80737-app/property/contract-80737-property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-73}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 85
    request:
      line: DELETE /application/contract-80737-app
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-74}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 86
    request:
      line: DELETE /platform/property/contract-80737-property
      headers:
        accept: '*/*'
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-75}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 87
    request:
      line: DELETE /subject/contract-80737-new-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 88
    request:
      line: DELETE /group/contract-80737-new-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 89
    request:
      line: DELETE /application/contract-80737-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 90
    request:
      line: DELETE /repository/contract-80737-new-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 91
    request:
      line: DELETE /site/contract-80737-new-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 92
    request:
      line: DELETE /platform/property/contract-80737-new-property/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 93
    request:
      line: DELETE /subject/contract-80737-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 94
    request:
      line: DELETE /group/contract-80737-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 95
    request:
      line: DELETE /platform/property/contract-80737-property/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 96
    request:
      line: DELETE /site/contract-80737-site/application/contract-80737-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-80737-site/application
  - step: 97
    request:
      line: DELETE /site/contract-80737-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 98
    request:
      line: DELETE /application/contract-80737-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 99
    request:
      line: DELETE /repository/contract-80737-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
