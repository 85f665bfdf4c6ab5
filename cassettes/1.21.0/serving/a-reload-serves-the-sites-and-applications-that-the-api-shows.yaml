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
        IVC8Nv1T9AwAAPQMAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2No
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
        bWlzc2lvbnM6ICcgKyAoI2FwcGxpY2F0aW9uLnBlcm1pc3Npb25zLiFbbmFtZV0pICsgJzsnICsgJ3R5cGUgb2YgYSB0ZXh0OiAn
        ICsgKCNhcHBsaWNhdGlvbi5wcm9wZXJ0aWVzLmdldFByb3BlcnR5KCdjb2xvdXInKS50eXBlKSArICc7JyArICd0eXBlIG9mIGEg
        bnVtYmVyOiAnICsgKCNhcHBsaWNhdGlvbi5wcm9wZXJ0aWVzLmdldFByb3BlcnR5KCdwYWdlcycpLnR5cGUpICsgJzsnICsgJ3R5
        cGUgb2YgYW4gYWRkZWQgbnVtYmVyOiAnICsgKCNhcHBsaWNhdGlvbi5wcm9wZXJ0aWVzLmdldFByb3BlcnR5KCdyYXRpbycpLnR5
        cGUpICsgJzsnICsgJ3R5cGUgb2YgYSBjbG9iOiAnICsgKCNhcHBsaWNhdGlvbi5wcm9wZXJ0aWVzLmdldFByb3BlcnR5KCdmb290
        ZXInKS50eXBlKSArICc7JywgJ1VURi04JykiLz48L2JlYW4+CiAgICA8L3Byb3BlcnR5PgogICAgPHByb3BlcnR5IG5hbWU9ImFy
        Z3VtZW50cyI+PGxpc3Q+PHJlZiBiZWFuPSJzY29wZSIvPjwvbGlzdD48L3Byb3BlcnR5PgogIDwvYmVhbj4KICA8YmVhbiBjbGFz
        cz0ib3JnLnNwcmluZ2ZyYW1ld29yay51dGlsLk1ldGhvZEludm9rZXIiIGluaXQtbWV0aG9kPSJwcmVwYXJlIiBkZXN0cm95LW1l
        dGhvZD0iaW52b2tlIiBwOnRhcmdldE1ldGhvZD0iZ2V0VmFsdWUiPgogICAgPHByb3BlcnR5IG5hbWU9InRhcmdldE9iamVjdCI+
        CiAgICAgIDxiZWFuIGZhY3RvcnktYmVhbj0icGFyc2VyIiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIj48Y29uc3Ry
        dWN0b3ItYXJnIHZhbHVlPSJUKG9yZy5hcGFjaGUuY29tbW9ucy5pby5GaWxlVXRpbHMpLndyaXRlKG5ldyBqYXZhLmlvLkZpbGUo
        JyR7c2l0ZS5zaXRlUm9vdERpcn0nICsgJyR7c2l0ZS53d3dEaXJ9JyArICcvYXNzZXRzL3JlcG9ydC50eHQnKSwgJ3JlcG9ydDog
        JyArICgnc3RvcHBlZCcpICsgJzsnICsgJ3N0YXRlIG9mIHRoZSBzaXRlOiAnICsgKCNzaXRlLnN0YXRlKSArICc7JyArICdzaXRl
        IGhhcyBhIHN0YXJ0IHRpbWU6ICcgKyAoI3NpdGUuc3RhcnR1cFRpbWUgIT0gbnVsbCkgKyAnOycgKyAnc3ViamVjdHM6ICcgKyAo
        I2FwcGxpY2F0aW9uLmFwcGxpY2F0aW9uU3ViamVjdHMuIVthdXRoTmFtZV0pICsgJzsnICsgJ3JvbGVzIG9mIHRoZSBzdWJqZWN0
        OiAnICsgKCNhcHBsaWNhdGlvbi5hcHBsaWNhdGlvblN1YmplY3RzWzBdLnJvbGVzLiFbbmFtZV0pICsgJzsnLCAnVVRGLTgnKSIv
        PjwvYmVhbj4KICAgIDwvcHJvcGVydHk+CiAgICA8cHJvcGVydHkgbmFtZT0iYXJndW1lbnRzIj48bGlzdD48cmVmIGJlYW49InNj
        b3BlIi8+PC9saXN0PjwvcHJvcGVydHk+CiAgPC9iZWFuPgo8L2JlYW5zPlBLAQIUABQAAAAAAAAAIVBk0x5oKwMAACsDAAAPAAAA
        AAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQvDb9U/QMAAD0DAAACQAAAAAAAAAAAAAAAABYAwAA
        YmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAHMQAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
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
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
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
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LXN0YW5kLWluLTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVudC1U
        eXBlOiBhcHBsaWNhdGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVC6JXuYRQIAAEUCAAAPAAAAYXBwbGljYXRpb24ueG1sPGFwcGxp
        Y2F0aW9uIHhtbG5zPSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LWM3MTU5
        LXN0YW5kLWluPC9uYW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtYzcxNTktc3RhbmQtaW48L2Rpc3BsYXkt
        bmFtZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQg
        ZG9lcyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAx
        LTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPkVk
        aXRvcjwvbmFtZT48ZGVzY3JpcHRpb24+Um9sZSBFZGl0b3I8L2Rlc2NyaXB0aW9uPjxwZXJtaXNzaW9uIGlkPSJwdWJsaXNoIi8+
        PC9yb2xlPjwvcm9sZXM+PHBlcm1pc3Npb25zPjxwZXJtaXNzaW9uIGlkPSJwdWJsaXNoIj5QZXJtaXNzaW9uIHB1Ymxpc2g8L3Bl
        cm1pc3Npb24+PC9wZXJtaXNzaW9ucz48cHJvcGVydGllcy8+PC9hcHBsaWNhdGlvbj5QSwMEFAAAAAAAAAAhUMNTIzKiJgAAoiYA
        AAkAAABiZWFucy54bWw8YmVhbnMgeG1sbnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMiIHht
        bG5zOnA9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvcCIKICB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMu
        b3JnLzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIgogIHhzaTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdv
        cmsub3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zL3NwcmluZy1iZWFu
        cy54c2QiPgogIDxiZWFuIGlkPSJwYXJzZXIiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmV4cHJlc3Npb24uc3BlbC5zdGFu
        ZGFyZC5TcGVsRXhwcmVzc2lvblBhcnNlciIvPgogIDxiZWFuIGlkPSJzY29wZSIgY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsu
        ZXhwcmVzc2lvbi5zcGVsLnN1cHBvcnQuU3RhbmRhcmRFdmFsdWF0aW9uQ29udGV4dCI+CiAgICA8cHJvcGVydHkgbmFtZT0idmFy
        aWFibGVzIj48bWFwPjxlbnRyeSBrZXk9ImNvcmVTZXJ2aWNlIiB2YWx1ZS1yZWY9ImNvcmVTZXJ2aWNlIi8+PGVudHJ5IGtleT0i
        ZW50aXR5TWFuYWdlciIgdmFsdWUtcmVmPSJlbnRpdHlNYW5hZ2VyIi8+PC9tYXA+PC9wcm9wZXJ0eT4KICA8L2JlYW4+CiAgPGJl
        YW4gY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsuYmVhbnMuZmFjdG9yeS5hbm5vdGF0aW9uLkF1dG93aXJlZEFubm90YXRpb25C
        ZWFuUG9zdFByb2Nlc3NvciIvPgogIDxiZWFuIGlkPSJsb2ciIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdv
        cmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2Vw
        dG9yTmFtZXM9ImxvZ0Fuc3dlciIvPgogIDxiZWFuIGlkPSJsb2dBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxl
        ciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50
        ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49
        InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4K
        ICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhv
        ZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVl
        c3QnID8gKCgnZW50cmllczogJyArIChUKFN0cmluZykuam9pbignIHwgJywgeyNuZXdlc3QgPSAjZW50aXR5TWFuYWdlci5jcmVh
        dGVRdWVyeSgnc2VsZWN0IG1heChlLmlkKSBmcm9tIFBsYXRmb3JtRXZlbnQgZScpLnNpbmdsZVJlc3VsdCwgI2VudHJpZXMgPSAj
        ZW50aXR5TWFuYWdlci5jcmVhdGVRdWVyeSgnc2VsZWN0IGUgZnJvbSBQbGF0Zm9ybUV2ZW50IGUgd2hlcmUgZS5pZCA+IDpzZWVu
        IGFuZCA6bmV3ZXN0ID49IGUuaWQgYW5kIChlLmV2ZW50IGxpa2UgJyclY29udHJhY3QtYzcxNTktJScnIG9yIGUudXNlciBsaWtl
        ICcnJWNvbnRyYWN0LWM3MTU5LSUnJykgb3JkZXIgYnkgZS5pZCcpLnNldFBhcmFtZXRlcignc2VlbicsICNzZWVuID86ICNuZXdl
        c3QpLnNldFBhcmFtZXRlcignbmV3ZXN0JywgI25ld2VzdCkucmVzdWx0TGlzdCwgI3NlZW4gPSAjbmV3ZXN0LCAjZW50cmllcy4/
        W3R5cGUubmFtZSgpIG1hdGNoZXMgJ0lORk98V0FSTnxFUlJPUiddLiFbdHlwZS5uYW1lKCkgKyAnICcgKyBldmVudC5yZXBsYWNl
        QWxsKCcgWyhdLipbKV0nLCAnJyldfVszXSkpICsgJzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAgICA8
        L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAgICA8
        Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8L2JlYW4+CiAgPGJlYW4gaWQ9InNpZ25JbiIgY2xhc3M9Im9yZy5zcHJpbmdm
        cmFtZXdvcmsuYW9wLmZyYW1ld29yay5Qcm94eUZhY3RvcnlCZWFuIgogICAgcDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBpLldl
        YnNlcnZpY2UiIHA6aW50ZXJjZXB0b3JOYW1lcz0ic2lnbkluQW5zd2VyIi8+CiAgPGJlYW4gaWQ9InNpZ25JbkFuc3dlciIgY2xh
        c3M9ImphdmEuYmVhbnMuRXZlbnRIYW5kbGVyIiBmYWN0b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcg
        dmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5pbnRlcmNlcHQuTWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+
        CiAgICAgIDxiZWFuIGZhY3RvcnktYmVhbj0icGFyc2VyIiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1
        YXRpb25Db250ZXh0LXJlZj0ic2NvcGUiPgogICAgICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdn
        ZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0aG9kLm5hbWUgPT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1l
        dGhvZC5uYW1lID09ICdwcm9jZXNzUmVxdWVzdCcgPyAoKCdhY2NlcHRlZDogJyArICgjY29yZVNlcnZpY2UubG9naW4oI3Jvb3Qu
        YXJndW1lbnRzWzBdLCAjcm9vdC5hcmd1bWVudHNbMl0sICdjb250cmFjdC1jNzE1OS0nICsgI3Jvb3QuYXJndW1lbnRzWzNdLmdl
        dFBhcmFtZXRlcignc3ViamVjdCcpLCAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdwYXNzd29yZCcpKSkgKyAnOycg
        KyAnc2lnbmVkIGluOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5zdWJqZWN0QXV0aGVudGljYXRlZCA/ICNyb290LmFyZ3VtZW50
        c1syXS5zdWJqZWN0LmF1dGhOYW1lIDogJ25vYm9keScpICsgJzsnICsgJ3Blcm1pc3Npb25zOiAnICsgKCNyb290LmFyZ3VtZW50
        c1syXS5zdWJqZWN0Py5nZXRBcHBsaWNhdGlvbnJvbGVzKCNyb290LmFyZ3VtZW50c1sxXSk/LiFbcGVybWlzc2lvbnMuIVtuYW1l
        XV0pICsgJzsnICsgJ2hhc2ggaW4gdGhlIHNlc3Npb246ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3Q/LmRpZ2VzdCAh
        PSBudWxsKSArICc7JyArICdtZW1iZXJzIGluIHRoZSBzZXNzaW9uOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5zdWJqZWN0Py5n
        cm91cHM/LiFbc3ViamVjdHMuc2l6ZSgpXSkgKyAnOycgKyAndG9sZCBvZiBhIGxvY2s6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJd
        LmdldEF0dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlJFUVVFU1QsICdzdWJqZWN0LmxvY2tlZCcpID09IHRydWUpICsg
        JzsnICsgJ3RvbGQgdG8gcmVjb3ZlcjogJyArICgjcm9vdC5hcmd1bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFw
        aS5TY29wZSkuUkVRVUVTVCwgJ3N1YmplY3QubXVzdFJlY292ZXJQYXNzd29yZCcpID09IHRydWUpICsgJzsnICsgJ3NpZ25lZCBp
        biBhZnRlciBzaWduaW5nIG91dDogJyArICh7I3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3QgPT0gbnVsbCA/IG51bGwgOiAjY29y
        ZVNlcnZpY2UubG9nb3V0U3ViamVjdCgjcm9vdC5hcmd1bWVudHNbMl0pLCAjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVjdEF1dGhl
        bnRpY2F0ZWR9WzFdKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9j
        b25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFy
        ZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJhZ2UiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFt
        ZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVy
        Y2VwdG9yTmFtZXM9ImFnZUFuc3dlciIvPgogIDxiZWFuIGlkPSJhZ2VBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFu
        ZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2Uu
        aW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJl
        YW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3Bl
        Ij4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1l
        dGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1Jl
        cXVlc3QnID8gKCgnYWdlZDogJyArICh7I2FnZWQgPSAjY29yZVNlcnZpY2UuZ2V0U3ViamVjdEJ5TmFtZSgnY29udHJhY3QtYzcx
        NTktJyArICNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJhbWV0ZXIoJ3N1YmplY3QnKSwgZmFsc2UpLCAjYWdlZC5sYXN0TG9naW4g
        PSBUKG9yZy5hcGFjaGUuY29tbW9ucy5sYW5nMy50aW1lLkRhdGVVdGlscykuYWRkRGF5cygjYWdlZC5sYXN0TG9naW4sIC1UKElu
        dGVnZXIpLnBhcnNlSW50KCNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJhbWV0ZXIoJ2RheXMnKSkpLCAjYWdlZC5wYXNzd29yZExh
        c3RDaGFuZ2VkID0gVChvcmcuYXBhY2hlLmNvbW1vbnMubGFuZzMudGltZS5EYXRlVXRpbHMpLmFkZERheXMoI2FnZWQucGFzc3dv
        cmRMYXN0Q2hhbmdlZCwgLVQoSW50ZWdlcikucGFyc2VJbnQoI3Jvb3QuYXJndW1lbnRzWzNdLmdldFBhcmFtZXRlcignZGF5cycp
        KSksICNjb3JlU2VydmljZS51cGRhdGVTdWJqZWN0KCNhZ2VkKS5uYW1lfVszXSkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6
        IChudWxsKSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1
        ZT0iZ2V0VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0icmVzdGFy
        dCIgY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsuYW9wLmZyYW1ld29yay5Qcm94eUZhY3RvcnlCZWFuIgogICAgcDppbnRlcmZh
        Y2VzPSJvcmcuYXBwbmcuYXBpLldlYnNlcnZpY2UiIHA6aW50ZXJjZXB0b3JOYW1lcz0icmVzdGFydEFuc3dlciIvPgogIDxiZWFu
        IGlkPSJyZXN0YXJ0QW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJjcmVhdGUi
        PgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNlcHRvciIv
        PgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0aG9kPSJw
        YXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9yLWFyZyB2
        YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVudFR5cGUn
        ID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ3N0YXRlOiAnICsgKHsjcmVw
        bGFjZWQgPSAjcm9vdC5hcmd1bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFwaS5TY29wZSkuUExBVEZPUk0sICdz
        aXRlcycpWydjb250cmFjdC1jNzE1OS1zaXRlMiddLCBuZXcgb3JnLmFwcG5nLmNvcmUuY29udHJvbGxlci5tZXNzYWdpbmcuUmVs
        b2FkU2l0ZUV2ZW50KCdjb250cmFjdC1jNzE1OS1zaXRlMicpLnBlcmZvcm0oI3Jvb3QuYXJndW1lbnRzWzJdLCAjcmVwbGFjZWQp
        LCAjcm9vdC5hcmd1bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFwaS5TY29wZSkuUExBVEZPUk0sICdzaXRlcycp
        Wydjb250cmFjdC1jNzE1OS1zaXRlMiddLnN0YXRlfVsyXSkgKyAnOycgKyAnc3RhdGUgb2YgdGhlIHJlcGxhY2VkIHNpdGU6ICcg
        KyAoI3JlcGxhY2VkLnN0YXRlKSArICc7JyArICd0aGUgcmVwbGFjZWQgc2l0ZSBoYXMgYSBzdGFydCB0aW1lOiAnICsgKCNyZXBs
        YWNlZC5zdGFydHVwVGltZSAhPSBudWxsKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9i
        ZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNv
        bnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJjb3VudCIgY2xhc3M9Im9yZy5zcHJpbmdmcmFt
        ZXdvcmsuYW9wLmZyYW1ld29yay5Qcm94eUZhY3RvcnlCZWFuIgogICAgcDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBpLldlYnNl
        cnZpY2UiIHA6aW50ZXJjZXB0b3JOYW1lcz0iY291bnRBbnN3ZXIiLz4KICA8YmVhbiBpZD0iY291bnRBbnN3ZXIiIGNsYXNzPSJq
        YXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVl
        PSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAg
        ICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9u
        Q29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3Rh
        dHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2Qu
        bmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgndmlzaXRzOiAnICsgKHsjdmlzaXRzID0gKCN2aXNpdHMgPzogMCkgKyAxLCAj
        dmlzaXRzfVsxXSkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29u
        c3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcg
        dmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0icmVtZW1iZXIiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5m
        cmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmlu
        dGVyY2VwdG9yTmFtZXM9InJlbWVtYmVyQW5zd2VyIi8+CiAgPGJlYW4gaWQ9InJlbWVtYmVyQW5zd2VyIiBjbGFzcz0iamF2YS5i
        ZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJjcmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3Jn
        LmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNlcHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJl
        YW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRl
        eHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycg
        PyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVudFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUg
        PT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ3ZhbHVlOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5zZXRBdHRyaWJ1dGUoVChvcmcu
        YXBwbmcuYXBpLlNjb3BlKS5TSVRFLCAnbm90ZScsICNyb290LmFyZ3VtZW50c1swXS5uYW1lKSkgKyAnOycpLmdldEJ5dGVzKCdV
        VEYtOCcpKSA6IChudWxsKSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9y
        LWFyZyB2YWx1ZT0iZ2V0VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBp
        ZD0icmVjYWxsIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBw
        OmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJyZWNhbGxBbnN3ZXIiLz4K
        ICA8YmVhbiBpZD0icmVjYWxsQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJj
        cmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNl
        cHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0
        aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9y
        LWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVu
        dFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ3ZhbHVlOiAnICsg
        KCNyb290LmFyZ3VtZW50c1syXS5nZXRBdHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5TSVRFLCAnbm90ZScpID09ICNy
        b290LmFyZ3VtZW50c1swXS5uYW1lKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFu
        PgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0
        cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJwZW5kaW5nIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1l
        d29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2Vy
        dmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJwZW5kaW5nQW5zd2VyIi8+CiAgPGJlYW4gaWQ9InBlbmRpbmdBbnN3ZXIiIGNsYXNz
        PSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZh
        bHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgog
        ICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0
        aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0
        U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRo
        b2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgnbmVlZHMgYSByZWxvYWQ6ICcgKyAoI2NvcmVTZXJ2aWNlLmdldFNpdGVB
        cHBsaWNhdGlvbignY29udHJhY3QtYzcxNTktc2l0ZTInLCAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdhcHBsaWNh
        dGlvbicpKS5yZWxvYWRSZXF1aXJlZCkgKyAnOycgKyAnYXBwbGljYXRpb25zIHRoYXQgd2FpdCBmb3IgYSByZWxvYWQ6ICcgKyAo
        I3Jvb3QuYXJndW1lbnRzWzBdLnNpdGVBcHBsaWNhdGlvbnMuP1tyZWxvYWRSZXF1aXJlZF0uc2l6ZSgpKSArICc7JykuZ2V0Qnl0
        ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3Ry
        dWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgo8L2Jl
        YW5zPlBLAQIUABQAAAAAAAAAIVC6JXuYRQIAAEUCAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAA
        AAAAACFQw1MjMqImAACiJgAACQAAAAAAAAAAAAAAAAByAgAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAADspAAAAAA0KLS1hcHBu
        Zy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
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
  - step: 35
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
  - step: 36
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
  - step: 37
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-stand-in
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-stand-in
  - step: 38
    request:
      line: POST /site/contract-c7159-site2/application/contract-c7159-stand-in
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application/contract-c7159-stand-in
  - step: 39
    request:
      line: PUT /site/contract-c7159-site2/property/cacheEnabled
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="cacheEnabled">
         <value>true</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="cacheEnabled" self="http://appng.invalid/appNGizer/site/contract-c7159-site2/property/cacheEnabled">
         <value>true</value>
         <defaultValue>false</defaultValue>
        </property>
  - step: 40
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
  - step: 41
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 404
  - step: 42
    request:
      line: DELETE /platform/property/formatOutput
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 43
    request:
      line: GET /platform/property/maxLoginAttempts
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="maxLoginAttempts" self="http://appng.invalid/appNGizer/platform/property/maxLoginAttempts">
         <value>20</value>
         <defaultValue>20</defaultValue>
         <description>The maximum number of failed login attempts before a subject gets locked.</description>
        </property>
  - step: 44
    request:
      line: PUT /platform/property/maxLoginAttempts
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/property/maxLoginAttempts" name="maxLoginAttempts">
         <value>2</value>
         <defaultValue>20</defaultValue>
         <description>The maximum number of failed login attempts before a subject gets locked.</description>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="maxLoginAttempts" self="http://appng.invalid/appNGizer/platform/property/maxLoginAttempts">
         <value>2</value>
         <defaultValue>20</defaultValue>
         <description>The maximum number of failed login attempts before a subject gets locked.</description>
        </property>
  - step: 45
    request:
      line: GET /platform/property/passwordMaxValidity
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 46
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="passwordMaxValidity">
         <value>90</value>
         <defaultValue>90</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="passwordMaxValidity" self="http://appng.invalid/appNGizer/platform/property/passwordMaxValidity">
         <value>90</value>
         <defaultValue>90</defaultValue>
        </property>
  - step: 47
    request:
      line: GET /platform/property/inactiveLockPeriod
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="inactiveLockPeriod" self="http://appng.invalid/appNGizer/platform/property/inactiveLockPeriod">
         <value>0</value>
         <defaultValue>0</defaultValue>
         <description>The number of days after a subject get's locked if the user did not log in.</description>
        </property>
  - step: 48
    request:
      line: PUT /platform/property/inactiveLockPeriod
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/property/inactiveLockPeriod" name="inactiveLockPeriod">
         <value>200</value>
         <defaultValue>0</defaultValue>
         <description>The number of days after a subject get's locked if the user did not log in.</description>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="inactiveLockPeriod" self="http://appng.invalid/appNGizer/platform/property/inactiveLockPeriod">
         <value>200</value>
         <defaultValue>0</defaultValue>
         <description>The number of days after a subject get's locked if the user did not log in.</description>
        </property>
  - step: 49
    request:
      line: GET /platform/property/forceChangePassword
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 50
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="forceChangePassword">
         <value>true</value>
         <defaultValue>true</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="forceChangePassword" self="http://appng.invalid/appNGizer/platform/property/forceChangePassword">
         <value>true</value>
         <defaultValue>true</defaultValue>
        </property>
  - step: 51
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
  - step: 52
    request:
      line: PUT /platform/property/maxLoginAttempts
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/property/maxLoginAttempts" name="maxLoginAttempts">
         <value>20</value>
         <defaultValue>20</defaultValue>
         <description>The maximum number of failed login attempts before a subject gets locked.</description>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="maxLoginAttempts" self="http://appng.invalid/appNGizer/platform/property/maxLoginAttempts">
         <value>20</value>
         <defaultValue>20</defaultValue>
         <description>The maximum number of failed login attempts before a subject gets locked.</description>
        </property>
  - step: 53
    request:
      line: DELETE /platform/property/passwordMaxValidity
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 54
    request:
      line: PUT /platform/property/inactiveLockPeriod
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/property/inactiveLockPeriod" name="inactiveLockPeriod">
         <value>0</value>
         <defaultValue>0</defaultValue>
         <description>The number of days after a subject get's locked if the user did not log in.</description>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="inactiveLockPeriod" self="http://appng.invalid/appNGizer/platform/property/inactiveLockPeriod">
         <value>0</value>
         <defaultValue>0</defaultValue>
         <description>The number of days after a subject get's locked if the user did not log in.</description>
        </property>
  - step: 55
    request:
      line: DELETE /platform/property/forceChangePassword
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 56
    request:
      line: GET /repository/contract-c7159-repository/contract-c7159-app4/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 40
  - step: 57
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
  - step: 58
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 59
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 60
    request:
      line: GET /_platform_/
      headers:
        host: host-29ddeeb3.invalid
    response:
      status: 404
  - step: 61
    request:
      line: GET /_platform_/health
      headers:
        host: host-55400b7d.invalid
    response:
      status: 401
  - step: 62
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 63
    request:
      line: GET /_platform_/template_contract-c7159-app/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 64
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 65
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 66
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 67
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 68
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 69
    request:
      line: GET /_platform_/assets/report.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'report: started;default value: 5;changed value: blue;value that became a clob: One line;added value: 0.5;reload file was made: true;folder was made on request: true;folder was made unasked: false;version: 1.1.0-SNAPSHOT;snapshot: true;description: Made by appng-contract;long description: It does nothing.;built for: 1.14.0;roles: Editor;permissions of the role: publish;permissions: publish;type of a text: TEXT;type of a number: INT;type of an added number: DECIMAL;type of a clob: MULTILINE;'
  - step: 70
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: ;'
  - step: 71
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
  - step: 72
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
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 73
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-changing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 74
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 75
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
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 76
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-changing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 77
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 78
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
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-changing" self="http://appng.invalid/appNGizer/subject/contract-c7159-changing">
         <realName>contract-c7159-changing</realName>
         <email>user-11d27da9@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 79
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 80
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-changing has 1 failed login attempts.;'
  - step: 81
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-failing">
         <realName>contract-c7159-failing</realName>
         <email>user-62af67fb@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-failing" self="http://appng.invalid/appNGizer/subject/contract-c7159-failing">
         <realName>contract-c7159-failing</realName>
         <email>user-62af67fb@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 82
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 83
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-failing has 1 failed login attempts.;'
  - step: 84
    request:
      line: GET /subject/contract-c7159-failing
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-failing" self="http://appng.invalid/appNGizer/subject/contract-c7159-failing">
         <realName>contract-c7159-failing</realName>
         <email>user-62af67fb@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>1</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 85
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-failing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 86
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 87
    request:
      line: GET /subject/contract-c7159-failing
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-failing" self="http://appng.invalid/appNGizer/subject/contract-c7159-failing">
         <realName>contract-c7159-failing</realName>
         <email>user-62af67fb@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 88
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 89
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-failing has 1 failed login attempts.;'
  - step: 90
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: true;told to recover: false;signed in after signing out: false;'
  - step: 91
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: WARN User contract-c7159-failing has been locked after 2 failed login attempts.;'
  - step: 92
    request:
      line: GET /subject/contract-c7159-failing
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-failing" self="http://appng.invalid/appNGizer/subject/contract-c7159-failing">
         <realName>contract-c7159-failing</realName>
         <email>user-62af67fb@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
         <locked>true</locked>
         <failedLoginAttempts>2</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 93
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: true;told to recover: false;signed in after signing out: false;'
  - step: 94
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Rejected login for locked user contract-c7159-failing.;'
  - step: 95
    request:
      line: PUT /subject/contract-c7159-failing
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-failing">
         <realName>contract-c7159-failing</realName>
         <email>user-62af67fb@example.invalid</email>
         <description>A subject</description>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-failing" self="http://appng.invalid/appNGizer/subject/contract-c7159-failing">
         <realName>contract-c7159-failing</realName>
         <email>user-62af67fb@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
         <locked>false</locked>
         <failedLoginAttempts>2</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 96
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-failing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 97
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 98
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-expiring">
         <realName>contract-c7159-expiring</realName>
         <email>user-bd948c64@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-expiring" self="http://appng.invalid/appNGizer/subject/contract-c7159-expiring">
         <realName>contract-c7159-expiring</realName>
         <email>user-bd948c64@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 99
    request:
      line: PUT /subject/contract-c7159-expiring
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-expiring">
         <realName>contract-c7159-expiring</realName>
         <email>user-bd948c64@example.invalid</email>
         <description>A subject</description>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <passwordChangePolicy>MUST_RECOVER</passwordChangePolicy>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-expiring" self="http://appng.invalid/appNGizer/subject/contract-c7159-expiring">
         <realName>contract-c7159-expiring</realName>
         <email>user-bd948c64@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST_RECOVER</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 100
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=expiring&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: true;signed in after signing out: false;'
  - step: 101
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Rejected login for user contract-c7159-expiring, password recovery is required.;'
  - step: 102
    request:
      line: PUT /subject/contract-c7159-expiring
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-expiring">
         <realName>contract-c7159-expiring</realName>
         <email>user-bd948c64@example.invalid</email>
         <description>A subject</description>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <expiryDate>2099-12-31T12:00:00Z</expiryDate>
         <passwordChangePolicy>MAY</passwordChangePolicy>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-expiring" self="http://appng.invalid/appNGizer/subject/contract-c7159-expiring">
         <realName>contract-c7159-expiring</realName>
         <email>user-bd948c64@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <expiryDate>2099-12-31T12:00:00.000Z</expiryDate>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 103
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=expiring&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-expiring;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 104
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 105
    request:
      line: PUT /subject/contract-c7159-expiring
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-expiring">
         <realName>contract-c7159-expiring</realName>
         <email>user-bd948c64@example.invalid</email>
         <description>A subject</description>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <expiryDate>2020-01-01T12:00:00Z</expiryDate>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-expiring" self="http://appng.invalid/appNGizer/subject/contract-c7159-expiring">
         <realName>contract-c7159-expiring</realName>
         <email>user-bd948c64@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
         <locked>false</locked>
         <expiryDate>2020-01-01T12:00:00.000Z</expiryDate>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 106
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=expiring&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: true;told to recover: false;signed in after signing out: false;'
  - step: 107
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-expiring has been locked because the expiry date has exceeded.;'
  - step: 108
    request:
      line: GET /subject/contract-c7159-expiring
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-expiring" self="http://appng.invalid/appNGizer/subject/contract-c7159-expiring">
         <realName>contract-c7159-expiring</realName>
         <email>user-bd948c64@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
         <locked>true</locked>
         <expiryDate>2020-01-01T12:00:00.000Z</expiryDate>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 109
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-ageing">
         <realName>contract-c7159-ageing</realName>
         <email>user-19d205f1@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-ageing" self="http://appng.invalid/appNGizer/subject/contract-c7159-ageing">
         <realName>contract-c7159-ageing</realName>
         <email>user-19d205f1@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 110
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=ageing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-ageing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 111
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 112
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/age?subject=ageing&days=91
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'aged: contract-c7159-ageing;'
  - step: 113
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=ageing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-ageing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 114
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-ageing must change password. | INFO logged in | INFO logged out;'
  - step: 115
    request:
      line: GET /subject/contract-c7159-ageing
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-ageing" self="http://appng.invalid/appNGizer/subject/contract-c7159-ageing">
         <realName>contract-c7159-ageing</realName>
         <email>user-19d205f1@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 116
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/age?subject=ageing&days=202
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'aged: contract-c7159-ageing;'
  - step: 117
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=ageing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: true;told to recover: false;signed in after signing out: false;'
  - step: 118
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: WARN User contract-c7159-ageing has been locked due to inactivity.;'
  - step: 119
    request:
      line: GET /subject/contract-c7159-ageing
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-ageing" self="http://appng.invalid/appNGizer/subject/contract-c7159-ageing">
         <realName>contract-c7159-ageing</realName>
         <email>user-19d205f1@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
         <locked>true</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 120
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 121
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 122
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 123
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 124
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/remember
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: null;'
  - step: 125
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/remember
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'value: null;'
  - step: 126
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/recall?time=before
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: true;'
  - step: 127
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
  - step: 128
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
  - step: 129
    request:
      line: POST /site/contract-c7159-site2/application/contract-c7159-app5
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application/contract-c7159-app5
  - step: 130
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Assigned application contract-c7159-app5 to site contract-c7159-site2;'
  - step: 131
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/pending?application=contract-c7159-app5
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'needs a reload: true;applications that wait for a reload: 0;'
  - step: 132
    request:
      line: GET /_platform_/template_contract-c7159-app5/before.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 133
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/restart
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'state: STARTED;state of the replaced site: STOPPED;the replaced site has a start time: false;'
  - step: 134
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Shut down site contract-c7159-site2 | INFO Loaded site contract-c7159-site2;'
  - step: 135
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 136
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 137
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/recall?time=after
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: false;'
  - step: 138
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/recall?time=after
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'value: true;'
  - step: 139
    request:
      line: GET /_platform_/template_contract-c7159-app5/after.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: Late
  - step: 140
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/pending?application=contract-c7159-app5
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'needs a reload: false;applications that wait for a reload: 0;'
  - step: 141
    request:
      line: DELETE /site/contract-c7159-site2/application/contract-c7159-app5
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application
  - step: 142
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Removed application contract-c7159-app5 from site contract-c7159-site2;'
  - step: 143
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
  - step: 144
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
  - step: 145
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
  - step: 146
    request:
      line: POST /site/contract-c7159-site6/application/contract-c7159-app6
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site6/application/contract-c7159-app6
  - step: 147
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
  - step: 148
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: ERROR Error creating database and/or user for application contract-c7159-app6 on site contract-c7159-site6;'
  - step: 149
    request:
      line: PUT /site/contract-c7159-site2/property/cacheEnabled
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="cacheEnabled">
         <value>false</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="cacheEnabled" self="http://appng.invalid/appNGizer/site/contract-c7159-site2/property/cacheEnabled">
         <value>false</value>
         <defaultValue>false</defaultValue>
        </property>
  - step: 150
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
  - step: 151
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 152
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-witness
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 153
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
  - step: 154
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
  - step: 155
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
  - step: 156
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
  - step: 157
    request:
      line: DELETE /site/contract-c7159-site2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 158
    request:
      line: POST /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 51
  - step: 159
    request:
      line: GET /_platform_/
      headers:
        host: moved.host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 160
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 404
  - step: 161
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 162
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 163
    request:
      line: GET /_platform_/assets/report.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: 'report: stopped;state of the site: STOPPING;site has a start time: true;subjects: contract-c7159-editor;roles of the subject: Editor;'
  - step: 164
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 165
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 166
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 167
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 168
    request:
      line: DELETE /platform/property/maxWaitTime
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 169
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
         <package name="contract-c7159-app3" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app3/1.0.0/20200101-1200">
          <displayName>Application contract-c7159-app3</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 170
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
         <package name="contract-c7159-app2" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app2/1.0.0/20200101-1200">
          <displayName>Application contract-c7159-app2</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 171
    request:
      line: DELETE /site/contract-c7159-site6/application/contract-c7159-app6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 172
    request:
      line: DELETE /site/contract-c7159-site6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 173
    request:
      line: DELETE /application/contract-c7159-app6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 174
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app6/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 175
    request:
      line: DELETE /application/contract-c7159-app5/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 176
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app5/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 177
    request:
      line: DELETE /subject/contract-c7159-ageing/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 178
    request:
      line: DELETE /subject/contract-c7159-expiring/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 179
    request:
      line: DELETE /subject/contract-c7159-failing/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 180
    request:
      line: DELETE /subject/contract-c7159-changing/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 181
    request:
      line: DELETE /group/contract-c7159-group2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 182
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app4/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 183
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-stand-in/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 184
    request:
      line: DELETE /application/contract-c7159-stand-in/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 185
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-stand-in/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 186
    request:
      line: DELETE /subject/contract-c7159-editor/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 187
    request:
      line: DELETE /group/contract-c7159-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 188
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
         <package name="contract-c7159-witness" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness/1.0.0/20200101-1200">
          <displayName>Application contract-c7159-witness</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
         <package name="contract-c7159-witness" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness/1.0.1/20200101-1200">
          <displayName>Application contract-c7159-witness</displayName>
          <version>1.0.1</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 189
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
         <package name="contract-c7159-witness" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-witness/1.0.0/20200101-1200">
          <displayName>Application contract-c7159-witness</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 190
    request:
      line: DELETE /application/contract-c7159-witness/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 191
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-witness/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 192
    request:
      line: DELETE /site/contract-c7159-site5/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 193
    request:
      line: DELETE /site/contract-c7159-site4/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 194
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 195
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 196
    request:
      line: DELETE /application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 197
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app3/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 198
    request:
      line: DELETE /application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 199
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app2/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 200
    request:
      line: DELETE /site/contract-c7159-site3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 201
    request:
      line: DELETE /site/contract-c7159-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 202
    request:
      line: DELETE /application/contract-c7159-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 203
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 204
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
