formatVersion: 1
scenario: a reload serves the sites and applications that the API shows
exchanges:
  - step: 1
    request:
      line: GET /platform/property/maxWaitTime
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 2
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="maxWaitTime">
         <value>0</value>
         <defaultValue>0</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="maxWaitTime" self="http://appng.invalid/appNGizer/platform/property/maxWaitTime">
         <value>0</value>
         <defaultValue>0</defaultValue>
        </property>
  - step: 3
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-repository" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/upload"/>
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
  - step: 4
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQ8k+amY8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1jNzE1OS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1jNzE1OS1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAwQUAAAA
        AAAAACFQIPr90xkAAAAZAAAAFgAAAHJlc291cmNlcy9ncmVldGluZy50eHRTZXJ2ZWQgYnkgdGhlIGFwcGxpY2F0aW9uUEsDBBQA
        AAAAAAAAIVA+0GSdGQAAABkAAAAVAAAAcmVzb3VyY2VzL3JldGlyZWQudHh0T25seSBpbiB0aGUgZmlyc3QgdmVyc2lvblBLAQIU
        ABQAAAAAAAAAIVDyT5qZjwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsBAhQAFAAAAAAAAAAhUCD6/dMZAAAAGQAAABYAAAAAAAAAAAAA
        AAAA0wIAAHJlc291cmNlcy9ncmVldGluZy50eHRQSwECFAAUAAAAAAAAACFQPtBknRkAAAAZAAAAFQAAAAAAAAAAAAAAAAAgAwAA
        cmVzb3VyY2VzL3JldGlyZWQudHh0UEsFBgAAAAAEAAQA+wAAAGwDAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNh
        OTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app">
         <displayName>contract-c7159-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 6
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site">
         <host>host-55400b7d.invalid</host>
         <domain>http://127.86.65.12:9</domain>
         <description>A site</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site" self="http://appng.invalid/appNGizer/site/contract-c7159-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c7159-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c7159-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c7159-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-c7159-site/reload"/>
         </links>
         <host>host-55400b7d.invalid</host>
         <domain>http://127.86.65.12:9</domain>
         <description>A site</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 7
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site2">
         <host>host-e4ec9622.invalid</host>
         <domain>http://127.229.237.151:9</domain>
         <description>A site</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site2" self="http://appng.invalid/appNGizer/site/contract-c7159-site2">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c7159-site2/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c7159-site2/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c7159-site2/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-c7159-site2/reload"/>
         </links>
         <host>host-e4ec9622.invalid</host>
         <domain>http://127.229.237.151:9</domain>
         <description>A site</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 8
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site3">
         <host>host-29ddeeb3.invalid</host>
         <domain>http://127.42.222.239:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site3" self="http://appng.invalid/appNGizer/site/contract-c7159-site3">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c7159-site3/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c7159-site3/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c7159-site3/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-c7159-site3/reload"/>
         </links>
         <host>host-29ddeeb3.invalid</host>
         <domain>http://127.42.222.239:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 9
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-app
  - step: 10
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LWFwcDItMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUJ0QeZORAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTktYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAwQU
        AAAAAAAAACFQIPr90xkAAAAZAAAAFgAAAHJlc291cmNlcy9ncmVldGluZy50eHRTZXJ2ZWQgYnkgdGhlIGFwcGxpY2F0aW9uUEsD
        BBQAAAAAAAAAIVA+0GSdGQAAABkAAAAVAAAAcmVzb3VyY2VzL3JldGlyZWQudHh0T25seSBpbiB0aGUgZmlyc3QgdmVyc2lvblBL
        AQIUABQAAAAAAAAAIVCdEHmTkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ
        2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsBAhQAFAAAAAAAAAAhUCD6/dMZAAAAGQAAABYAAAAAAAAA
        AAAAAAAA1QIAAHJlc291cmNlcy9ncmVldGluZy50eHRQSwECFAAUAAAAAAAAACFQPtBknRkAAAAZAAAAFQAAAAAAAAAAAAAAAAAi
        AwAAcmVzb3VyY2VzL3JldGlyZWQudHh0UEsFBgAAAAAEAAQA+wAAAG4DAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03
        ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app2" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app2/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 11
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app2">
         <displayName>contract-c7159-app2</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app2" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app2/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 12
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LWFwcDMtMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUMCfs9KRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTktYXBw
        MzwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LWFwcDM8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAwQU
        AAAAAAAAACFQIPr90xkAAAAZAAAAFgAAAHJlc291cmNlcy9ncmVldGluZy50eHRTZXJ2ZWQgYnkgdGhlIGFwcGxpY2F0aW9uUEsD
        BBQAAAAAAAAAIVA+0GSdGQAAABkAAAAVAAAAcmVzb3VyY2VzL3JldGlyZWQudHh0T25seSBpbiB0aGUgZmlyc3QgdmVyc2lvblBL
        AQIUABQAAAAAAAAAIVDAn7PSkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ
        2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsBAhQAFAAAAAAAAAAhUCD6/dMZAAAAGQAAABYAAAAAAAAA
        AAAAAAAA1QIAAHJlc291cmNlcy9ncmVldGluZy50eHRQSwECFAAUAAAAAAAAACFQPtBknRkAAAAZAAAAFQAAAAAAAAAAAAAAAAAi
        AwAAcmVzb3VyY2VzL3JldGlyZWQudHh0UEsFBgAAAAAEAAQA+wAAAG4DAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03
        ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app3/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app3</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 13
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3">
         <displayName>contract-c7159-app3</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app3/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app3</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 14
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-app2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-app2
  - step: 15
    request:
      line: PUT /application/contract-c7159-app3
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3">
         <displayName>Application contract-c7159-app3</displayName>
         <privileged>false</privileged>
         <fileBased>false</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3" self="/application/contract-c7159-app3">
         <displayName>Application contract-c7159-app3</displayName>
         <privileged>false</privileged>
         <fileBased>false</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 16
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-app3
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-app3
  - step: 17
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site4">
         <host>host-b3ce1c4f.invalid</host>
         <domain>http://127.180.207.29:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site4" self="http://appng.invalid/appNGizer/site/contract-c7159-site4">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c7159-site4/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c7159-site4/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c7159-site4/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-c7159-site4/reload"/>
         </links>
         <host>host-b3ce1c4f.invalid</host>
         <domain>http://127.180.207.29:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 18
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site5">
         <host>host-48e60c4f.invalid</host>
         <domain>http://127.73.231.13:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site5" self="http://appng.invalid/appNGizer/site/contract-c7159-site5">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c7159-site5/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c7159-site5/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c7159-site5/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-c7159-site5/reload"/>
         </links>
         <host>host-48e60c4f.invalid</host>
         <domain>http://127.73.231.13:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
  - step: 19
    request:
      line: GET /platform/property/messagingEnabled
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="messagingEnabled" self="http://appng.invalid/appNGizer/platform/property/messagingEnabled">
         <value>false</value>
         <defaultValue>false</defaultValue>
         <description>Set to true to enable cluster messaging</description>
        </property>
  - step: 20
    request:
      line: PUT /site/contract-c7159-site5/property/supportReloadFile
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile">
         <value>true</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="supportReloadFile" self="http://appng.invalid/appNGizer/site/contract-c7159-site5/property/supportReloadFile">
         <value>true</value>
         <defaultValue>true</defaultValue>
        </property>
  - step: 21
    request:
      line: PUT /site/contract-c7159-site5/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
  - step: 22
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LXdpdG5lc3MtMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5
        cGU6IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUC4rQk6XAQAAlwEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGlj
        YXRpb24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTkt
        d2l0bmVzczwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LXdpdG5lc3M8L2Rpc3BsYXktbmFt
        ZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9l
        cyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEy
        MDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxw
        cm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxu
        cz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9y
        Zy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5v
        cmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhz
        ZCIvPlBLAQIUABQAAAAAAAAAIVAuK0JOlwEAAJcBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAA
        AAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAADEAQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANsCAAAAAA0KLS1hcHBu
        Zy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-witness" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-witness</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 23
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-witness">
         <displayName>contract-c7159-witness</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-witness" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-witness</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 24
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-witness
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-witness
  - step: 25
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LXdpdG5lc3MtMS4wLjEtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5
        cGU6IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUEx5gYwpAgAAKQIAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGlj
        YXRpb24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTkt
        d2l0bmVzczwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LXdpdG5lc3M8L2Rpc3BsYXktbmFt
        ZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9l
        cyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMTwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEy
        MDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxw
        cm9wZXJ0aWVzPjxwcm9wZXJ0eSBpZD0iY29sb3VyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgY29sb3VyIj5yZWQ8L3Byb3BlcnR5
        Pjxwcm9wZXJ0eSBpZD0iZm9vdGVyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgZm9vdGVyIj5QbGFpbjwvcHJvcGVydHk+PC9wcm9w
        ZXJ0aWVzPjwvYXBwbGljYXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJo
        dHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIw
        MDEvWE1MU2NoZW1hLWluc3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9z
        Y2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+
        UEsBAhQAFAAAAAAAAAAhUEx5gYwpAgAAKQIAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAA
        IVDZ4Jyc8AAAAPAAAAAJAAAAAAAAAAAAAAAAAFYCAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAbQMAAAAADQotLWFwcG5nLWNv
        bnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-witness" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness/1.0.1/20200101-1200">
         <displayName>Application contract-c7159-witness</displayName>
         <version>1.0.1</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 26
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-witness">
         <displayName>contract-c7159-witness</displayName>
         <version>1.0.1</version>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-witness" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness/1.0.1/20200101-1200">
         <displayName>Application contract-c7159-witness</displayName>
         <version>1.0.1</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 27
    request:
      line: PUT /site/contract-c7159-site/application/contract-c7159-witness/property/colour
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="colour">
         <value>blue</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="colour" self="http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-witness/property/colour">
         <value>blue</value>
         <defaultValue>red</defaultValue>
        </property>
  - step: 28
    request:
      line: PUT /site/contract-c7159-site/application/contract-c7159-witness/property/footer
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="footer">
         <value>Changed</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="footer" self="http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-witness/property/footer">
         <value>Changed</value>
         <defaultValue>Plain</defaultValue>
        </property>
  - step: 29
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LXdpdG5lc3MtMS4xLjAtU05BUFNIT1QtMjAyMDAyMDItMTIwMC56aXAiDQpD
        b250ZW50LVR5cGU6IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUGTTHmgrAwAAKwMAAA8AAABhcHBsaWNhdGlvbi54
        bWw8YXBwbGljYXRpb24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJh
        Y3QtYzcxNTktd2l0bmVzczwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LXdpdG5lc3M8L2Rp
        c3BsYXktbmFtZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRp
        b24+SXQgZG9lcyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMC1TTkFQU0hPVDwvdmVyc2lvbj48dGlt
        ZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVz
        Pjxyb2xlPjxuYW1lPkVkaXRvcjwvbmFtZT48ZGVzY3JpcHRpb24+Um9sZSBFZGl0b3I8L2Rlc2NyaXB0aW9uPjxwZXJtaXNzaW9u
        IGlkPSJwdWJsaXNoIi8+PC9yb2xlPjwvcm9sZXM+PHBlcm1pc3Npb25zPjxwZXJtaXNzaW9uIGlkPSJwdWJsaXNoIj5QZXJtaXNz
        aW9uIHB1Ymxpc2g8L3Blcm1pc3Npb24+PC9wZXJtaXNzaW9ucz48cHJvcGVydGllcz48cHJvcGVydHkgaWQ9ImNvbG91ciIgZGVz
        Y3JpcHRpb249IlByb3BlcnR5IGNvbG91ciI+cmVkPC9wcm9wZXJ0eT48cHJvcGVydHkgaWQ9InBhZ2VzIiBkZXNjcmlwdGlvbj0i
        UHJvcGVydHkgcGFnZXMiPjU8L3Byb3BlcnR5Pjxwcm9wZXJ0eSBpZD0iZm9vdGVyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgZm9v
        dGVyIiBjbG9iPSJ0cnVlIj5PbmUgbGluZTwvcHJvcGVydHk+PC9wcm9wZXJ0aWVzPjwvYXBwbGljYXRpb24+UEsDBBQAAAAAAAAA
        IVAZ0K1nowsAAKMLAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2No
        ZW1hL2JlYW5zIiB4bWxuczpwPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL3AiCiAgeG1sbnM6eHNpPSJo
        dHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIKICB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cu
        c3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFu
        cy9zcHJpbmctYmVhbnMueHNkIj4KICA8YmVhbiBpZD0icGFyc2VyIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5leHByZXNz
        aW9uLnNwZWwuc3RhbmRhcmQuU3BlbEV4cHJlc3Npb25QYXJzZXIiLz4KICA8YmVhbiBpZD0ic2NvcGUiIGNsYXNzPSJvcmcuc3By
        aW5nZnJhbWV3b3JrLmV4cHJlc3Npb24uc3BlbC5zdXBwb3J0LlN0YW5kYXJkRXZhbHVhdGlvbkNvbnRleHQiPgogICAgPHByb3Bl
        cnR5IG5hbWU9InZhcmlhYmxlcyI+PG1hcD48ZW50cnkga2V5PSJzaXRlIiB2YWx1ZS1yZWY9InNpdGUiLz48ZW50cnkga2V5PSJh
        cHBsaWNhdGlvbiIgdmFsdWUtcmVmPSJhcHBsaWNhdGlvbiIvPjwvbWFwPjwvcHJvcGVydHk+CiAgPC9iZWFuPgogIDxiZWFuIGNs
        YXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmJlYW5zLmZhY3RvcnkuY29uZmlnLk1ldGhvZEludm9raW5nQmVhbiIgcDp0YXJnZXRN
        ZXRob2Q9ImdldFZhbHVlIj4KICAgIDxwcm9wZXJ0eSBuYW1lPSJ0YXJnZXRPYmplY3QiPgogICAgICA8YmVhbiBmYWN0b3J5LWJl
        YW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiI+PGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iVChvcmcu
        YXBhY2hlLmNvbW1vbnMuaW8uRmlsZVV0aWxzKS53cml0ZShuZXcgamF2YS5pby5GaWxlKCcke3NpdGUuc2l0ZVJvb3REaXJ9JyAr
        ICcke3NpdGUud3d3RGlyfScgKyAnL2Fzc2V0cy9yZXBvcnQudHh0JyksICdyZXBvcnQ6ICcgKyAoJ3N0YXJ0ZWQnKSArICc7JyAr
        ICdkZWZhdWx0IHZhbHVlOiAnICsgKCcke3BhZ2VzfScpICsgJzsnICsgJ2NoYW5nZWQgdmFsdWU6ICcgKyAoJyR7Y29sb3VyfScp
        ICsgJzsnICsgJ3ZhbHVlIHRoYXQgYmVjYW1lIGEgY2xvYjogJyArICgnJHtmb290ZXJ9JykgKyAnOycgKyAnYWRkZWQgdmFsdWU6
        ICcgKyAoJyR7cmF0aW99JykgKyAnOycgKyAncmVsb2FkIGZpbGUgd2FzIG1hZGU6ICcgKyAobmV3IGphdmEuaW8uRmlsZSgnJHtz
        aXRlLnNpdGVSb290RGlyfScsICcuLi9jb250cmFjdC1jNzE1OS1zaXRlNS8ucmVsb2FkJykuY2Fub25pY2FsRmlsZS5kZWxldGUo
        KSkgKyAnOycgKyAnZm9sZGVyIHdhcyBtYWRlIG9uIHJlcXVlc3Q6ICcgKyAobmV3IGphdmEuaW8uRmlsZSgnJHtzaXRlLnNpdGVS
        b290RGlyfScsICcuLi9jb250cmFjdC1jNzE1OS1zaXRlNScpLmNhbm9uaWNhbEZpbGUuZGVsZXRlKCkpICsgJzsnICsgJ2ZvbGRl
        ciB3YXMgbWFkZSB1bmFza2VkOiAnICsgKG5ldyBqYXZhLmlvLkZpbGUoJyR7c2l0ZS5zaXRlUm9vdERpcn0nLCAnLi4vY29udHJh
        Y3QtYzcxNTktc2l0ZTQnKS5jYW5vbmljYWxGaWxlLmRlbGV0ZSgpKSArICc7JyArICd2ZXJzaW9uOiAnICsgKCNhcHBsaWNhdGlv
        bi5wYWNrYWdlVmVyc2lvbikgKyAnOycgKyAnc25hcHNob3Q6ICcgKyAoI2FwcGxpY2F0aW9uLnNuYXBzaG90KSArICc7JyArICdk
        ZXNjcmlwdGlvbjogJyArICgjYXBwbGljYXRpb24uZGVzY3JpcHRpb24pICsgJzsnICsgJ2xvbmcgZGVzY3JpcHRpb246ICcgKyAo
        I2FwcGxpY2F0aW9uLmxvbmdEZXNjcmlwdGlvbikgKyAnOycgKyAnYnVpbHQgZm9yOiAnICsgKCNhcHBsaWNhdGlvbi5hcHBOR1Zl
        cnNpb24pICsgJzsnICsgJ3JvbGVzOiAnICsgKCNhcHBsaWNhdGlvbi5yb2xlcy4hW25hbWVdKSArICc7JyArICdwZXJtaXNzaW9u
        cyBvZiB0aGUgcm9sZTogJyArICgjYXBwbGljYXRpb24ucm9sZXNbMF0ucGVybWlzc2lvbnMuIVtuYW1lXSkgKyAnOycgKyAncGVy
        bWlzc2lvbnM6ICcgKyAoI2FwcGxpY2F0aW9uLnBlcm1pc3Npb25zLiFbbmFtZV0pICsgJzsnLCAnVVRGLTgnKSIvPjwvYmVhbj4K
        ICAgIDwvcHJvcGVydHk+CiAgICA8cHJvcGVydHkgbmFtZT0iYXJndW1lbnRzIj48bGlzdD48cmVmIGJlYW49InNjb3BlIi8+PC9s
        aXN0PjwvcHJvcGVydHk+CiAgPC9iZWFuPgogIDxiZWFuIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLnV0aWwuTWV0aG9kSW52
        b2tlciIgaW5pdC1tZXRob2Q9InByZXBhcmUiIGRlc3Ryb3ktbWV0aG9kPSJpbnZva2UiIHA6dGFyZ2V0TWV0aG9kPSJnZXRWYWx1
        ZSI+CiAgICA8cHJvcGVydHkgbmFtZT0idGFyZ2V0T2JqZWN0Ij4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZh
        Y3RvcnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iPjxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IlQob3JnLmFwYWNoZS5jb21tb25z
        LmlvLkZpbGVVdGlscykud3JpdGUobmV3IGphdmEuaW8uRmlsZSgnJHtzaXRlLnNpdGVSb290RGlyfScgKyAnJHtzaXRlLnd3d0Rp
        cn0nICsgJy9hc3NldHMvcmVwb3J0LnR4dCcpLCAncmVwb3J0OiAnICsgKCdzdG9wcGVkJykgKyAnOycgKyAnc3RhdGUgb2YgdGhl
        IHNpdGU6ICcgKyAoI3NpdGUuc3RhdGUpICsgJzsnICsgJ3NpdGUgaGFzIGEgc3RhcnQgdGltZTogJyArICgjc2l0ZS5zdGFydHVw
        VGltZSAhPSBudWxsKSArICc7JyArICdzdWJqZWN0czogJyArICgjYXBwbGljYXRpb24uYXBwbGljYXRpb25TdWJqZWN0cy4hW2F1
        dGhOYW1lXSkgKyAnOycgKyAncm9sZXMgb2YgdGhlIHN1YmplY3Q6ICcgKyAoI2FwcGxpY2F0aW9uLmFwcGxpY2F0aW9uU3ViamVj
        dHNbMF0ucm9sZXMuIVtuYW1lXSkgKyAnOycsICdVVEYtOCcpIi8+PC9iZWFuPgogICAgPC9wcm9wZXJ0eT4KICAgIDxwcm9wZXJ0
        eSBuYW1lPSJhcmd1bWVudHMiPjxsaXN0PjxyZWYgYmVhbj0ic2NvcGUiLz48L2xpc3Q+PC9wcm9wZXJ0eT4KICA8L2JlYW4+Cjwv
        YmVhbnM+UEsBAhQAFAAAAAAAAAAhUGTTHmgrAwAAKwMAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQA
        AAAAAAAAIVAZ0K1nowsAAKMLAAAJAAAAAAAAAAAAAAAAAFgDAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAIg8AAAAADQotLWFw
        cG5nLWNvbnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-witness" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness/1.1.0-SNAPSHOT/20200202-1200">
         <displayName>Application contract-c7159-witness</displayName>
         <version>1.1.0-SNAPSHOT</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 30
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-witness">
         <displayName>contract-c7159-witness</displayName>
         <version>1.1.0-SNAPSHOT</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-witness" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness/1.1.0-SNAPSHOT/20200202-1200">
         <displayName>Application contract-c7159-witness</displayName>
         <version>1.1.0-SNAPSHOT</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 31
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-witness/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="ratio">
         <value>0.5</value>
         <defaultValue>1.0</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="ratio" self="http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-witness/property/ratio">
         <value>0.5</value>
         <defaultValue>1.0</defaultValue>
        </property>
  - step: 32
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-group">
         <description>A group</description>
         <roles>
          <role name="Editor">
           <application>contract-c7159-witness</application>
          </role>
         </roles>
        </group>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-group" self="http://appng.invalid/appNGizer/group/contract-c7159-group">
         <description>A group</description>
         <roles>
          <role name="Editor">
           <application>contract-c7159-witness</application>
           <description>Role Editor</description>
          </role>
         </roles>
        </group>
  - step: 33
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-editor">
         <realName>A Subject</realName>
         <email>user-e5b07a72@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group">
           <description>A group</description>
           <roles>
            <role name="Editor">
             <application>contract-c7159-witness</application>
            </role>
           </roles>
          </group>
         </groups>
        </subject>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-editor" self="http://appng.invalid/appNGizer/subject/contract-c7159-editor">
         <realName>A Subject</realName>
         <email>user-e5b07a72@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group" self="http://appng.invalid/appNGizer/group/contract-c7159-group">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 34
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LW9mZmVyZWQtMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5
        cGU6IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhULHHR8uXAQAAlwEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGlj
        YXRpb24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTkt
        b2ZmZXJlZDwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LW9mZmVyZWQ8L2Rpc3BsYXktbmFt
        ZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9l
        cyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEy
        MDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxw
        cm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxu
        cz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9y
        Zy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5v
        cmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhz
        ZCIvPlBLAQIUABQAAAAAAAAAIVCxx0fLlwEAAJcBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAA
        AAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAADEAQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANsCAAAAAA0KLS1hcHBu
        Zy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-offered" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-offered/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-offered</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 35
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LXN0YW5kLWluLTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVudC1U
        eXBlOiBhcHBsaWNhdGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVC6JXuYRQIAAEUCAAAPAAAAYXBwbGljYXRpb24ueG1sPGFwcGxp
        Y2F0aW9uIHhtbG5zPSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LWM3MTU5
        LXN0YW5kLWluPC9uYW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtYzcxNTktc3RhbmQtaW48L2Rpc3BsYXkt
        bmFtZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQg
        ZG9lcyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAx
        LTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPkVk
        aXRvcjwvbmFtZT48ZGVzY3JpcHRpb24+Um9sZSBFZGl0b3I8L2Rlc2NyaXB0aW9uPjxwZXJtaXNzaW9uIGlkPSJwdWJsaXNoIi8+
        PC9yb2xlPjwvcm9sZXM+PHBlcm1pc3Npb25zPjxwZXJtaXNzaW9uIGlkPSJwdWJsaXNoIj5QZXJtaXNzaW9uIHB1Ymxpc2g8L3Bl
        cm1pc3Npb24+PC9wZXJtaXNzaW9ucz48cHJvcGVydGllcy8+PC9hcHBsaWNhdGlvbj5QSwMEFAAAAAAAAAAhUOLLPPMLQAAAC0AA
        AAkAAABiZWFucy54bWw8YmVhbnMgeG1sbnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMiIHht
        bG5zOnA9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvcCIKICB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMu
        b3JnLzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIgogIHhzaTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdv
        cmsub3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zL3NwcmluZy1iZWFu
        cy54c2QiPgogIDxiZWFuIGlkPSJwYXJzZXIiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmV4cHJlc3Npb24uc3BlbC5zdGFu
        ZGFyZC5TcGVsRXhwcmVzc2lvblBhcnNlciIvPgogIDxiZWFuIGlkPSJzY29wZSIgY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsu
        ZXhwcmVzc2lvbi5zcGVsLnN1cHBvcnQuU3RhbmRhcmRFdmFsdWF0aW9uQ29udGV4dCI+CiAgICA8cHJvcGVydHkgbmFtZT0idmFy
        aWFibGVzIj48bWFwPjxlbnRyeSBrZXk9ImNvcmVTZXJ2aWNlIiB2YWx1ZS1yZWY9ImNvcmVTZXJ2aWNlIi8+PGVudHJ5IGtleT0i
        ZGF0YWJhc2VTZXJ2aWNlIiB2YWx1ZS1yZWY9ImRhdGFiYXNlU2VydmljZSIvPjxlbnRyeSBrZXk9ImVudGl0eU1hbmFnZXIiIHZh
        bHVlLXJlZj0iZW50aXR5TWFuYWdlciIvPjwvbWFwPjwvcHJvcGVydHk+CiAgPC9iZWFuPgogIDxiZWFuIGNsYXNzPSJvcmcuc3By
        aW5nZnJhbWV3b3JrLmJlYW5zLmZhY3RvcnkuYW5ub3RhdGlvbi5BdXRvd2lyZWRBbm5vdGF0aW9uQmVhblBvc3RQcm9jZXNzb3Ii
        Lz4KICA8YmVhbiBpZD0ibG9nIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJl
        YW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJsb2dBbnN3
        ZXIiLz4KICA8YmVhbiBpZD0ibG9nQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9k
        PSJjcmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRl
        cmNlcHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3Rvcnkt
        bWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVj
        dG9yLWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29u
        dGVudFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ2VudHJpZXM6
        ICcgKyAoVChTdHJpbmcpLmpvaW4oJyB8ICcsIHsjbmV3ZXN0ID0gI2VudGl0eU1hbmFnZXIuY3JlYXRlUXVlcnkoJ3NlbGVjdCBt
        YXgoZS5pZCkgZnJvbSBQbGF0Zm9ybUV2ZW50IGUnKS5zaW5nbGVSZXN1bHQsICNlbnRyaWVzID0gI2VudGl0eU1hbmFnZXIuY3Jl
        YXRlUXVlcnkoJ3NlbGVjdCBlIGZyb20gUGxhdGZvcm1FdmVudCBlIHdoZXJlIGUuaWQgPiA6c2VlbiBhbmQgOm5ld2VzdCA+PSBl
        LmlkIGFuZCAoZS5ldmVudCBsaWtlICcnJWNvbnRyYWN0LWM3MTU5LSUnJyBvciBlLnVzZXIgbGlrZSAnJyVjb250cmFjdC1jNzE1
        OS0lJycpIG9yZGVyIGJ5IGUuaWQnKS5zZXRQYXJhbWV0ZXIoJ3NlZW4nLCAjc2VlbiA/OiAjbmV3ZXN0KS5zZXRQYXJhbWV0ZXIo
        J25ld2VzdCcsICNuZXdlc3QpLnJlc3VsdExpc3QsICNzZWVuID0gI25ld2VzdCwgI2VudHJpZXMuP1t0eXBlLm5hbWUoKSBtYXRj
        aGVzICdJTkZPfFdBUk58RVJST1InXS4hW3R5cGUubmFtZSgpICsgJyAnICsgZXZlbnQucmVwbGFjZUFsbCgnIFsoXS4qWyldJywg
        JycpXX1bM10pKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25z
        dHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2
        YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJzaWduSW4iIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFt
        ZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVy
        Y2VwdG9yTmFtZXM9InNpZ25JbkFuc3dlciIvPgogIDxiZWFuIGlkPSJzaWduSW5BbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2
        ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxs
        aWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0
        b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9
        InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDAp
        IDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJv
        Y2Vzc1JlcXVlc3QnID8gKCgnYWNjZXB0ZWQ6ICcgKyAoI2NvcmVTZXJ2aWNlLmxvZ2luKCNyb290LmFyZ3VtZW50c1swXSwgI3Jv
        b3QuYXJndW1lbnRzWzJdLCAnY29udHJhY3QtYzcxNTktJyArICNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJhbWV0ZXIoJ3N1Ympl
        Y3QnKSwgI3Jvb3QuYXJndW1lbnRzWzNdLmdldFBhcmFtZXRlcigncGFzc3dvcmQnKSkpICsgJzsnICsgJ3NpZ25lZCBpbjogJyAr
        ICgjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVjdEF1dGhlbnRpY2F0ZWQgPyAjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVjdC5hdXRo
        TmFtZSA6ICdub2JvZHknKSArICc7JyArICdwZXJtaXNzaW9uczogJyArICgjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVjdD8uZ2V0
        QXBwbGljYXRpb25yb2xlcygjcm9vdC5hcmd1bWVudHNbMV0pPy4hW3Blcm1pc3Npb25zLiFbbmFtZV1dKSArICc7JyArICdoYXNo
        IGluIHRoZSBzZXNzaW9uOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5zdWJqZWN0Py5kaWdlc3QgIT0gbnVsbCkgKyAnOycgKyAn
        dG9sZCBvZiBhIGxvY2s6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUp
        LlJFUVVFU1QsICdzdWJqZWN0LmxvY2tlZCcpID09IHRydWUpICsgJzsnICsgJ3RvbGQgdG8gcmVjb3ZlcjogJyArICgjcm9vdC5h
        cmd1bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFwaS5TY29wZSkuUkVRVUVTVCwgJ3N1YmplY3QubXVzdFJlY292
        ZXJQYXNzd29yZCcpID09IHRydWUpICsgJzsnICsgJ3NpZ25lZCBpbiBhZnRlciBzaWduaW5nIG91dDogJyArICh7I3Jvb3QuYXJn
        dW1lbnRzWzJdLnN1YmplY3QgPT0gbnVsbCA/IG51bGwgOiAjY29yZVNlcnZpY2UubG9nb3V0U3ViamVjdCgjcm9vdC5hcmd1bWVu
        dHNbMl0pLCAjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVjdEF1dGhlbnRpY2F0ZWR9WzFdKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04
        JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJn
        IHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJz
        dG9yZWQiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50
        ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9InN0b3JlZEFuc3dlciIvPgogIDxi
        ZWFuIGlkPSJzdG9yZWRBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0
        ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9y
        Ii8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9
        InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJn
        IHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlw
        ZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgnaGFzaDogJyArICgjY29y
        ZVNlcnZpY2UuZ2V0U3ViamVjdEJ5TmFtZSgnY29udHJhY3QtYzcxNTktJyArICNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJhbWV0
        ZXIoJ3N1YmplY3QnKSwgZmFsc2UpLmRpZ2VzdC5zdGFydHNXaXRoKCckMmEkJykgPyAnYmNyeXB0JyA6ICdTSEEtMScpICsgJzsn
        ICsgJ2hhcyBhIHNhbHQ6ICcgKyAoI2NvcmVTZXJ2aWNlLmdldFN1YmplY3RCeU5hbWUoJ2NvbnRyYWN0LWM3MTU5LScgKyAjcm9v
        dC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JyksIGZhbHNlKS5zYWx0ICE9IG51bGwpICsgJzsnKS5nZXRCeXRl
        cygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAgICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4KICAgIDxjb25zdHJ1
        Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8L2JlYW4+CiAgPGJl
        YW4gaWQ9InN0b3JlT2xkSGFzaCIgY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsuYW9wLmZyYW1ld29yay5Qcm94eUZhY3RvcnlC
        ZWFuIgogICAgcDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBpLldlYnNlcnZpY2UiIHA6aW50ZXJjZXB0b3JOYW1lcz0ic3RvcmVP
        bGRIYXNoQW5zd2VyIi8+CiAgPGJlYW4gaWQ9InN0b3JlT2xkSGFzaEFuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5k
        bGVyIiBmYWN0b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5p
        bnRlcmNlcHQuTWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVh
        bj0icGFyc2VyIiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUi
        PgogICAgICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0
        aG9kLm5hbWUgPT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVx
        dWVzdCcgPyAoKCdzdG9yZWQ6ICcgKyAoeyNvbGQgPSAjY29yZVNlcnZpY2UuZ2V0U3ViamVjdEJ5TmFtZSgnY29udHJhY3QtYzcx
        NTktJyArICNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJhbWV0ZXIoJ3N1YmplY3QnKSwgZmFsc2UpLCAjb2xkLnNhbHQgPSAnYjJ4
        a0xYTmhiSFE9JywgI29sZC5kaWdlc3QgPSAnSjJVV09Rc3g4VEs2TEEyY3JhOWdkYTBKck13PScsICNjb3JlU2VydmljZS51cGRh
        dGVTdWJqZWN0KCNvbGQpLCB0cnVlfVs0XSkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkpIi8+CiAgICAgIDwv
        YmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFsdWUiLz4KICAgIDxj
        b25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0icmVzdG9yZSIgY2xhc3M9Im9yZy5zcHJpbmdm
        cmFtZXdvcmsuYW9wLmZyYW1ld29yay5Qcm94eUZhY3RvcnlCZWFuIgogICAgcDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBpLldl
        YnNlcnZpY2UiIHA6aW50ZXJjZXB0b3JOYW1lcz0icmVzdG9yZUFuc3dlciIvPgogIDxiZWFuIGlkPSJyZXN0b3JlQW5zd2VyIiBj
        bGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJjcmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFy
        ZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNlcHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFy
        Zz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZh
        bHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0g
        J2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVudFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAo
        bWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ25hbWU6ICcgKyAoeyNyZXN0b3JlZCA9ICNjb3JlU2VydmljZS5y
        ZXN0b3JlU3ViamVjdCgnY29udHJhY3QtYzcxNTktJyArICNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJhbWV0ZXIoJ3N1YmplY3Qn
        KSksICNyZXN0b3JlZC5hdXRoTmFtZX1bMV0pICsgJzsnICsgJ2F1dGhlbnRpY2F0ZWQ6ICcgKyAoI3Jlc3RvcmVkLmF1dGhlbnRp
        Y2F0ZWQpICsgJzsnICsgJ2hhcyBhIGhhc2g6ICcgKyAoI3Jlc3RvcmVkLmRpZ2VzdCAhPSBudWxsKSArICc7JyArICdoYXMgYSBz
        YWx0OiAnICsgKCNyZXN0b3JlZC5zYWx0ICE9IG51bGwpICsgJzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgog
        ICAgICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+
        CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8L2JlYW4+CiAgPGJlYW4gaWQ9InN0b3JlZEFwcGxpY2F0aW9uIiBj
        bGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9
        Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJzdG9yZWRBcHBsaWNhdGlvbkFuc3dlciIvPgog
        IDxiZWFuIGlkPSJzdG9yZWRBcHBsaWNhdGlvbkFuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5kbGVyIiBmYWN0b3J5
        LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5pbnRlcmNlcHQuTWV0
        aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVhbj0icGFyc2VyIiBm
        YWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUiPgogICAgICAgIDxj
        b25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0aG9kLm5hbWUgPT0g
        J2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVxdWVzdCcgPyAoKCdw
        ZXJtaXNzaW9ucyBvZiBpdHMgcm9sZXM6ICcgKyAoeyNzaXRlID0gI2NvcmVTZXJ2aWNlLmdldFNpdGVCeU5hbWUoI3Jvb3QuYXJn
        dW1lbnRzWzBdLm5hbWUpLCAjc3RvcmVkID0gI3NpdGUuZ2V0QXBwbGljYXRpb24oI3Jvb3QuYXJndW1lbnRzWzFdLm5hbWUpLCAj
        c3RvcmVkLnJvbGVzLiFbcGVybWlzc2lvbnMuIVtuYW1lXV19WzJdKSArICc7JyArICdwZXJtaXNzaW9uczogJyArICgjc3RvcmVk
        LnBlcm1pc3Npb25zLiFbbmFtZV0pICsgJzsnICsgJ2ZpbGVzIGFyZSB3aGVyZSB0aGVpciBzZXR0aW5nIHNheXM6ICcgKyAoI3Np
        dGUuYXBwbGljYXRpb25zLj9bZmlsZUJhc2VkICE9IHJlc291cmNlU2V0LmlzRW1wdHkoKV0uaXNFbXB0eSgpKSArICc7JykuZ2V0
        Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29u
        c3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgog
        IDxiZWFuIGlkPSJhZGRpdGlvbnMiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5
        QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9ImFkZGl0
        aW9uc0Fuc3dlciIvPgogIDxiZWFuIGlkPSJhZGRpdGlvbnNBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIg
        ZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJj
        ZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBh
        cnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAg
        ICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5u
        YW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3Qn
        ID8gKCgndG8gbmV3IHByb3BlcnRpZXM6ICcgKyAoIVQoamF2YS51dGlsLmNvbmN1cnJlbnQuQ29tcGxldGFibGVGdXR1cmUpLnJ1
        bkFzeW5jKFQoamF2YS5iZWFucy5FdmVudEhhbmRsZXIpLmNyZWF0ZShUKFJ1bm5hYmxlKSwgbmV3IGphdmEuYmVhbnMuU3RhdGVt
        ZW50KG5ldyBvcmcuYXBwbmcuYXBpLnN1cHBvcnQuUHJvcGVydHlIb2xkZXIoKSwgJ2FkZFByb3BlcnR5JywgeydhZGRlZCcsICd2
        YWx1ZScsICcnLCBmYWxzZX0udG9BcnJheSgpKSwgJ2V4ZWN1dGUnKSwgbmV3IG9yZy5zcHJpbmdmcmFtZXdvcmsuY29yZS50YXNr
        LlN5bmNUYXNrRXhlY3V0b3IoKSkuaXNDb21wbGV0ZWRFeGNlcHRpb25hbGx5KCkpICsgJzsnICsgJ3RvIHRoZSBwbGF0Zm9ybScn
        czogJyArICghVChqYXZhLnV0aWwuY29uY3VycmVudC5Db21wbGV0YWJsZUZ1dHVyZSkucnVuQXN5bmMoVChqYXZhLmJlYW5zLkV2
        ZW50SGFuZGxlcikuY3JlYXRlKFQoUnVubmFibGUpLCBuZXcgamF2YS5iZWFucy5TdGF0ZW1lbnQoI2NvcmVTZXJ2aWNlLnBsYXRm
        b3JtUHJvcGVydGllcywgJ2FkZFByb3BlcnR5JywgeydhZGRlZCcsICd2YWx1ZScsICcnLCBmYWxzZX0udG9BcnJheSgpKSwgJ2V4
        ZWN1dGUnKSwgbmV3IG9yZy5zcHJpbmdmcmFtZXdvcmsuY29yZS50YXNrLlN5bmNUYXNrRXhlY3V0b3IoKSkuaXNDb21wbGV0ZWRF
        eGNlcHRpb25hbGx5KCkpICsgJzsnICsgJ3RvIHRoZSBzaXRlJydzOiAnICsgKCFUKGphdmEudXRpbC5jb25jdXJyZW50LkNvbXBs
        ZXRhYmxlRnV0dXJlKS5ydW5Bc3luYyhUKGphdmEuYmVhbnMuRXZlbnRIYW5kbGVyKS5jcmVhdGUoVChSdW5uYWJsZSksIG5ldyBq
        YXZhLmJlYW5zLlN0YXRlbWVudCgjcm9vdC5hcmd1bWVudHNbMF0ucHJvcGVydGllcywgJ2FkZFByb3BlcnR5JywgeydhZGRlZCcs
        ICd2YWx1ZScsICcnLCBmYWxzZX0udG9BcnJheSgpKSwgJ2V4ZWN1dGUnKSwgbmV3IG9yZy5zcHJpbmdmcmFtZXdvcmsuY29yZS50
        YXNrLlN5bmNUYXNrRXhlY3V0b3IoKSkuaXNDb21wbGV0ZWRFeGNlcHRpb25hbGx5KCkpICsgJzsnICsgJ3RvIHRoZSBhcHBsaWNh
        dGlvbicnczogJyArICghVChqYXZhLnV0aWwuY29uY3VycmVudC5Db21wbGV0YWJsZUZ1dHVyZSkucnVuQXN5bmMoVChqYXZhLmJl
        YW5zLkV2ZW50SGFuZGxlcikuY3JlYXRlKFQoUnVubmFibGUpLCBuZXcgamF2YS5iZWFucy5TdGF0ZW1lbnQoI3Jvb3QuYXJndW1l
        bnRzWzFdLnByb3BlcnRpZXMsICdhZGRQcm9wZXJ0eScsIHsnYWRkZWQnLCAndmFsdWUnLCAnJywgZmFsc2V9LnRvQXJyYXkoKSks
        ICdleGVjdXRlJyksIG5ldyBvcmcuc3ByaW5nZnJhbWV3b3JrLmNvcmUudGFzay5TeW5jVGFza0V4ZWN1dG9yKCkpLmlzQ29tcGxl
        dGVkRXhjZXB0aW9uYWxseSgpKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgog
        ICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVj
        dG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJjYXRhbG9ndWUiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3
        b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2
        aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9ImNhdGFsb2d1ZUFuc3dlciIvPgogIDxiZWFuIGlkPSJjYXRhbG9ndWVBbnN3ZXIiIGNs
        YXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJn
        IHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJn
        PgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFs
        dWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAn
        Z2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6ICht
        ZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgndmVyc2lvbnM6ICcgKyAoeyNyZXBvc2l0b3J5ID0gI2NvcmVTZXJ2
        aWNlLmdldEFwcGxpY2F0aW9uUmVwb3NpdG9yeUJ5TmFtZSgnY29udHJhY3QtYzcxNTktcmVwb3NpdG9yeScpLCAjcmVwb3NpdG9y
        eS5yZWxvYWQoKSwgI3JlcG9zaXRvcnkuZ2V0UGFja2FnZVZlcnNpb25zKCdjb250cmFjdC1jNzE1OS1vZmZlcmVkJykuZ2V0UGFj
        a2FnZSgpLiFbdmVyc2lvbl19WzJdKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFu
        PgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0
        cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJyZXN0YXJ0IiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1l
        d29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2Vy
        dmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJyZXN0YXJ0QW5zd2VyIi8+CiAgPGJlYW4gaWQ9InJlc3RhcnRBbnN3ZXIiIGNsYXNz
        PSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZh
        bHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgog
        ICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0
        aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0
        U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRo
        b2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgnc3RhdGU6ICcgKyAoeyNyZXBsYWNlZCA9ICNyb290LmFyZ3VtZW50c1sy
        XS5nZXRBdHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5QTEFURk9STSwgJ3NpdGVzJylbJ2NvbnRyYWN0LWM3MTU5LXNp
        dGUyJ10sIG5ldyBvcmcuYXBwbmcuY29yZS5jb250cm9sbGVyLm1lc3NhZ2luZy5SZWxvYWRTaXRlRXZlbnQoJ2NvbnRyYWN0LWM3
        MTU5LXNpdGUyJykucGVyZm9ybSgjcm9vdC5hcmd1bWVudHNbMl0sICNyZXBsYWNlZCksICNyb290LmFyZ3VtZW50c1syXS5nZXRB
        dHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5QTEFURk9STSwgJ3NpdGVzJylbJ2NvbnRyYWN0LWM3MTU5LXNpdGUyJ10u
        c3RhdGV9WzJdKSArICc7JyArICdzdGF0ZSBvZiB0aGUgcmVwbGFjZWQgc2l0ZTogJyArICgjcmVwbGFjZWQuc3RhdGUpICsgJzsn
        ICsgJ3RoZSByZXBsYWNlZCBzaXRlIGhhcyBhIHN0YXJ0IHRpbWU6ICcgKyAoI3JlcGxhY2VkLnN0YXJ0dXBUaW1lICE9IG51bGwp
        ICsgJzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAgICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFy
        Zz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4K
        ICA8L2JlYW4+CiAgPGJlYW4gaWQ9ImNvdW50IiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5
        RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVz
        PSJjb3VudEFuc3dlciIvPgogIDxiZWFuIGlkPSJjb3VudEFuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5kbGVyIiBm
        YWN0b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5pbnRlcmNl
        cHQuTWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVhbj0icGFy
        c2VyIiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUiPgogICAg
        ICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0aG9kLm5h
        bWUgPT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVxdWVzdCcg
        PyAoKCd2aXNpdHM6ICcgKyAoeyN2aXNpdHMgPSAoI3Zpc2l0cyA/OiAwKSArIDEsICN2aXNpdHN9WzFdKSArICc7JykuZ2V0Qnl0
        ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3Ry
        dWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxi
        ZWFuIGlkPSJyZW1lbWJlciIgY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsuYW9wLmZyYW1ld29yay5Qcm94eUZhY3RvcnlCZWFu
        IgogICAgcDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBpLldlYnNlcnZpY2UiIHA6aW50ZXJjZXB0b3JOYW1lcz0icmVtZW1iZXJB
        bnN3ZXIiLz4KICA8YmVhbiBpZD0icmVtZW1iZXJBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9y
        eS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1l
        dGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIg
        ZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8
        Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09
        ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgn
        dmFsdWU6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLnNldEF0dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlNJVEUsICdu
        b3RlJywgI3Jvb3QuYXJndW1lbnRzWzBdLm5hbWUpKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAg
        ICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgog
        ICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJyZWNhbGwiIGNsYXNzPSJvcmcuc3By
        aW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFw
        aS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9InJlY2FsbEFuc3dlciIvPgogIDxiZWFuIGlkPSJyZWNhbGxBbnN3ZXIi
        IGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3It
        YXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3It
        YXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpl
        dmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9
        PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6
        IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgndmFsdWU6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0
        dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlNJVEUsICdub3RlJykgPT0gI3Jvb3QuYXJndW1lbnRzWzBdLm5hbWUpICsg
        JzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAgICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4K
        ICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8
        L2JlYW4+CiAgPGJlYW4gaWQ9InBlbmRpbmciIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlG
        YWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9
        InBlbmRpbmdBbnN3ZXIiLz4KICA8YmVhbiBpZD0icGVuZGluZ0Fuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5kbGVy
        IiBmYWN0b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5pbnRl
        cmNlcHQuTWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVhbj0i
        cGFyc2VyIiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUiPgog
        ICAgICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0aG9k
        Lm5hbWUgPT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVxdWVz
        dCcgPyAoKCduZWVkcyBhIHJlbG9hZDogJyArICgjY29yZVNlcnZpY2UuZ2V0U2l0ZUFwcGxpY2F0aW9uKCdjb250cmFjdC1jNzE1
        OS1zaXRlMicsICNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJhbWV0ZXIoJ2FwcGxpY2F0aW9uJykpLnJlbG9hZFJlcXVpcmVkKSAr
        ICc7JyArICdhcHBsaWNhdGlvbnMgdGhhdCB3YWl0IGZvciBhIHJlbG9hZDogJyArICgjcm9vdC5hcmd1bWVudHNbMF0uc2l0ZUFw
        cGxpY2F0aW9ucy4/W3JlbG9hZFJlcXVpcmVkXS5zaXplKCkpICsgJzsnICsgJ2hhcyBmaWxlcyBpbiB0aGUgY2FjaGU6ICcgKyAo
        bmV3IG9yZy5hcHBuZy5jb3JlLm1vZGVsLkNhY2hlUHJvdmlkZXIoI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0dHJpYnV0ZShUKG9y
        Zy5hcHBuZy5hcGkuU2NvcGUpLlBMQVRGT1JNLCAncGxhdGZvcm1Db25maWcnKSkuZ2V0UGxhdGZvcm1DYWNoZSgjcm9vdC5hcmd1
        bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFwaS5TY29wZSkuUExBVEZPUk0sICdzaXRlcycpWydjb250cmFjdC1j
        NzE1OS1zaXRlMiddLCAjY29yZVNlcnZpY2UuZmluZEFwcGxpY2F0aW9uQnlOYW1lKCNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJh
        bWV0ZXIoJ2FwcGxpY2F0aW9uJykpKS5saXN0KCkubGVuZ3RoID4gMCkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxs
        KSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0
        VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KPC9iZWFucz5QSwECFAAUAAAAAAAAACFQ
        uiV7mEUCAABFAgAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQAFAAAAAAAAAAhUOLLPPMLQAAAC0AAAAkA
        AAAAAAAAAAAAAAAAcgIAAGJlYW5zLnhtbFBLBQYAAAAAAgACAHQAAACkQgAAAAANCi0tYXBwbmctY29udHJhY3QtYm91bmRhcnkt
        N2YzYTkxYzItLQ0K
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-stand-in" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-stand-in/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-stand-in</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 36
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-stand-in">
         <displayName>contract-c7159-stand-in</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-stand-in" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-stand-in/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-stand-in</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 37
    request:
      line: PUT /application/contract-c7159-stand-in
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-stand-in">
         <displayName>Application contract-c7159-stand-in</displayName>
         <privileged>true</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-stand-in" self="/application/contract-c7159-stand-in">
         <displayName>Application contract-c7159-stand-in</displayName>
         <privileged>true</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 38
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-stand-in
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-stand-in
  - step: 39
    request:
      line: POST /site/contract-c7159-site2/application/contract-c7159-stand-in
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application/contract-c7159-stand-in
  - step: 40
    request:
      line: PUT /site/contract-c7159-site2/property/ehcacheEnabled
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="ehcacheEnabled">
         <value>true</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="ehcacheEnabled" self="http://appng.invalid/appNGizer/site/contract-c7159-site2/property/ehcacheEnabled">
         <value>true</value>
         <defaultValue>false</defaultValue>
        </property>
  - step: 41
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LWFwcDQtMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUBI1t8yRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTktYXBw
        NDwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LWFwcDQ8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVASNbfMkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app4" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app4/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app4</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 42
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
  - step: 43
    request:
      line: DELETE /platform/property/formatOutput
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 44
    request:
      line: POST /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <platform xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform">
         <links>
          <link name="database" self="http://appng.invalid/appNGizer/platform/database"/>
          <link name="property" self="http://appng.invalid/appNGizer/platform/property"/>
          <link name="reload" self="http://appng.invalid/appNGizer/platform/reload"/>
          <link name="system" self="http://appng.invalid/appNGizer/platform/system"/>
          <link name="environment" self="http://appng.invalid/appNGizer/platform/environment"/>
         </links>
        </platform>
  - step: 45
    request:
      line: GET /repository/contract-c7159-repository/contract-c7159-app4/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 41
  - step: 46
    request:
      line: GET /platform/property/formatOutput
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="formatOutput" self="http://appng.invalid/appNGizer/platform/property/formatOutput">
         <value>false</value>
         <defaultValue>false</defaultValue>
         <description>Disable for production use. If enabled, debugging is easier, but Textarea values are formatted wrong.</description>
        </property>
  - step: 47
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 48
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 49
    request:
      line: GET /_platform_/
      headers:
        host: host-29ddeeb3.invalid
    response:
      status: 200
  - step: 50
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 51
    request:
      line: GET /_platform_/template_contract-c7159-app/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 52
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 53
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 54
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 55
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 56
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 57
    request:
      line: GET /_platform_/assets/report.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'report: started;default value: 5;changed value: blue;value that became a clob: One line;added value: 0.5;reload file was made: true;folder was made on request: true;folder was made unasked: false;version: 1.1.0-SNAPSHOT;snapshot: true;description: Made by appng-contract;long description: It does nothing.;built for: 1.14.0;roles: Editor;permissions of the role: publish;permissions: publish;'
  - step: 58
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: ;'
  - step: 59
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-group2">
         <description>A group</description>
         <roles>
          <role name="Editor">
           <application>contract-c7159-stand-in</application>
          </role>
         </roles>
        </group>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
         <description>A group</description>
         <roles>
          <role name="Editor">
           <application>contract-c7159-stand-in</application>
           <description>Role Editor</description>
          </role>
         </roles>
        </group>
  - step: 60
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-changing">
         <realName>contract-c7159-changing</realName>
         <email>user-11d27da9@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2">
           <description>A group</description>
           <roles>
            <role name="Editor">
             <application>contract-c7159-stand-in</application>
            </role>
           </roles>
          </group>
         </groups>
        </subject>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-changing" self="http://appng.invalid/appNGizer/subject/contract-c7159-changing">
         <realName>contract-c7159-changing</realName>
         <email>user-11d27da9@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 61
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-changing;permissions: publish;hash in the session: false;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 62
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 63
    request:
      line: PUT /subject/contract-c7159-changing
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-changing">
         <realName>contract-c7159-changing</realName>
         <email>user-11d27da9@example.invalid</email>
         <description>A subject</description>
         <digest>{{password-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2">
           <description>A group</description>
           <roles>
            <role name="Editor">
             <application>contract-c7159-stand-in</application>
            </role>
           </roles>
          </group>
         </groups>
        </subject>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-changing" self="http://appng.invalid/appNGizer/subject/contract-c7159-changing">
         <realName>contract-c7159-changing</realName>
         <email>user-11d27da9@example.invalid</email>
         <description>A subject</description>
         <digest>{{server-hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 64
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-changing;permissions: publish;hash in the session: false;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 65
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 66
    request:
      line: PUT /subject/contract-c7159-changing
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-changing">
         <realName>contract-c7159-changing</realName>
         <email>user-11d27da9@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2">
           <description>A group</description>
           <roles>
            <role name="Editor">
             <application>contract-c7159-stand-in</application>
            </role>
           </roles>
          </group>
         </groups>
        </subject>
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 60
  - step: 67
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 68
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: ;'
  - step: 69
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-veteran">
         <realName>contract-c7159-veteran</realName>
         <email>user-f45a04bf@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2">
           <description>A group</description>
           <roles>
            <role name="Editor">
             <application>contract-c7159-stand-in</application>
            </role>
           </roles>
          </group>
         </groups>
        </subject>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-veteran" self="http://appng.invalid/appNGizer/subject/contract-c7159-veteran">
         <realName>contract-c7159-veteran</realName>
         <email>user-f45a04bf@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 70
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/storeOldHash?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'stored: true;'
  - step: 71
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/restore?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'name: contract-c7159-veteran;authenticated: true;has a hash: false;has a salt: false;'
  - step: 72
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=veteran&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 73
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: ;'
  - step: 74
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/stored?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'hash: SHA-1;has a salt: true;'
  - step: 75
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=veteran&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-veteran;permissions: publish;hash in the session: false;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 76
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 77
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/stored?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'hash: bcrypt;has a salt: false;'
  - step: 78
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/storedApplication
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'permissions of its roles: publish;permissions: publish;files are where their setting says: true;'
  - step: 79
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/additions
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'to new properties: true;to the platform''s: false;to the site''s: false;to the application''s: false;'
  - step: 80
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/catalogue
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'versions: 1.0.0;'
  - step: 81
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LW9mZmVyZWQtMS4xLjAtMjAyMDAyMDItMTIwMC56aXAiDQpDb250ZW50LVR5
        cGU6IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUNHldruXAQAAlwEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGlj
        YXRpb24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTkt
        b2ZmZXJlZDwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LW9mZmVyZWQ8L2Rpc3BsYXktbmFt
        ZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9l
        cyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEy
        MDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxw
        cm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxu
        cz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9y
        Zy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5v
        cmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhz
        ZCIvPlBLAQIUABQAAAAAAAAAIVDR5Xa7lwEAAJcBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAA
        AAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAADEAQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANsCAAAAAA0KLS1hcHBu
        Zy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-offered" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-offered/1.1.0/20200202-1200">
         <displayName>Application contract-c7159-offered</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 82
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/catalogue
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'versions: 1.0.0,1.1.0;'
  - step: 83
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-offered/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-offered">
         <package name="contract-c7159-offered">
          <displayName>Application contract-c7159-offered</displayName>
          <version>1.1.0</version>
          <timestamp>20200202-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 84
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/catalogue
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'versions: 1.1.0;'
  - step: 85
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 86
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 87
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 88
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 89
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/remember
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: null;'
  - step: 90
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/remember
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'value: null;'
  - step: 91
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/recall?time=before
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: true;'
  - step: 92
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LWFwcDUtMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUE+6fY2RAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTktYXBw
        NTwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LWFwcDU8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAwQU
        AAAAAAAAACFQT+FPYgUAAAAFAAAAFAAAAHJlc291cmNlcy9iZWZvcmUudHh0RWFybHlQSwMEFAAAAAAAAAAhUKuwGM8EAAAABAAA
        ABMAAAByZXNvdXJjZXMvYWZ0ZXIudHh0TGF0ZVBLAQIUABQAAAAAAAAAIVBPun2NkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABh
        cHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsBAhQA
        FAAAAAAAAAAhUE/hT2IFAAAABQAAABQAAAAAAAAAAAAAAAAA1QIAAHJlc291cmNlcy9iZWZvcmUudHh0UEsBAhQAFAAAAAAAAAAh
        UKuwGM8EAAAABAAAABMAAAAAAAAAAAAAAAAADAMAAHJlc291cmNlcy9hZnRlci50eHRQSwUGAAAAAAQABAD3AAAAQQMAAAAADQot
        LWFwcG5nLWNvbnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app5" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app5/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app5</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 93
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app5">
         <displayName>contract-c7159-app5</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app5" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app5/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app5</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 94
    request:
      line: POST /site/contract-c7159-site2/application/contract-c7159-app5
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application/contract-c7159-app5
  - step: 95
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Assigned application contract-c7159-app5 to site contract-c7159-site2;'
  - step: 96
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/pending?application=contract-c7159-app5
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'needs a reload: true;applications that wait for a reload: 0;has files in the cache: false;'
  - step: 97
    request:
      line: GET /_platform_/template_contract-c7159-app5/before.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 98
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/restart
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'state: STARTED;state of the replaced site: STOPPED;the replaced site has a start time: false;'
  - step: 99
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Shut down site contract-c7159-site2 | INFO Loaded site contract-c7159-site2;'
  - step: 100
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 101
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 102
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/recall?time=after
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: false;'
  - step: 103
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/recall?time=after
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'value: true;'
  - step: 104
    request:
      line: GET /_platform_/template_contract-c7159-app5/after.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: Late
  - step: 105
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/pending?application=contract-c7159-app5
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'needs a reload: false;applications that wait for a reload: 0;has files in the cache: true;'
  - step: 106
    request:
      line: DELETE /site/contract-c7159-site2/application/contract-c7159-app5
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application
  - step: 107
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Removed application contract-c7159-app5 from site contract-c7159-site2;'
  - step: 108
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LWFwcDYtMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUE4W1WLGAQAAxgEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTktYXBw
        NjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LWFwcDY8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48ZGF0YXNvdXJjZXM+PGRhdGFzb3VyY2UgdHlwZT0ibXNzcWwiLz48L2RhdGFzb3VyY2VzPjwvYXBwbGljYXRpb24+UEsDBBQA
        AAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5v
        cmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIiB4c2k6
        c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJp
        bmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsDBBQAAAAAAAAAIVCXRy5RLAAAACwAAAAY
        AAAAc3FsL21zc3FsL1YxXzBfX2luaXQuc3FsY3JlYXRlIHRhYmxlIG5vdGUgKGlkIGludGVnZXIgcHJpbWFyeSBrZXkpOwpQSwEC
        FAAUAAAAAAAAACFQThbVYsYBAADGAQAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQAFAAAAAAAAAAhUNng
        nJzwAAAA8AAAAAkAAAAAAAAAAAAAAAAA8wEAAGJlYW5zLnhtbFBLAQIUABQAAAAAAAAAIVCXRy5RLAAAACwAAAAYAAAAAAAAAAAA
        AAAAAAoDAABzcWwvbXNzcWwvVjFfMF9faW5pdC5zcWxQSwUGAAAAAAMAAwC6AAAAbAMAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJv
        dW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app6" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app6/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app6</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 109
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app6">
         <displayName>contract-c7159-app6</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app6" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app6/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app6</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 110
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site6">
         <host>host-3b7a34cc.invalid</host>
         <domain>http://127.60.123.53:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site6" self="http://appng.invalid/appNGizer/site/contract-c7159-site6">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c7159-site6/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c7159-site6/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c7159-site6/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-c7159-site6/reload"/>
         </links>
         <host>host-3b7a34cc.invalid</host>
         <domain>http://127.60.123.53:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 111
    request:
      line: POST /site/contract-c7159-site6/application/contract-c7159-app6
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site6/application/contract-c7159-app6
  - step: 112
    request:
      line: GET /site/contract-c7159-site6/application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-c7159-site6/application"/>
  - step: 113
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: ERROR Error creating database and/or user for application contract-c7159-app6 on site contract-c7159-site6;'
  - step: 114
    request:
      line: PUT /site/contract-c7159-site2/property/ehcacheEnabled
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="ehcacheEnabled">
         <value>false</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="ehcacheEnabled" self="http://appng.invalid/appNGizer/site/contract-c7159-site2/property/ehcacheEnabled">
         <value>false</value>
         <defaultValue>false</defaultValue>
        </property>
  - step: 115
    request:
      line: PUT /site/contract-c7159-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site">
         <host>moved.host-55400b7d.invalid</host>
         <domain>http://127.86.65.12:9</domain>
         <description>A site</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site" self="http://appng.invalid/appNGizer/site/contract-c7159-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c7159-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c7159-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c7159-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-c7159-site/reload"/>
         </links>
         <host>moved.host-55400b7d.invalid</host>
         <domain>http://127.86.65.12:9</domain>
         <description>A site</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 116
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 117
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-witness
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 118
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LWFwcDItMS4xLjAtMjAyMDAyMDItMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUP0ySOORAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTktYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAwQU
        AAAAAAAAACFQlA6Y3xoAAAAaAAAAFgAAAHJlc291cmNlcy9ncmVldGluZy50eHRTZXJ2ZWQgYnkgdGhlIG5leHQgdmVyc2lvblBL
        AQIUABQAAAAAAAAAIVD9MkjjkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ
        2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsBAhQAFAAAAAAAAAAhUJQOmN8aAAAAGgAAABYAAAAAAAAA
        AAAAAAAA1QIAAHJlc291cmNlcy9ncmVldGluZy50eHRQSwUGAAAAAAMAAwC4AAAAIwMAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJv
        dW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app2" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app2/1.1.0/20200202-1200">
         <displayName>Application contract-c7159-app2</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 119
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app2">
         <displayName>contract-c7159-app2</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app2" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app2/1.1.0/20200202-1200">
         <displayName>Application contract-c7159-app2</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 120
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LWFwcDMtMS4xLjAtMjAyMDAyMDItMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUKC9gqKRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTktYXBw
        MzwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LWFwcDM8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAwQU
        AAAAAAAAACFQlA6Y3xoAAAAaAAAAFgAAAHJlc291cmNlcy9ncmVldGluZy50eHRTZXJ2ZWQgYnkgdGhlIG5leHQgdmVyc2lvblBL
        AQIUABQAAAAAAAAAIVCgvYKikQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ
        2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsBAhQAFAAAAAAAAAAhUJQOmN8aAAAAGgAAABYAAAAAAAAA
        AAAAAAAA1QIAAHJlc291cmNlcy9ncmVldGluZy50eHRQSwUGAAAAAAMAAwC4AAAAIwMAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJv
        dW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app3/1.1.0/20200202-1200">
         <displayName>Application contract-c7159-app3</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 121
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3">
         <displayName>contract-c7159-app3</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app3/1.1.0/20200202-1200">
         <displayName>Application contract-c7159-app3</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 122
    request:
      line: DELETE /site/contract-c7159-site2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 123
    request:
      line: POST /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 44
  - step: 124
    request:
      line: GET /_platform_/
      headers:
        host: moved.host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 125
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
  - step: 126
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
  - step: 127
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 128
    request:
      line: GET /_platform_/assets/report.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: 'report: stopped;state of the site: STOPPING;site has a start time: true;subjects: contract-c7159-editor;roles of the subject: Editor;'
  - step: 129
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 130
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 131
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 132
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 133
    request:
      line: DELETE /platform/property/maxWaitTime
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 134
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app3/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app3">
         <package name="contract-c7159-app3">
          <displayName>Application contract-c7159-app3</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 135
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app2/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app2">
         <package name="contract-c7159-app2">
          <displayName>Application contract-c7159-app2</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 136
    request:
      line: DELETE /site/contract-c7159-site6/application/contract-c7159-app6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 137
    request:
      line: DELETE /site/contract-c7159-site6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 138
    request:
      line: DELETE /application/contract-c7159-app6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 139
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app6/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 140
    request:
      line: DELETE /application/contract-c7159-app5/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 141
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app5/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 142
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-offered/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 143
    request:
      line: DELETE /subject/contract-c7159-veteran/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 144
    request:
      line: DELETE /subject/contract-c7159-changing/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 145
    request:
      line: DELETE /group/contract-c7159-group2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 146
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app4/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 147
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-stand-in/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 148
    request:
      line: DELETE /application/contract-c7159-stand-in/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 149
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-stand-in/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 150
    request:
      line: DELETE /subject/contract-c7159-editor/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 151
    request:
      line: DELETE /group/contract-c7159-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 152
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-witness/1.1.0-SNAPSHOT/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness">
         <package name="contract-c7159-witness">
          <displayName>Application contract-c7159-witness</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
         <package name="contract-c7159-witness">
          <displayName>Application contract-c7159-witness</displayName>
          <version>1.0.1</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 153
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-witness/1.0.1/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness">
         <package name="contract-c7159-witness">
          <displayName>Application contract-c7159-witness</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 154
    request:
      line: DELETE /application/contract-c7159-witness/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 155
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-witness/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 156
    request:
      line: DELETE /site/contract-c7159-site5/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 157
    request:
      line: DELETE /site/contract-c7159-site4/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 158
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 159
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 160
    request:
      line: DELETE /application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 161
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app3/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 162
    request:
      line: DELETE /application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 163
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app2/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 164
    request:
      line: DELETE /site/contract-c7159-site3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 165
    request:
      line: DELETE /site/contract-c7159-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 166
    request:
      line: DELETE /application/contract-c7159-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 167
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 168
    request:
      line: DELETE /repository/contract-c7159-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
