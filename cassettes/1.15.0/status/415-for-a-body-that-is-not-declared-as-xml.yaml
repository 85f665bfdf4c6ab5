formatVersion: 1
scenario: 415 for a body that is not declared as XML
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-repository" self="http://appng.invalid/appNGizer/repository/contract-4c1c0-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-4c1c0-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-4c1c0-repository/upload"/>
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
      line: POST /repository/contract-4c1c0-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTRjMWMwLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQfRH0Q/8CAAD/AgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC00YzFjMC1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC00YzFjMC1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPmNvbnRyYWN0LTRjMWMwLXJv
        bGU8L25hbWU+PGRlc2NyaXB0aW9uPlJvbGUgY29udHJhY3QtNGMxYzAtcm9sZTwvZGVzY3JpcHRpb24+PHBlcm1pc3Npb24gaWQ9
        ImNvbnRyYWN0LTRjMWMwLXBlcm1pc3Npb24iLz48L3JvbGU+PC9yb2xlcz48cGVybWlzc2lvbnM+PHBlcm1pc3Npb24gaWQ9ImNv
        bnRyYWN0LTRjMWMwLXBlcm1pc3Npb24iPlBlcm1pc3Npb24gY29udHJhY3QtNGMxYzAtcGVybWlzc2lvbjwvcGVybWlzc2lvbj48
        L3Blcm1pc3Npb25zPjxwcm9wZXJ0aWVzPjxwcm9wZXJ0eSBpZD0iY29udHJhY3QtNGMxYzAtcHJvcGVydHkiIGRlc2NyaXB0aW9u
        PSJQcm9wZXJ0eSBjb250cmFjdC00YzFjMC1wcm9wZXJ0eSI+ZGVmYXVsdDwvcHJvcGVydHk+PC9wcm9wZXJ0aWVzPjwvYXBwbGlj
        YXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmlu
        Z2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWlu
        c3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0
        cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQAFAAAAAAAAAAh
        UH0R9EP/AgAA/wIAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJ
        AAAAAAAAAAAAAAAAACwDAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAQwQAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJvdW5kYXJ5
        LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-app" self="http://appng.invalid/appNGizer/repository/contract-4c1c0-repository/contract-4c1c0-app/1.0.0/20200101-1200">
         <displayName>Application contract-4c1c0-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-4c1c0-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-app">
         <displayName>contract-4c1c0-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-app" self="http://appng.invalid/appNGizer/repository/contract-4c1c0-repository/contract-4c1c0-app/1.0.0/20200101-1200">
         <displayName>Application contract-4c1c0-app</displayName>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-site">
         <host>host-d91a9afe.invalid</host>
         <domain>http://127.218.27.155:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-site" self="http://appng.invalid/appNGizer/site/contract-4c1c0-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-4c1c0-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-4c1c0-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-4c1c0-site/database"/>
         </links>
         <host>host-d91a9afe.invalid</host>
         <domain>http://127.218.27.155:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/contract-4c1c0-site/application/contract-4c1c0-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-4c1c0-site/application/contract-4c1c0-app
  - step: 6
    request:
      line: POST /repository/contract-4c1c0-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTRjMWMwLWFwcDItMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUNKmGS+RAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtNGMxYzAtYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LTRjMWMwLWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVDSphkvkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-app2" self="http://appng.invalid/appNGizer/repository/contract-4c1c0-repository/contract-4c1c0-app2/1.0.0/20200101-1200">
         <displayName>Application contract-4c1c0-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 7
    request:
      line: POST /repository/contract-4c1c0-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTRjMWMwLWFwcDItMS4xLjAtMjAyMDAyMDItMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhULKEKF+RAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtNGMxYzAtYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LTRjMWMwLWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVCyhChfkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-app2" self="http://appng.invalid/appNGizer/repository/contract-4c1c0-repository/contract-4c1c0-app2/1.1.0/20200202-1200">
         <displayName>Application contract-4c1c0-app2</displayName>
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-property" self="http://appng.invalid/appNGizer/platform/property/contract-4c1c0-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 9
    request:
      line: POST /site/contract-4c1c0-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-property" self="http://appng.invalid/appNGizer/site/contract-4c1c0-site/property/contract-4c1c0-property">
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
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-group" self="http://appng.invalid/appNGizer/group/contract-4c1c0-group">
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-subject">
         <realName>A Subject</realName>
         <email>user-d8b2c5b5@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-subject" self="http://appng.invalid/appNGizer/subject/contract-4c1c0-subject">
         <realName>A Subject</realName>
         <email>user-d8b2c5b5@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 12
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 415 – Unsupported Media Type</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 415 – Unsupported Media Type</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Description</b> The origin server is refusing to service the request because the payload is in a format not supported by this method on the target resource.</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
  - step: 13
    request:
      line: PUT /platform/property/contract-4c1c0-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 14
    request:
      line: PUT /application/contract-4c1c0-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-app">
         <displayName>Other</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 15
    request:
      line: POST /application/contract-4c1c0-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 16
    request:
      line: PUT /application/contract-4c1c0-app/property/contract-4c1c0-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 17
    request:
      line: POST /application/contract-4c1c0-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-new-role">
         <application>contract-4c1c0-app</application>
         <permissions/>
        </role>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 18
    request:
      line: PUT /application/contract-4c1c0-app/role/contract-4c1c0-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-role">
         <application>contract-4c1c0-app</application>
         <permissions/>
        </role>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 19
    request:
      line: POST /application/contract-4c1c0-app/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-new-permission"/>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 20
    request:
      line: PUT /application/contract-4c1c0-app/permission/contract-4c1c0-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-permission"/>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 21
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-new-site">
         <host>host-f57de924.invalid</host>
         <domain>http://127.246.126.234:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 22
    request:
      line: PUT /site/contract-4c1c0-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-site">
         <host>host-d91a9afe.invalid</host>
         <domain>http://127.218.27.155:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 23
    request:
      line: POST /site/contract-4c1c0-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 24
    request:
      line: PUT /site/contract-4c1c0-site/property/contract-4c1c0-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 25
    request:
      line: PUT /site/contract-4c1c0-site/database/999999
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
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
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 26
    request:
      line: POST /site/contract-4c1c0-site/application/contract-4c1c0-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 27
    request:
      line: PUT /site/contract-4c1c0-site/application/contract-4c1c0-app/property/contract-4c1c0-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 28
    request:
      line: PUT /site/contract-4c1c0-site/application/contract-4c1c0-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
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
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 29
    request:
      line: PUT /site/contract-4c1c0-site/application/contract-4c1c0-app/grants
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: <grants xmlns="http://www.appng.org/schema/appngizer"/>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 30
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-new-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 31
    request:
      line: PUT /repository/contract-4c1c0-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 32
    request:
      line: PUT /repository/contract-4c1c0-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-app2">
         <displayName>contract-4c1c0-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 33
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-new-group">
         <description>A group</description>
        </group>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 34
    request:
      line: PUT /group/contract-4c1c0-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-group">
         <description>A group</description>
        </group>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 35
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-new-subject">
         <realName>A Subject</realName>
         <email>user-761c9908@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 36
    request:
      line: PUT /subject/contract-4c1c0-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-4c1c0-subject">
         <realName>A Subject</realName>
         <email>user-d8b2c5b5@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 415
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 12
  - step: 37
    request:
      line: DELETE /subject/contract-4c1c0-new-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 38
    request:
      line: DELETE /group/contract-4c1c0-new-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 39
    request:
      line: DELETE /application/contract-4c1c0-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 40
    request:
      line: DELETE /repository/contract-4c1c0-new-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 41
    request:
      line: DELETE /site/contract-4c1c0-new-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 42
    request:
      line: DELETE /platform/property/contract-4c1c0-new-property/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 43
    request:
      line: DELETE /subject/contract-4c1c0-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 44
    request:
      line: DELETE /group/contract-4c1c0-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 45
    request:
      line: DELETE /platform/property/contract-4c1c0-property/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 46
    request:
      line: DELETE /site/contract-4c1c0-site/application/contract-4c1c0-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-4c1c0-site/application
  - step: 47
    request:
      line: DELETE /site/contract-4c1c0-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 48
    request:
      line: DELETE /application/contract-4c1c0-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 49
    request:
      line: DELETE /repository/contract-4c1c0-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
