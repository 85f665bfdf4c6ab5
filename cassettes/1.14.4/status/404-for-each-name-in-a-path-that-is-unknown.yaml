formatVersion: 1
scenario: 404 for each name in a path that is unknown
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-repository" self="http://appng.invalid/appNGizer/repository/contract-a4ffe-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-a4ffe-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-a4ffe-repository/upload"/>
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
      line: POST /repository/contract-a4ffe-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWE0ZmZlLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQQQRE3P8CAAD/AgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1hNGZmZS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1hNGZmZS1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPmNvbnRyYWN0LWE0ZmZlLXJv
        bGU8L25hbWU+PGRlc2NyaXB0aW9uPlJvbGUgY29udHJhY3QtYTRmZmUtcm9sZTwvZGVzY3JpcHRpb24+PHBlcm1pc3Npb24gaWQ9
        ImNvbnRyYWN0LWE0ZmZlLXBlcm1pc3Npb24iLz48L3JvbGU+PC9yb2xlcz48cGVybWlzc2lvbnM+PHBlcm1pc3Npb24gaWQ9ImNv
        bnRyYWN0LWE0ZmZlLXBlcm1pc3Npb24iPlBlcm1pc3Npb24gY29udHJhY3QtYTRmZmUtcGVybWlzc2lvbjwvcGVybWlzc2lvbj48
        L3Blcm1pc3Npb25zPjxwcm9wZXJ0aWVzPjxwcm9wZXJ0eSBpZD0iY29udHJhY3QtYTRmZmUtcHJvcGVydHkiIGRlc2NyaXB0aW9u
        PSJQcm9wZXJ0eSBjb250cmFjdC1hNGZmZS1wcm9wZXJ0eSI+ZGVmYXVsdDwvcHJvcGVydHk+PC9wcm9wZXJ0aWVzPjwvYXBwbGlj
        YXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmlu
        Z2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWlu
        c3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0
        cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQAFAAAAAAAAAAh
        UEEERNz/AgAA/wIAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJ
        AAAAAAAAAAAAAAAAACwDAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAQwQAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJvdW5kYXJ5
        LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-app" self="http://appng.invalid/appNGizer/repository/contract-a4ffe-repository/contract-a4ffe-app/1.0.0/20200101-1200">
         <displayName>Application contract-a4ffe-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-a4ffe-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-app">
         <displayName>contract-a4ffe-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-app" self="http://appng.invalid/appNGizer/repository/contract-a4ffe-repository/contract-a4ffe-app/1.0.0/20200101-1200">
         <displayName>Application contract-a4ffe-app</displayName>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-site">
         <host>host-a4523c27.invalid</host>
         <domain>http://127.165.83.61:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-site" self="http://appng.invalid/appNGizer/site/contract-a4ffe-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-a4ffe-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-a4ffe-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-a4ffe-site/database"/>
         </links>
         <host>host-a4523c27.invalid</host>
         <domain>http://127.165.83.61:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/contract-a4ffe-site/application/contract-a4ffe-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-a4ffe-site/application/contract-a4ffe-app
  - step: 6
    request:
      line: POST /repository/contract-a4ffe-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWE0ZmZlLWFwcDItMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUDJE+LaRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYTRmZmUtYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWE0ZmZlLWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVAyRPi2kQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-app2" self="http://appng.invalid/appNGizer/repository/contract-a4ffe-repository/contract-a4ffe-app2/1.0.0/20200101-1200">
         <displayName>Application contract-a4ffe-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 7
    request:
      line: POST /repository/contract-a4ffe-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWE0ZmZlLWFwcDItMS4xLjAtMjAyMDAyMDItMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUFJmycaRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYTRmZmUtYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWE0ZmZlLWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVBSZsnGkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-app2" self="http://appng.invalid/appNGizer/repository/contract-a4ffe-repository/contract-a4ffe-app2/1.1.0/20200202-1200">
         <displayName>Application contract-a4ffe-app2</displayName>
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-property" self="http://appng.invalid/appNGizer/platform/property/contract-a4ffe-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 9
    request:
      line: POST /site/contract-a4ffe-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-property" self="http://appng.invalid/appNGizer/site/contract-a4ffe-site/property/contract-a4ffe-property">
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
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-group" self="http://appng.invalid/appNGizer/group/contract-a4ffe-group">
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-subject">
         <realName>A Subject</realName>
         <email>user-c5dfb57d@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-subject" self="http://appng.invalid/appNGizer/subject/contract-a4ffe-subject">
         <realName>A Subject</realName>
         <email>user-c5dfb57d@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 12
    request:
      line: GET /platform/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 13
    request:
      line: PUT /platform/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 14
    request:
      line: GET /application/contract-a4ffe-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 15
    request:
      line: PUT /application/contract-a4ffe-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-app">
         <displayName>Other</displayName>
         <core>false</core>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
    response:
      status: 404
  - step: 16
    request:
      line: GET /application/contract-a4ffe-unknown-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/property">
         <property name="applicationDir" self="http://appng.invalid/appNGizer/platform/property/applicationDir">
          <value>/applications</value>
          <defaultValue>/applications</defaultValue>
          <description>The folder used for installing file-based-applications, relative to the webapp-root</description>
         </property>
         <property name="cacheApplicationFolder" self="http://appng.invalid/appNGizer/platform/property/cacheApplicationFolder">
          <value>application</value>
          <defaultValue>application</defaultValue>
          <description>The folder for the application-cache, relative to platform.cacheFolder. Applications might use this folder to cache temporary data.</description>
         </property>
         <property name="cacheFolder" self="http://appng.invalid/appNGizer/platform/property/cacheFolder">
          <value>cache</value>
          <defaultValue>cache</defaultValue>
          <description>The cache folder, relative to WEB-INF. Contains the platform.cacheFolder and the platform.cacheApplicationFolder.</description>
         </property>
         <property name="cacheImageFolder" self="http://appng.invalid/appNGizer/platform/property/cacheImageFolder">
          <value>image</value>
          <defaultValue>image</defaultValue>
          <description>The folder used for caching images, within the application-cache</description>
         </property>
         <property name="cachePlatformFolder" self="http://appng.invalid/appNGizer/platform/property/cachePlatformFolder">
          <value>platform</value>
          <defaultValue>platform</defaultValue>
          <description>The folder for the platform-cache, relative to platform.cacheFolder. The platform cache is used by appNG to cache application resources.</description>
         </property>
         <property name="contract-a4ffe-property" self="http://appng.invalid/appNGizer/platform/property/contract-a4ffe-property">
          <value>value</value>
          <defaultValue>default</defaultValue>
         </property>
         <property name="csrfFilterEnabled" self="http://appng.invalid/appNGizer/platform/property/csrfFilterEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable a filter preventing CSRF-attacks</description>
         </property>
         <property name="databaseValidationPeriod" self="http://appng.invalid/appNGizer/platform/property/databaseValidationPeriod">
          <value>15</value>
          <defaultValue>15</defaultValue>
          <description>The idle database connection test period in minutes. If a database connection remains idle for the specified time, the validation query defined in the database connection will be sent to prevent a database connection timeout.</description>
         </property>
         <property name="defaultTemplate" self="http://appng.invalid/appNGizer/platform/property/defaultTemplate">
          <value>appng</value>
          <defaultValue>appng</defaultValue>
          <description>The name of the default template to use (must be a folder located under platform.templateFolder)</description>
         </property>
         <property name="devMode" self="http://appng.invalid/appNGizer/platform/property/devMode">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Disable for production use. If enabled, XML and XSL resources will be written to the cache directory. If disabled, XML and XSL resources will be cached in memory.</description>
         </property>
         <property name="ehcacheConfig" self="http://appng.invalid/appNGizer/platform/property/ehcacheConfig">
          <value>WEB-INF/conf/ehcache.xml</value>
          <defaultValue>WEB-INF/conf/ehcache.xml</defaultValue>
          <description>The global page cache configuration using the Ehcache XML configuration format. This cache is used to cache HTTP responses.</description>
         </property>
         <property name="encoding" self="http://appng.invalid/appNGizer/platform/property/encoding">
          <value>UTF-8</value>
          <defaultValue>UTF-8</defaultValue>
          <description>The charset/encoding used for http-responses.</description>
         </property>
         <property name="filebasedDeployment" self="http://appng.invalid/appNGizer/platform/property/filebasedDeployment">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Set to 'true' if applications should be deployed to the local filesystem, 'false' otherwise.</description>
         </property>
         <property name="formatOutput" self="http://appng.invalid/appNGizer/platform/property/formatOutput">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Disable for production use. If enabled, debugging is easier, but Textarea values are formatted wrong.</description>
         </property>
         <property name="imageMagickPath" self="http://appng.invalid/appNGizer/platform/property/imageMagickPath">
          <value>/usr/bin</value>
          <defaultValue>/usr/bin</defaultValue>
          <description>The path to the ImageMagick executable</description>
         </property>
         <property name="jspFileType" self="http://appng.invalid/appNGizer/platform/property/jspFileType">
          <value>jsp</value>
          <defaultValue>jsp</defaultValue>
          <description>The file-extension for JSP-files.</description>
         </property>
         <property name="locale" self="http://appng.invalid/appNGizer/platform/property/locale">
          <value>en</value>
          <defaultValue>en</defaultValue>
          <description>The default locale for the site. Use one of java.util.Locale.getAvailableLocales()</description>
         </property>
         <property name="logfile" self="http://appng.invalid/appNGizer/platform/property/logfile">
          <value>appNG.log</value>
          <defaultValue>appNG.log</defaultValue>
          <description>The name of the logfile generated by appNG</description>
         </property>
         <property name="mailDisabled" self="http://appng.invalid/appNGizer/platform/property/mailDisabled">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Set to 'true' to disable mailing and log the e-mails instead.</description>
         </property>
         <property name="mailHost" self="http://appng.invalid/appNGizer/platform/property/mailHost">
          <value>localhost</value>
          <defaultValue>localhost</defaultValue>
          <description>The mail-host to use.</description>
         </property>
         <property name="mailPort" self="http://appng.invalid/appNGizer/platform/property/mailPort">
          <value>25</value>
          <defaultValue>25</defaultValue>
          <description>The mail-port to use</description>
         </property>
         <property name="manageDatabases" self="http://appng.invalid/appNGizer/platform/property/manageDatabases">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>If set to 'true', appNG will manage the databases (create schemas and users) required by the applications.</description>
         </property>
         <property name="maxUploadSize" self="http://appng.invalid/appNGizer/platform/property/maxUploadSize">
          <value>31457280</value>
          <defaultValue>31457280</defaultValue>
          <description>The maximum size for file uploads in bytes</description>
         </property>
         <property name="mdcEnabled" self="http://appng.invalid/appNGizer/platform/property/mdcEnabled">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Set to 'true' to enable support for Mapped Diagnostic Context (MDC) Logging.</description>
         </property>
         <property name="messagingEnabled" self="http://appng.invalid/appNGizer/platform/property/messagingEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable cluster messaging</description>
         </property>
         <property name="messagingGroupAddress" self="http://appng.invalid/appNGizer/platform/property/messagingGroupAddress">
          <value>224.2.2.4</value>
          <defaultValue>224.2.2.4</defaultValue>
          <description>The multicast address used for messaging</description>
         </property>
         <property name="messagingGroupPort" self="http://appng.invalid/appNGizer/platform/property/messagingGroupPort">
          <value>4000</value>
          <defaultValue>4000</defaultValue>
          <description>The port used for multicast messaging</description>
         </property>
         <property name="messagingReceiver" self="http://appng.invalid/appNGizer/platform/property/messagingReceiver">
          <value>org.appng.core.controller.messaging.MulticastReceiver</value>
          <defaultValue>org.appng.core.controller.messaging.MulticastReceiver</defaultValue>
          <description>Define messaging implementation by referring class name. Default method is multicast </description>
         </property>
         <property name="monitorPerformance" self="http://appng.invalid/appNGizer/platform/property/monitorPerformance">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable performance monitoring for the target XML</description>
         </property>
         <property name="passwordPolicyErrorMessageKey" self="http://appng.invalid/appNGizer/platform/property/passwordPolicyErrorMessageKey">
          <value>DefaultPasswordPolicy.errorMessage</value>
          <defaultValue>DefaultPasswordPolicy.errorMessage</defaultValue>
          <description>The resource-bundle key (for messages-core) for the message which is being displayed when the password does not match the policy.</description>
         </property>
         <property name="passwordPolicyRegEx" self="http://appng.invalid/appNGizer/platform/property/passwordPolicyRegEx">
          <value>[\S]{6,64}</value>
          <defaultValue>[\S]{6,64}</defaultValue>
          <description>A regular expression describing the password-policy</description>
         </property>
         <property name="platformRootPath" self="http://appng.invalid/appNGizer/platform/property/platformRootPath">
          <value>/_server_/webapps/ROOT/</value>
          <defaultValue>/_server_/webapps/ROOT/</defaultValue>
          <description>The absolute root-path of the platform</description>
         </property>
         <property clob="true" name="repositoryCert" self="http://appng.invalid/appNGizer/platform/property/repositoryCert">
          <value></value>
          <description>The certificate to use when verifying a signed remote repository (PEM format)</description>
         </property>
         <property name="repositoryDefaultDigest" self="http://appng.invalid/appNGizer/platform/property/repositoryDefaultDigest">
          <value></value>
          <defaultValue></defaultValue>
          <description>The default digest for a published local application repository</description>
         </property>
         <property name="repositoryPath" self="http://appng.invalid/appNGizer/platform/property/repositoryPath">
          <value>repository</value>
          <defaultValue>repository</defaultValue>
          <description>The folder used for the repositories of the site, relative to the webapp-root</description>
         </property>
         <property clob="true" name="repositorySignature" self="http://appng.invalid/appNGizer/platform/property/repositorySignature">
          <value></value>
          <description>The private key to use when signing a local published repository (PEM format)</description>
         </property>
         <property name="repositoryTrustStore" self="http://appng.invalid/appNGizer/platform/property/repositoryTrustStore">
          <value></value>
          <defaultValue></defaultValue>
          <description>The truststore used when verifying a signed remote repository, using file-protocol. If empty, the default $java.home/lib/security/cacerts is being used.</description>
         </property>
         <property name="repositoryTrustStorePassword" self="http://appng.invalid/appNGizer/platform/property/repositoryTrustStorePassword">
          <value></value>
          <defaultValue></defaultValue>
          <description>The truststore's password</description>
         </property>
         <property name="repositoryVerifySignature" self="http://appng.invalid/appNGizer/platform/property/repositoryVerifySignature">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>When set to 'true', signed remote repositories are validated against the configured (or default) truststore.</description>
         </property>
         <property name="sessionTimeout" self="http://appng.invalid/appNGizer/platform/property/sessionTimeout">
          <value>1800</value>
          <defaultValue>1800</defaultValue>
          <description>The timeout for a user session in seconds</description>
         </property>
         <property name="sharedSecret" self="http://appng.invalid/appNGizer/platform/property/sharedSecret">
          <value>{{secret}}</value>
          <defaultValue>{{secret}}</defaultValue>
          <description>The shared secret used for digest authentication</description>
         </property>
         <property name="templateFolder" self="http://appng.invalid/appNGizer/platform/property/templateFolder">
          <value>/templates</value>
          <defaultValue>/templates</defaultValue>
          <description>The folder used for templates, relative to the webapp-root</description>
         </property>
         <property name="templatePrefix" self="http://appng.invalid/appNGizer/platform/property/templatePrefix">
          <value>/template</value>
          <defaultValue>/template</defaultValue>
          <description>The path under which the resources of the active template are beeing served.</description>
         </property>
         <property name="timeZone" self="http://appng.invalid/appNGizer/platform/property/timeZone">
          <value>UTC</value>
          <defaultValue>UTC</defaultValue>
          <description>The default timezone for the site. Use one of java.util.TimeZone.getAvailableIDs().</description>
         </property>
         <property name="uploadDir" self="http://appng.invalid/appNGizer/platform/property/uploadDir">
          <value>/uploads</value>
          <defaultValue>/uploads</defaultValue>
          <description>The folder for saving uploads, relative to the webapp-root</description>
         </property>
         <property name="vHostMode" self="http://appng.invalid/appNGizer/platform/property/vHostMode">
          <value>NAME_BASED</value>
          <defaultValue>NAME_BASED</defaultValue>
          <description>Defines whether the server is identified by its IP ('IP_BASED') or by its name ('NAME_BASED')</description>
         </property>
         <property name="writeDebugFiles" self="http://appng.invalid/appNGizer/platform/property/writeDebugFiles">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>When set to 'true', the XML, XSLT and potential Exceptions occurring on a request to the appNG manager GUI are written to &lt;platformRootPath&gt;/debug</description>
         </property>
         <property name="xssAllowedTags" self="http://appng.invalid/appNGizer/platform/property/xssAllowedTags">
          <value>a href class style|div align style</value>
          <defaultValue>a href class style|div align style</defaultValue>
          <description>A list of additionally allowed HTML Tags, separated by '|', optionally followed by a space-separated list of allowed attributes. Example: h1|h2|a href class style|div align style</description>
         </property>
         <property name="xssProtect" self="http://appng.invalid/appNGizer/platform/property/xssProtect">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to 'true' to enable XSS protection</description>
         </property>
        </properties>
  - step: 17
    request:
      line: POST /application/contract-a4ffe-unknown-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-new-property" self="http://appng.invalid/appNGizer/platform/property/contract-a4ffe-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 18
    request:
      line: GET /application/contract-a4ffe-unknown-app/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-property" self="http://appng.invalid/appNGizer/platform/property/contract-a4ffe-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 19
    request:
      line: GET /application/contract-a4ffe-app/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 20
    request:
      line: PUT /application/contract-a4ffe-unknown-app/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-property" self="http://appng.invalid/appNGizer/platform/property/contract-a4ffe-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 21
    request:
      line: PUT /application/contract-a4ffe-app/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 22
    request:
      line: GET /application/contract-a4ffe-unknown-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 23
    request:
      line: POST /application/contract-a4ffe-unknown-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-new-role">
         <application>contract-a4ffe-unknown-app</application>
         <permissions/>
        </role>
    response:
      status: 201
  - step: 24
    request:
      line: GET /application/contract-a4ffe-unknown-app/role/contract-a4ffe-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 25
    request:
      line: GET /application/contract-a4ffe-app/role/contract-a4ffe-unknown-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 26
    request:
      line: PUT /application/contract-a4ffe-unknown-app/role/contract-a4ffe-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-role">
         <application>contract-a4ffe-unknown-app</application>
         <permissions/>
        </role>
    response:
      status: 404
  - step: 27
    request:
      line: PUT /application/contract-a4ffe-app/role/contract-a4ffe-unknown-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-role">
         <application>contract-a4ffe-app</application>
         <permissions/>
        </role>
    response:
      status: 404
  - step: 28
    request:
      line: GET /application/contract-a4ffe-unknown-app/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 29
    request:
      line: POST /application/contract-a4ffe-unknown-app/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-new-permission"/>
    response:
      status: 404
  - step: 30
    request:
      line: GET /application/contract-a4ffe-unknown-app/permission/contract-a4ffe-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 31
    request:
      line: GET /application/contract-a4ffe-app/permission/contract-a4ffe-unknown-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 32
    request:
      line: PUT /application/contract-a4ffe-unknown-app/permission/contract-a4ffe-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-permission"/>
    response:
      status: 404
  - step: 33
    request:
      line: PUT /application/contract-a4ffe-app/permission/contract-a4ffe-unknown-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-permission"/>
    response:
      status: 404
  - step: 34
    request:
      line: GET /site/contract-a4ffe-unknown-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 35
    request:
      line: PUT /site/contract-a4ffe-unknown-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-site">
         <host>host-04160a1e.invalid</host>
         <domain>http://127.5.23.11:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 404
  - step: 36
    request:
      line: PUT /site/contract-a4ffe-unknown-site/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 37
    request:
      line: GET /site/contract-a4ffe-unknown-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 38
    request:
      line: POST /site/contract-a4ffe-unknown-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 39
    request:
      line: GET /site/contract-a4ffe-unknown-site/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 40
    request:
      line: GET /site/contract-a4ffe-site/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 41
    request:
      line: PUT /site/contract-a4ffe-unknown-site/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 42
    request:
      line: PUT /site/contract-a4ffe-site/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 43
    request:
      line: GET /site/contract-a4ffe-unknown-site/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 44
    request:
      line: GET /site/contract-a4ffe-unknown-site/database/999999
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 45
    request:
      line: GET /site/contract-a4ffe-site/database/999999
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 46
    request:
      line: PUT /site/contract-a4ffe-unknown-site/database/999999
      headers:
        accept: '*/*'
        cookie: '{{session}}'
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
      status: 404
  - step: 47
    request:
      line: PUT /site/contract-a4ffe-site/database/999999
      headers:
        accept: '*/*'
        cookie: '{{session}}'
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
      status: 404
  - step: 48
    request:
      line: GET /site/contract-a4ffe-unknown-site/application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.appng.core.domain.SiteImpl.getApplicationMap()&quot; because &quot;siteByName&quot; is null</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.appng.core.domain.SiteImpl.getApplicationMap()&quot; because &quot;siteByName&quot; is null\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>java.lang.NullPointerException: Cannot invoke &quot;org.appng.core.domain.SiteImpl.getApplicationMap()&quot; because &quot;siteByName&quot; is null\n\torg.appng.appngizer.controller.SiteApplicationController.listApplications(SiteApplicationController.java:52)\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/8.5.100</h3></body></html>"
  - step: 49
    request:
      line: GET /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 50
    request:
      line: GET /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 51
    request:
      line: POST /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 52
    request:
      line: POST /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 53
    request:
      line: GET /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 54
    request:
      line: GET /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 55
    request:
      line: POST /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 56
    request:
      line: POST /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 57
    request:
      line: GET /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 58
    request:
      line: GET /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 59
    request:
      line: GET /site/contract-a4ffe-site/application/contract-a4ffe-app/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 60
    request:
      line: PUT /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 61
    request:
      line: PUT /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 62
    request:
      line: PUT /site/contract-a4ffe-site/application/contract-a4ffe-app/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 404
  - step: 63
    request:
      line: GET /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 64
    request:
      line: GET /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 65
    request:
      line: PUT /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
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
      status: 404
  - step: 66
    request:
      line: PUT /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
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
      status: 404
  - step: 67
    request:
      line: GET /repository/contract-a4ffe-unknown-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 68
    request:
      line: PUT /repository/contract-a4ffe-unknown-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 404
  - step: 69
    request:
      line: PUT /repository/contract-a4ffe-unknown-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-app2">
         <displayName>contract-a4ffe-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 404
  - step: 70
    request:
      line: POST /repository/contract-a4ffe-unknown-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWE0ZmZlLW5ldy1wYWNrYWdlLTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVu
        dC1UeXBlOiBhcHBsaWNhdGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVAuTyQLnwEAAJ8BAAAPAAAAYXBwbGljYXRpb24ueG1sPGFw
        cGxpY2F0aW9uIHhtbG5zPSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LWE0
        ZmZlLW5ldy1wYWNrYWdlPC9uYW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtYTRmZmUtbmV3LXBhY2thZ2U8
        L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3Jp
        cHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1w
        PjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVy
        bWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnht
        bDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRw
        Oi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmlu
        Z2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3By
        aW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAAIVAuTyQLnwEAAJ8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54
        bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAADMAQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAOMC
        AAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 404
  - step: 71
    request:
      line: GET /repository/contract-a4ffe-unknown-repository/contract-a4ffe-app2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 72
    request:
      line: GET /repository/contract-a4ffe-repository/contract-a4ffe-unknown-package
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
  - step: 73
    request:
      line: GET /repository/contract-a4ffe-unknown-repository/contract-a4ffe-app2/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 74
    request:
      line: GET /repository/contract-a4ffe-repository/contract-a4ffe-unknown-package/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
  - step: 75
    request:
      line: GET /repository/contract-a4ffe-repository/contract-a4ffe-app2/9.9.9/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
  - step: 76
    request:
      line: GET /repository/contract-a4ffe-repository/contract-a4ffe-app2/1.0.0/20991231-2359
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 6
  - step: 77
    request:
      line: GET /group/contract-a4ffe-unknown-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.appng.api.model.Group.getRoles()&quot; because &quot;group&quot; is null</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.appng.api.model.Group.getRoles()&quot; because &quot;group&quot; is null\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>java.lang.NullPointerException: Cannot invoke &quot;org.appng.api.model.Group.getRoles()&quot; because &quot;group&quot; is null\n\torg.appng.core.service.CoreService.initGroup(CoreService.java:1765)\n\torg.appng.core.service.CoreService.getGroupByName(CoreService.java:1815)\n\torg.appng.appngizer.controller.GroupController.getGroup(GroupController.java:55)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/8.5.100</h3></body></html>"
  - step: 78
    request:
      line: PUT /group/contract-a4ffe-unknown-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-group">
         <description>A group</description>
        </group>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.appng.api.model.Group.getRoles()&quot; because &quot;group&quot; is null</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.appng.api.model.Group.getRoles()&quot; because &quot;group&quot; is null\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>java.lang.NullPointerException: Cannot invoke &quot;org.appng.api.model.Group.getRoles()&quot; because &quot;group&quot; is null\n\torg.appng.core.service.CoreService.initGroup(CoreService.java:1765)\n\torg.appng.core.service.CoreService.getGroupByName(CoreService.java:1815)\n\torg.appng.appngizer.controller.GroupController.updateGroup(GroupController.java:94)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/8.5.100</h3></body></html>"
  - step: 79
    request:
      line: GET /subject/contract-a4ffe-unknown-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 80
    request:
      line: PUT /subject/contract-a4ffe-unknown-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-a4ffe-unknown-subject">
         <realName>A Subject</realName>
         <email>user-051da339@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 404
  - step: 81
    request:
      line: DELETE /subject/contract-a4ffe-unknown-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 82
    request:
      line: DELETE /group/contract-a4ffe-unknown-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 83
    request:
      line: DELETE /repository/contract-a4ffe-unknown-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 84
    request:
      line: DELETE /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 85
    request:
      line: DELETE /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 86
    request:
      line: DELETE /site/contract-a4ffe-site/application/contract-a4ffe-app/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 87
    request:
      line: DELETE /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 88
    request:
      line: DELETE /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 89
    request:
      line: DELETE /site/contract-a4ffe-unknown-site/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 90
    request:
      line: DELETE /site/contract-a4ffe-site/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 91
    request:
      line: DELETE /site/contract-a4ffe-unknown-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 92
    request:
      line: DELETE /application/contract-a4ffe-unknown-app/permission/contract-a4ffe-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 93
    request:
      line: DELETE /application/contract-a4ffe-app/permission/contract-a4ffe-unknown-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 94
    request:
      line: DELETE /application/contract-a4ffe-unknown-app/role/contract-a4ffe-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 95
    request:
      line: DELETE /application/contract-a4ffe-app/role/contract-a4ffe-unknown-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 96
    request:
      line: DELETE /application/contract-a4ffe-unknown-app/property/contract-a4ffe-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 97
    request:
      line: DELETE /application/contract-a4ffe-app/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 98
    request:
      line: DELETE /application/contract-a4ffe-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 99
    request:
      line: DELETE /platform/property/contract-a4ffe-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 100
    request:
      line: DELETE /application/contract-a4ffe-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 101
    request:
      line: DELETE /site/contract-a4ffe-site/application/contract-a4ffe-unknown-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 102
    request:
      line: DELETE /site/contract-a4ffe-unknown-site/application/contract-a4ffe-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 103
    request:
      line: DELETE /platform/property/contract-a4ffe-new-property/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 104
    request:
      line: DELETE /subject/contract-a4ffe-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 105
    request:
      line: DELETE /group/contract-a4ffe-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 106
    request:
      line: DELETE /platform/property/contract-a4ffe-property/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 107
    request:
      line: DELETE /site/contract-a4ffe-site/application/contract-a4ffe-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-a4ffe-site/application
  - step: 108
    request:
      line: DELETE /site/contract-a4ffe-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 109
    request:
      line: DELETE /application/contract-a4ffe-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 110
    request:
      line: DELETE /repository/contract-a4ffe-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
