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
         <active>true</active>
         <createRepositoryPath>true</createRepositoryPath>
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
         <active>true</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
  - step: 36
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
  - step: 37
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app4">
         <displayName>contract-c7159-app4</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app4" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app4/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app4</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 38
    request:
      line: POST /site/contract-c7159-site6/application/contract-c7159-app4
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site6/application/contract-c7159-app4
  - step: 39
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
        cm1pc3Npb24+PC9wZXJtaXNzaW9ucz48cHJvcGVydGllcy8+PC9hcHBsaWNhdGlvbj5QSwMEFAAAAAAAAAAhUFwjr30AjAAAAIwA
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
        bWVtYmVycyBpbiB0aGUgc2Vzc2lvbjogJyArICgjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVjdD8uZ3JvdXBzPy4hW3N1YmplY3Rz
        LnNpemUoKV0pICsgJzsnICsgJ3RvbGQgb2YgYSBsb2NrOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5nZXRBdHRyaWJ1dGUoVChv
        cmcuYXBwbmcuYXBpLlNjb3BlKS5SRVFVRVNULCAnc3ViamVjdC5sb2NrZWQnKSA9PSB0cnVlKSArICc7JyArICd0b2xkIHRvIHJl
        Y292ZXI6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlJFUVVFU1Qs
        ICdzdWJqZWN0Lm11c3RSZWNvdmVyUGFzc3dvcmQnKSA9PSB0cnVlKSArICc7JyArICdzaWduZWQgaW4gYWZ0ZXIgc2lnbmluZyBv
        dXQ6ICcgKyAoeyNyb290LmFyZ3VtZW50c1syXS5zdWJqZWN0ID09IG51bGwgPyBudWxsIDogI2NvcmVTZXJ2aWNlLmxvZ291dFN1
        YmplY3QoI3Jvb3QuYXJndW1lbnRzWzJdKSwgI3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3RBdXRoZW50aWNhdGVkfVsxXSkgKyAn
        OycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgog
        ICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwv
        YmVhbj4KICA8YmVhbiBpZD0iYWdlIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9y
        eUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJhZ2VB
        bnN3ZXIiLz4KICA8YmVhbiBpZD0iYWdlQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0
        aG9kPSJjcmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJ
        bnRlcmNlcHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3Rv
        cnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0
        cnVjdG9yLWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0
        Q29udGVudFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ2FnZWQ6
        ICcgKyAoeyNhZ2VkID0gI2NvcmVTZXJ2aWNlLmdldFN1YmplY3RCeU5hbWUoJ2NvbnRyYWN0LWM3MTU5LScgKyAjcm9vdC5hcmd1
        bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JyksIGZhbHNlKSwgI2FnZWQubGFzdExvZ2luID0gVChvcmcuYXBhY2hlLmNv
        bW1vbnMubGFuZzMudGltZS5EYXRlVXRpbHMpLmFkZERheXMoI2FnZWQubGFzdExvZ2luLCAtVChJbnRlZ2VyKS5wYXJzZUludCgj
        cm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdkYXlzJykpKSwgI2FnZWQucGFzc3dvcmRMYXN0Q2hhbmdlZCA9IFQob3Jn
        LmFwYWNoZS5jb21tb25zLmxhbmczLnRpbWUuRGF0ZVV0aWxzKS5hZGREYXlzKCNhZ2VkLnBhc3N3b3JkTGFzdENoYW5nZWQsIC1U
        KEludGVnZXIpLnBhcnNlSW50KCNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJhbWV0ZXIoJ2RheXMnKSkpLCAjY29yZVNlcnZpY2Uu
        dXBkYXRlU3ViamVjdCgjYWdlZCkubmFtZX1bM10pICsgJzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAg
        ICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAg
        ICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8L2JlYW4+CiAgPGJlYW4gaWQ9InN0b3JlZCIgY2xhc3M9Im9yZy5zcHJp
        bmdmcmFtZXdvcmsuYW9wLmZyYW1ld29yay5Qcm94eUZhY3RvcnlCZWFuIgogICAgcDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBp
        LldlYnNlcnZpY2UiIHA6aW50ZXJjZXB0b3JOYW1lcz0ic3RvcmVkQW5zd2VyIi8+CiAgPGJlYW4gaWQ9InN0b3JlZEFuc3dlciIg
        Y2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5kbGVyIiBmYWN0b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1h
        cmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5pbnRlcmNlcHQuTWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1h
        cmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVhbj0icGFyc2VyIiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2
        YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUiPgogICAgICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09
        ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0aG9kLm5hbWUgPT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDog
        KG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVxdWVzdCcgPyAoKCdoYXNoOiAnICsgKCNjb3JlU2VydmljZS5nZXRTdWJqZWN0QnlO
        YW1lKCdjb250cmFjdC1jNzE1OS0nICsgI3Jvb3QuYXJndW1lbnRzWzNdLmdldFBhcmFtZXRlcignc3ViamVjdCcpLCBmYWxzZSku
        ZGlnZXN0LnN0YXJ0c1dpdGgoJyQyYSQnKSA/ICdiY3J5cHQnIDogJ1NIQS0xJykgKyAnOycgKyAnaGFzIGEgc2FsdDogJyArICgj
        Y29yZVNlcnZpY2UuZ2V0U3ViamVjdEJ5TmFtZSgnY29udHJhY3QtYzcxNTktJyArICNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJh
        bWV0ZXIoJ3N1YmplY3QnKSwgZmFsc2UpLnNhbHQgIT0gbnVsbCkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkp
        Ii8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFs
        dWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0ic3RvcmVPbGRIYXNoIiBj
        bGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9
        Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJzdG9yZU9sZEhhc2hBbnN3ZXIiLz4KICA8YmVh
        biBpZD0ic3RvcmVPbGRIYXNoQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJj
        cmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNl
        cHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0
        aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9y
        LWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVu
        dFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ3N0b3JlZDogJyAr
        ICh7I29sZCA9ICNjb3JlU2VydmljZS5nZXRTdWJqZWN0QnlOYW1lKCdjb250cmFjdC1jNzE1OS0nICsgI3Jvb3QuYXJndW1lbnRz
        WzNdLmdldFBhcmFtZXRlcignc3ViamVjdCcpLCBmYWxzZSksICNvbGQuc2FsdCA9ICdiMnhrTFhOaGJIUT0nLCAjb2xkLmRpZ2Vz
        dCA9ICdKMlVXT1FzeDhUSzZMQTJjcmE5Z2RhMEpyTXc9JywgI2NvcmVTZXJ2aWNlLnVwZGF0ZVN1YmplY3QoI29sZCksIHRydWV9
        WzRdKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rv
        ci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0i
        Ii8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJyZXN0b3JlIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3Jr
        LlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRv
        ck5hbWVzPSJyZXN0b3JlQW5zd2VyIi8+CiAgPGJlYW4gaWQ9InJlc3RvcmVBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50
        SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFu
        Y2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5
        LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNj
        b3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDog
        KG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vz
        c1JlcXVlc3QnID8gKCgnbmFtZTogJyArICh7I3Jlc3RvcmVkID0gI2NvcmVTZXJ2aWNlLnJlc3RvcmVTdWJqZWN0KCdjb250cmFj
        dC1jNzE1OS0nICsgI3Jvb3QuYXJndW1lbnRzWzNdLmdldFBhcmFtZXRlcignc3ViamVjdCcpKSwgI3Jlc3RvcmVkLmF1dGhOYW1l
        fVsxXSkgKyAnOycgKyAnYXV0aGVudGljYXRlZDogJyArICgjcmVzdG9yZWQuYXV0aGVudGljYXRlZCkgKyAnOycgKyAnaGFzIGEg
        aGFzaDogJyArICgjcmVzdG9yZWQuZGlnZXN0ICE9IG51bGwpICsgJzsnICsgJ2hhcyBhIHNhbHQ6ICcgKyAoI3Jlc3RvcmVkLnNh
        bHQgIT0gbnVsbCkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29u
        c3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcg
        dmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0ic2lnbkluQnlDb250YWluZXIiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3
        b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2
        aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9InNpZ25JbkJ5Q29udGFpbmVyQW5zd2VyIi8+CiAgPGJlYW4gaWQ9InNpZ25JbkJ5Q29u
        dGFpbmVyQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJjcmVhdGUiPgogICAg
        PGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNlcHRvciIvPgogICAg
        PGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0aG9kPSJwYXJzZUV4
        cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0i
        bWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVudFR5cGUnID8gKCd0
        ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ2FjY2VwdGVkOiAnICsgKCNjb3JlU2Vy
        dmljZS5sb2dpbigjcm9vdC5hcmd1bWVudHNbMl0sIG5ldyBqYXZheC5tYW5hZ2VtZW50LnJlbW90ZS5KTVhQcmluY2lwYWwoJ2Nv
        bnRyYWN0LWM3MTU5LScgKyAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JykpKSkgKyAnOycgKyAnc2ln
        bmVkIGluOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5zdWJqZWN0QXV0aGVudGljYXRlZCA/ICNyb290LmFyZ3VtZW50c1syXS5z
        dWJqZWN0LmF1dGhOYW1lIDogJ25vYm9keScpICsgJzsnICsgJ3Blcm1pc3Npb25zOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5z
        dWJqZWN0Py5nZXRBcHBsaWNhdGlvbnJvbGVzKCNyb290LmFyZ3VtZW50c1sxXSk/LiFbcGVybWlzc2lvbnMuIVtuYW1lXV0pICsg
        JzsnICsgJ2hhc2ggaW4gdGhlIHNlc3Npb246ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3Q/LmRpZ2VzdCAhPSBudWxs
        KSArICc7JyArICdtZW1iZXJzIGluIHRoZSBzZXNzaW9uOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5zdWJqZWN0Py5ncm91cHM/
        LiFbc3ViamVjdHMuc2l6ZSgpXSkgKyAnOycgKyAndG9sZCBvZiBhIGxvY2s6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0
        dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlJFUVVFU1QsICdzdWJqZWN0LmxvY2tlZCcpID09IHRydWUpICsgJzsnICsg
        J3RvbGQgdG8gcmVjb3ZlcjogJyArICgjcm9vdC5hcmd1bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFwaS5TY29w
        ZSkuUkVRVUVTVCwgJ3N1YmplY3QubXVzdFJlY292ZXJQYXNzd29yZCcpID09IHRydWUpICsgJzsnICsgJ3NpZ25lZCBpbiBhZnRl
        ciBzaWduaW5nIG91dDogJyArICh7I3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3QgPT0gbnVsbCA/IG51bGwgOiAjY29yZVNlcnZp
        Y2UubG9nb3V0U3ViamVjdCgjcm9vdC5hcmd1bWVudHNbMl0pLCAjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVjdEF1dGhlbnRpY2F0
        ZWR9WzFdKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1
        Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1
        ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJzaWduSW5CeUxpbmsiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5m
        cmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmlu
        dGVyY2VwdG9yTmFtZXM9InNpZ25JbkJ5TGlua0Fuc3dlciIvPgogIDxiZWFuIGlkPSJzaWduSW5CeUxpbmtBbnN3ZXIiIGNsYXNz
        PSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZh
        bHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgog
        ICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0
        aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0
        U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRo
        b2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgnYWNjZXB0ZWQ6ICcgKyAoI2NvcmVTZXJ2aWNlLmxvZ2luKCNyb290LmFy
        Z3VtZW50c1syXSwgVChvcmcuYXBwbmcuY29yZS5zZWN1cml0eS5EaWdlc3RVdGlsKS5nZXREaWdlc3QoJ2NvbnRyYWN0LWM3MTU5
        LScgKyAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JyksICNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJh
        bWV0ZXIoJ3NlY3JldCcpID86ICNyb290LmFyZ3VtZW50c1syXS5nZXRBdHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5Q
        TEFURk9STSwgJ3BsYXRmb3JtQ29uZmlnJykuZ2V0U3RyaW5nKCdzaGFyZWRTZWNyZXQnKSksIDUpKSArICc7JyArICdzaWduZWQg
        aW46ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3RBdXRoZW50aWNhdGVkID8gI3Jvb3QuYXJndW1lbnRzWzJdLnN1Ympl
        Y3QuYXV0aE5hbWUgOiAnbm9ib2R5JykgKyAnOycgKyAncGVybWlzc2lvbnM6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLnN1Ympl
        Y3Q/LmdldEFwcGxpY2F0aW9ucm9sZXMoI3Jvb3QuYXJndW1lbnRzWzFdKT8uIVtwZXJtaXNzaW9ucy4hW25hbWVdXSkgKyAnOycg
        KyAnaGFzaCBpbiB0aGUgc2Vzc2lvbjogJyArICgjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVjdD8uZGlnZXN0ICE9IG51bGwpICsg
        JzsnICsgJ21lbWJlcnMgaW4gdGhlIHNlc3Npb246ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3Q/Lmdyb3Vwcz8uIVtz
        dWJqZWN0cy5zaXplKCldKSArICc7JyArICd0b2xkIG9mIGEgbG9jazogJyArICgjcm9vdC5hcmd1bWVudHNbMl0uZ2V0QXR0cmli
        dXRlKFQob3JnLmFwcG5nLmFwaS5TY29wZSkuUkVRVUVTVCwgJ3N1YmplY3QubG9ja2VkJykgPT0gdHJ1ZSkgKyAnOycgKyAndG9s
        ZCB0byByZWNvdmVyOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5nZXRBdHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5S
        RVFVRVNULCAnc3ViamVjdC5tdXN0UmVjb3ZlclBhc3N3b3JkJykgPT0gdHJ1ZSkgKyAnOycgKyAnc2lnbmVkIGluIGFmdGVyIHNp
        Z25pbmcgb3V0OiAnICsgKHsjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVjdCA9PSBudWxsID8gbnVsbCA6ICNjb3JlU2VydmljZS5s
        b2dvdXRTdWJqZWN0KCNyb290LmFyZ3VtZW50c1syXSksICNyb290LmFyZ3VtZW50c1syXS5zdWJqZWN0QXV0aGVudGljYXRlZH1b
        MV0pICsgJzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAgICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9y
        LWFyZz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIi
        Lz4KICA8L2JlYW4+CiAgPGJlYW4gaWQ9ImZvcmdldCIgY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsuYW9wLmZyYW1ld29yay5Q
        cm94eUZhY3RvcnlCZWFuIgogICAgcDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBpLldlYnNlcnZpY2UiIHA6aW50ZXJjZXB0b3JO
        YW1lcz0iZm9yZ2V0QW5zd2VyIi8+CiAgPGJlYW4gaWQ9ImZvcmdldEFuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5k
        bGVyIiBmYWN0b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5p
        bnRlcmNlcHQuTWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVh
        bj0icGFyc2VyIiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUi
        PgogICAgICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0
        aG9kLm5hbWUgPT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVx
        dWVzdCcgPyAoKCdncmFudGVkOiAnICsgKHsjdG9rZW4gPSAoVChqYXZhLnV0aWwuY29uY3VycmVudC5Db21wbGV0YWJsZUZ1dHVy
        ZSkucnVuQXN5bmMoVChqYXZhLmJlYW5zLkV2ZW50SGFuZGxlcikuY3JlYXRlKFQoUnVubmFibGUpLCBuZXcgamF2YS5iZWFucy5T
        dGF0ZW1lbnQoI2NvcmVTZXJ2aWNlLCAnZm9yZ290UGFzc3dvcmQnLCB7I2NvcmVTZXJ2aWNlLmdldFN1YmplY3RCeU5hbWUoJ2Nv
        bnRyYWN0LWM3MTU5LScgKyAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JyksIGZhbHNlKX0udG9BcnJh
        eSgpKSwgJ2V4ZWN1dGUnKSwgbmV3IG9yZy5zcHJpbmdmcmFtZXdvcmsuY29yZS50YXNrLlN5bmNUYXNrRXhlY3V0b3IoKSkuaXND
        b21wbGV0ZWRFeGNlcHRpb25hbGx5KCkgPyBudWxsIDogI2NvcmVTZXJ2aWNlLmZvcmdvdFBhc3N3b3JkKCNjb3JlU2VydmljZS5n
        ZXRTdWJqZWN0QnlOYW1lKCdjb250cmFjdC1jNzE1OS0nICsgI3Jvb3QuYXJndW1lbnRzWzNdLmdldFBhcmFtZXRlcignc3ViamVj
        dCcpLCBmYWxzZSkpKSwgI3Rva2VuICE9IG51bGx9WzFdKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4K
        ICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIv
        PgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJyZWNvdmVyIiBjbGFzcz0ib3Jn
        LnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBu
        Zy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJyZWNvdmVyQW5zd2VyIi8+CiAgPGJlYW4gaWQ9InJlY292ZXJB
        bnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3Ry
        dWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3Ry
        dWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lv
        biIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2Qu
        bmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxh
        aW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgnZ3JhbnRlZDogJyArICh7I2lzc3VlZCA9ICNjb3Jl
        U2VydmljZS5yZXNldFBhc3N3b3JkKCNjb3JlU2VydmljZS5nZXRTdWJqZWN0QnlOYW1lKCdjb250cmFjdC1jNzE1OS0nICsgI3Jv
        b3QuYXJndW1lbnRzWzNdLmdldFBhcmFtZXRlcignc3ViamVjdCcpLCBmYWxzZSksICNyb290LmFyZ3VtZW50c1swXS5wYXNzd29y
        ZFBvbGljeSwgI2NvcmVTZXJ2aWNlLmdldFN1YmplY3RCeU5hbWUoJ2NvbnRyYWN0LWM3MTU5LScgKyAjcm9vdC5hcmd1bWVudHNb
        M10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JyksIGZhbHNlKS5lbWFpbCwgI3Jvb3QuYXJndW1lbnRzWzNdLmdldFBhcmFtZXRlcign
        dG9rZW4nKSA/OiAjdG9rZW4pLCAjaXNzdWVkICE9IG51bGx9WzFdKSArICc7JyArICdwb2xpY3k6ICcgKyAoI2NvcmVTZXJ2aWNl
        LmdldFN1YmplY3RCeU5hbWUoJ2NvbnRyYWN0LWM3MTU5LScgKyAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJq
        ZWN0JyksIGZhbHNlKS5wYXNzd29yZENoYW5nZVBvbGljeSkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkpIi8+
        CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFsdWUi
        Lz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0ic2lnbkluUmVjb3ZlcmVkIiBj
        bGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9
        Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJzaWduSW5SZWNvdmVyZWRBbnN3ZXIiLz4KICA8
        YmVhbiBpZD0ic2lnbkluUmVjb3ZlcmVkQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0
        aG9kPSJjcmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJ
        bnRlcmNlcHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3Rv
        cnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0
        cnVjdG9yLWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0
        Q29udGVudFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ2FjY2Vw
        dGVkOiAnICsgKCNjb3JlU2VydmljZS5sb2dpbigjcm9vdC5hcmd1bWVudHNbMF0sICNyb290LmFyZ3VtZW50c1syXSwgJ2NvbnRy
        YWN0LWM3MTU5LScgKyAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JyksIG5ldyBTdHJpbmcoI2lzc3Vl
        ZCA/OiAnJy5ieXRlcykpKSArICc7JyArICdzaWduZWQgaW46ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3RBdXRoZW50
        aWNhdGVkID8gI3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3QuYXV0aE5hbWUgOiAnbm9ib2R5JykgKyAnOycgKyAncGVybWlzc2lv
        bnM6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3Q/LmdldEFwcGxpY2F0aW9ucm9sZXMoI3Jvb3QuYXJndW1lbnRzWzFd
        KT8uIVtwZXJtaXNzaW9ucy4hW25hbWVdXSkgKyAnOycgKyAnaGFzaCBpbiB0aGUgc2Vzc2lvbjogJyArICgjcm9vdC5hcmd1bWVu
        dHNbMl0uc3ViamVjdD8uZGlnZXN0ICE9IG51bGwpICsgJzsnICsgJ21lbWJlcnMgaW4gdGhlIHNlc3Npb246ICcgKyAoI3Jvb3Qu
        YXJndW1lbnRzWzJdLnN1YmplY3Q/Lmdyb3Vwcz8uIVtzdWJqZWN0cy5zaXplKCldKSArICc7JyArICd0b2xkIG9mIGEgbG9jazog
        JyArICgjcm9vdC5hcmd1bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFwaS5TY29wZSkuUkVRVUVTVCwgJ3N1Ympl
        Y3QubG9ja2VkJykgPT0gdHJ1ZSkgKyAnOycgKyAndG9sZCB0byByZWNvdmVyOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5nZXRB
        dHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5SRVFVRVNULCAnc3ViamVjdC5tdXN0UmVjb3ZlclBhc3N3b3JkJykgPT0g
        dHJ1ZSkgKyAnOycgKyAnc2lnbmVkIGluIGFmdGVyIHNpZ25pbmcgb3V0OiAnICsgKHsjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVj
        dCA9PSBudWxsID8gbnVsbCA6ICNjb3JlU2VydmljZS5sb2dvdXRTdWJqZWN0KCNyb290LmFyZ3VtZW50c1syXSksICNyb290LmFy
        Z3VtZW50c1syXS5zdWJqZWN0QXV0aGVudGljYXRlZH1bMV0pICsgJzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIv
        PgogICAgICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVl
        Ii8+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8L2JlYW4+CiAgPGJlYW4gaWQ9InN0b3JlZEFwcGxpY2F0aW9u
        IiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFj
        ZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJzdG9yZWRBcHBsaWNhdGlvbkFuc3dlciIv
        PgogIDxiZWFuIGlkPSJzdG9yZWRBcHBsaWNhdGlvbkFuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5kbGVyIiBmYWN0
        b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5pbnRlcmNlcHQu
        TWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVhbj0icGFyc2Vy
        IiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUiPgogICAgICAg
        IDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0aG9kLm5hbWUg
        PT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVxdWVzdCcgPyAo
        KCdwZXJtaXNzaW9ucyBvZiBpdHMgcm9sZXM6ICcgKyAoeyNzaXRlID0gI2NvcmVTZXJ2aWNlLmdldFNpdGVCeU5hbWUoI3Jvb3Qu
        YXJndW1lbnRzWzBdLm5hbWUpLCAjc3RvcmVkID0gI3NpdGUuZ2V0QXBwbGljYXRpb24oI3Jvb3QuYXJndW1lbnRzWzFdLm5hbWUp
        LCAjc3RvcmVkLnJvbGVzLiFbcGVybWlzc2lvbnMuIVtuYW1lXV19WzJdKSArICc7JyArICdwZXJtaXNzaW9uczogJyArICgjc3Rv
        cmVkLnBlcm1pc3Npb25zLiFbbmFtZV0pICsgJzsnICsgJ2ZpbGVzIGFyZSB3aGVyZSB0aGVpciBzZXR0aW5nIHNheXM6ICcgKyAo
        I3NpdGUuYXBwbGljYXRpb25zLj9bZmlsZUJhc2VkICE9IHJlc291cmNlU2V0LmlzRW1wdHkoKV0uaXNFbXB0eSgpKSArICc7Jyku
        Z2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8
        Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFu
        PgogIDxiZWFuIGlkPSJhZGRpdGlvbnMiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0
        b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9ImFk
        ZGl0aW9uc0Fuc3dlciIvPgogIDxiZWFuIGlkPSJhZGRpdGlvbnNBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxl
        ciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50
        ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49
        InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4K
        ICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhv
        ZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVl
        c3QnID8gKCgndG8gbmV3IHByb3BlcnRpZXM6ICcgKyAoIVQoamF2YS51dGlsLmNvbmN1cnJlbnQuQ29tcGxldGFibGVGdXR1cmUp
        LnJ1bkFzeW5jKFQoamF2YS5iZWFucy5FdmVudEhhbmRsZXIpLmNyZWF0ZShUKFJ1bm5hYmxlKSwgbmV3IGphdmEuYmVhbnMuU3Rh
        dGVtZW50KG5ldyBvcmcuYXBwbmcuYXBpLnN1cHBvcnQuUHJvcGVydHlIb2xkZXIoKSwgJ2FkZFByb3BlcnR5JywgeydhZGRlZCcs
        ICd2YWx1ZScsICcnLCBUKG9yZy5hcHBuZy5hcGkubW9kZWwuUHJvcGVydHkkVHlwZSkuVEVYVH0udG9BcnJheSgpKSwgJ2V4ZWN1
        dGUnKSwgbmV3IG9yZy5zcHJpbmdmcmFtZXdvcmsuY29yZS50YXNrLlN5bmNUYXNrRXhlY3V0b3IoKSkuaXNDb21wbGV0ZWRFeGNl
        cHRpb25hbGx5KCkpICsgJzsnICsgJ3RvIHRoZSBwbGF0Zm9ybScnczogJyArICghVChqYXZhLnV0aWwuY29uY3VycmVudC5Db21w
        bGV0YWJsZUZ1dHVyZSkucnVuQXN5bmMoVChqYXZhLmJlYW5zLkV2ZW50SGFuZGxlcikuY3JlYXRlKFQoUnVubmFibGUpLCBuZXcg
        amF2YS5iZWFucy5TdGF0ZW1lbnQoI2NvcmVTZXJ2aWNlLnBsYXRmb3JtUHJvcGVydGllcywgJ2FkZFByb3BlcnR5JywgeydhZGRl
        ZCcsICd2YWx1ZScsICcnLCBUKG9yZy5hcHBuZy5hcGkubW9kZWwuUHJvcGVydHkkVHlwZSkuVEVYVH0udG9BcnJheSgpKSwgJ2V4
        ZWN1dGUnKSwgbmV3IG9yZy5zcHJpbmdmcmFtZXdvcmsuY29yZS50YXNrLlN5bmNUYXNrRXhlY3V0b3IoKSkuaXNDb21wbGV0ZWRF
        eGNlcHRpb25hbGx5KCkpICsgJzsnICsgJ3RvIHRoZSBzaXRlJydzOiAnICsgKCFUKGphdmEudXRpbC5jb25jdXJyZW50LkNvbXBs
        ZXRhYmxlRnV0dXJlKS5ydW5Bc3luYyhUKGphdmEuYmVhbnMuRXZlbnRIYW5kbGVyKS5jcmVhdGUoVChSdW5uYWJsZSksIG5ldyBq
        YXZhLmJlYW5zLlN0YXRlbWVudCgjcm9vdC5hcmd1bWVudHNbMF0ucHJvcGVydGllcywgJ2FkZFByb3BlcnR5JywgeydhZGRlZCcs
        ICd2YWx1ZScsICcnLCBUKG9yZy5hcHBuZy5hcGkubW9kZWwuUHJvcGVydHkkVHlwZSkuVEVYVH0udG9BcnJheSgpKSwgJ2V4ZWN1
        dGUnKSwgbmV3IG9yZy5zcHJpbmdmcmFtZXdvcmsuY29yZS50YXNrLlN5bmNUYXNrRXhlY3V0b3IoKSkuaXNDb21wbGV0ZWRFeGNl
        cHRpb25hbGx5KCkpICsgJzsnICsgJ3RvIHRoZSBhcHBsaWNhdGlvbicnczogJyArICghVChqYXZhLnV0aWwuY29uY3VycmVudC5D
        b21wbGV0YWJsZUZ1dHVyZSkucnVuQXN5bmMoVChqYXZhLmJlYW5zLkV2ZW50SGFuZGxlcikuY3JlYXRlKFQoUnVubmFibGUpLCBu
        ZXcgamF2YS5iZWFucy5TdGF0ZW1lbnQoI3Jvb3QuYXJndW1lbnRzWzFdLnByb3BlcnRpZXMsICdhZGRQcm9wZXJ0eScsIHsnYWRk
        ZWQnLCAndmFsdWUnLCAnJywgVChvcmcuYXBwbmcuYXBpLm1vZGVsLlByb3BlcnR5JFR5cGUpLlRFWFR9LnRvQXJyYXkoKSksICdl
        eGVjdXRlJyksIG5ldyBvcmcuc3ByaW5nZnJhbWV3b3JrLmNvcmUudGFzay5TeW5jVGFza0V4ZWN1dG9yKCkpLmlzQ29tcGxldGVk
        RXhjZXB0aW9uYWxseSgpKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAg
        PC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9y
        LWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJjYXRhbG9ndWUiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3Jr
        LmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNl
        IiBwOmludGVyY2VwdG9yTmFtZXM9ImNhdGFsb2d1ZUFuc3dlciIvPgogIDxiZWFuIGlkPSJjYXRhbG9ndWVBbnN3ZXIiIGNsYXNz
        PSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZh
        bHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgog
        ICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0
        aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0
        U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRo
        b2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgndmVyc2lvbnM6ICcgKyAoeyNyZXBvc2l0b3J5ID0gI2NvcmVTZXJ2aWNl
        LmdldEFwcGxpY2F0aW9uUmVwb3NpdG9yeUJ5TmFtZSgnY29udHJhY3QtYzcxNTktcmVwb3NpdG9yeScpLCAjcmVwb3NpdG9yeS5y
        ZWxvYWQoKSwgI3JlcG9zaXRvcnkuZ2V0UGFja2FnZVZlcnNpb25zKCdjb250cmFjdC1jNzE1OS1vZmZlcmVkJykuZ2V0UGFja2Fn
        ZSgpLiFbdmVyc2lvbl19WzJdKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgog
        ICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVj
        dG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJyZXN0YXJ0IiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29y
        ay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2Vydmlj
        ZSIgcDppbnRlcmNlcHRvck5hbWVzPSJyZXN0YXJ0QW5zd2VyIi8+CiAgPGJlYW4gaWQ9InJlc3RhcnRBbnN3ZXIiIGNsYXNzPSJq
        YXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVl
        PSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAg
        ICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9u
        Q29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3Rh
        dHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2Qu
        bmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgnc3RhdGU6ICcgKyAoeyNyZXBsYWNlZCA9ICNyb290LmFyZ3VtZW50c1syXS5n
        ZXRBdHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5QTEFURk9STSwgJ3NpdGVzJylbJ2NvbnRyYWN0LWM3MTU5LXNpdGUy
        J10sIG5ldyBvcmcuYXBwbmcuY29yZS5jb250cm9sbGVyLm1lc3NhZ2luZy5SZWxvYWRTaXRlRXZlbnQoJ2NvbnRyYWN0LWM3MTU5
        LXNpdGUyJykucGVyZm9ybSgjcm9vdC5hcmd1bWVudHNbMl0sICNyZXBsYWNlZCksICNyb290LmFyZ3VtZW50c1syXS5nZXRBdHRy
        aWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5QTEFURk9STSwgJ3NpdGVzJylbJ2NvbnRyYWN0LWM3MTU5LXNpdGUyJ10uc3Rh
        dGV9WzJdKSArICc7JyArICdzdGF0ZSBvZiB0aGUgcmVwbGFjZWQgc2l0ZTogJyArICgjcmVwbGFjZWQuc3RhdGUpICsgJzsnICsg
        J3RoZSByZXBsYWNlZCBzaXRlIGhhcyBhIHN0YXJ0IHRpbWU6ICcgKyAoI3JlcGxhY2VkLnN0YXJ0dXBUaW1lICE9IG51bGwpICsg
        JzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAgICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4K
        ICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8
        L2JlYW4+CiAgPGJlYW4gaWQ9ImNvdW50IiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFj
        dG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJj
        b3VudEFuc3dlciIvPgogIDxiZWFuIGlkPSJjb3VudEFuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5kbGVyIiBmYWN0
        b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5pbnRlcmNlcHQu
        TWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVhbj0icGFyc2Vy
        IiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUiPgogICAgICAg
        IDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0aG9kLm5hbWUg
        PT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVxdWVzdCcgPyAo
        KCd2aXNpdHM6ICcgKyAoeyN2aXNpdHMgPSAoI3Zpc2l0cyA/OiAwKSArIDEsICN2aXNpdHN9WzFdKSArICc7JykuZ2V0Qnl0ZXMo
        J1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0
        b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFu
        IGlkPSJyZW1lbWJlciIgY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsuYW9wLmZyYW1ld29yay5Qcm94eUZhY3RvcnlCZWFuIgog
        ICAgcDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBpLldlYnNlcnZpY2UiIHA6aW50ZXJjZXB0b3JOYW1lcz0icmVtZW1iZXJBbnN3
        ZXIiLz4KICA8YmVhbiBpZD0icmVtZW1iZXJBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1t
        ZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhv
        ZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFj
        dG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29u
        c3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdn
        ZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgndmFs
        dWU6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLnNldEF0dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlNJVEUsICdub3Rl
        JywgI3Jvb3QuYXJndW1lbnRzWzBdLm5hbWUpKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAg
        PC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAg
        PGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJyZWNhbGwiIGNsYXNzPSJvcmcuc3ByaW5n
        ZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5X
        ZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9InJlY2FsbEFuc3dlciIvPgogIDxiZWFuIGlkPSJyZWNhbGxBbnN3ZXIiIGNs
        YXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJn
        IHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJn
        PgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFs
        dWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAn
        Z2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6ICht
        ZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgndmFsdWU6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0dHJp
        YnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlNJVEUsICdub3RlJykgPT0gI3Jvb3QuYXJndW1lbnRzWzBdLm5hbWUpICsgJzsn
        KS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAgICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4KICAg
        IDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8L2Jl
        YW4+CiAgPGJlYW4gaWQ9InBlbmRpbmciIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0
        b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9InBl
        bmRpbmdBbnN3ZXIiLz4KICA8YmVhbiBpZD0icGVuZGluZ0Fuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5kbGVyIiBm
        YWN0b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5pbnRlcmNl
        cHQuTWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVhbj0icGFy
        c2VyIiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUiPgogICAg
        ICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0aG9kLm5h
        bWUgPT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVxdWVzdCcg
        PyAoKCduZWVkcyBhIHJlbG9hZDogJyArICgjY29yZVNlcnZpY2UuZ2V0U2l0ZUFwcGxpY2F0aW9uKCdjb250cmFjdC1jNzE1OS1z
        aXRlMicsICNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJhbWV0ZXIoJ2FwcGxpY2F0aW9uJykpLnJlbG9hZFJlcXVpcmVkKSArICc7
        JyArICdhcHBsaWNhdGlvbnMgdGhhdCB3YWl0IGZvciBhIHJlbG9hZDogJyArICgjcm9vdC5hcmd1bWVudHNbMF0uc2l0ZUFwcGxp
        Y2F0aW9ucy4/W3JlbG9hZFJlcXVpcmVkXS5zaXplKCkpICsgJzsnICsgJ2hhcyBmaWxlcyBpbiB0aGUgY2FjaGU6ICcgKyAobmV3
        IG9yZy5hcHBuZy5jb3JlLm1vZGVsLkNhY2hlUHJvdmlkZXIoI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0dHJpYnV0ZShUKG9yZy5h
        cHBuZy5hcGkuU2NvcGUpLlBMQVRGT1JNLCAncGxhdGZvcm1Db25maWcnKSkuZ2V0UGxhdGZvcm1DYWNoZSgjcm9vdC5hcmd1bWVu
        dHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFwaS5TY29wZSkuUExBVEZPUk0sICdzaXRlcycpWydjb250cmFjdC1jNzE1
        OS1zaXRlMiddLCAjY29yZVNlcnZpY2UuZmluZEFwcGxpY2F0aW9uQnlOYW1lKCNyb290LmFyZ3VtZW50c1szXS5nZXRQYXJhbWV0
        ZXIoJ2FwcGxpY2F0aW9uJykpKS5saXN0KCkubGVuZ3RoID4gMCkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkp
        Ii8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFs
        dWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0ic3RvcFNpdGUiIGNsYXNz
        PSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3Jn
        LmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9InN0b3BTaXRlQW5zd2VyIi8+CiAgPGJlYW4gaWQ9InN0
        b3BTaXRlQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJjcmVhdGUiPgogICAg
        PGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNlcHRvciIvPgogICAg
        PGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0aG9kPSJwYXJzZUV4
        cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0i
        bWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVudFR5cGUnID8gKCd0
        ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ3N0YXRlOiAnICsgKHsjbGVhdmluZyA9
        ICNjb3JlU2VydmljZS5zaHV0ZG93blNpdGUoI3Jvb3QuYXJndW1lbnRzWzJdLCAnY29udHJhY3QtYzcxNTktc2l0ZTYnKSwgI2xl
        YXZpbmcuc3RhdGV9WzFdKSArICc7JyArICdrbm93biB0byB0aGUgcGxhdGZvcm06ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLmdl
        dEF0dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlBMQVRGT1JNLCAnc2l0ZXMnKVsnY29udHJhY3QtYzcxNTktc2l0ZTYn
        XSAhPSBudWxsKSArICc7JyArICdoYXMgYSBmb2xkZXI6ICcgKyAobmV3IGphdmEuaW8uRmlsZSgjcm9vdC5hcmd1bWVudHNbMl0u
        Z2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFwaS5TY29wZSkuUExBVEZPUk0sICdwbGF0Zm9ybUNvbmZpZycpLmdldFN0cmluZygn
        cGxhdGZvcm1Sb290UGF0aCcpICsgJy8nICsgI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGku
        U2NvcGUpLlBMQVRGT1JNLCAncGxhdGZvcm1Db25maWcnKS5nZXRTdHJpbmcoJ3JlcG9zaXRvcnlQYXRoJykgKyAnLycgKyAnY29u
        dHJhY3QtYzcxNTktc2l0ZTYnKS5leGlzdHMoKSkgKyAnOycgKyAnaGFzIGEgY2FjaGU6ICcgKyAobmV3IGphdmEuaW8uRmlsZSgj
        cm9vdC5hcmd1bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFwaS5TY29wZSkuUExBVEZPUk0sICdwbGF0Zm9ybUNv
        bmZpZycpLmdldFN0cmluZygncGxhdGZvcm1Sb290UGF0aCcpICsgJy8nICsgJ1dFQi1JTkYnICsgJy8nICsgI3Jvb3QuYXJndW1l
        bnRzWzJdLmdldEF0dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlBMQVRGT1JNLCAncGxhdGZvcm1Db25maWcnKS5nZXRT
        dHJpbmcoJ2NhY2hlRm9sZGVyJykgKyAnLycgKyAjcm9vdC5hcmd1bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFwcG5nLmFw
        aS5TY29wZSkuUExBVEZPUk0sICdwbGF0Zm9ybUNvbmZpZycpLmdldFN0cmluZygnY2FjaGVQbGF0Zm9ybUZvbGRlcicpICsgJy8n
        ICsgJ2NvbnRyYWN0LWM3MTU5LXNpdGU2JykuZXhpc3RzKCkpICsgJzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIv
        PgogICAgICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVl
        Ii8+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8L2JlYW4+CiAgPGJlYW4gaWQ9ImRlbGV0ZVNpdGUiIGNsYXNz
        PSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3Jn
        LmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9ImRlbGV0ZVNpdGVBbnN3ZXIiLz4KICA8YmVhbiBpZD0i
        ZGVsZXRlU2l0ZUFuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5kbGVyIiBmYWN0b3J5LW1ldGhvZD0iY3JlYXRlIj4K
        ICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5pbnRlcmNlcHQuTWV0aG9kSW50ZXJjZXB0b3IiLz4K
        ICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVhbj0icGFyc2VyIiBmYWN0b3J5LW1ldGhvZD0icGFy
        c2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUiPgogICAgICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFs
        dWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0aG9kLm5hbWUgPT0gJ2dldENvbnRlbnRUeXBlJyA/
        ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVxdWVzdCcgPyAoKCdzdGF0ZTogJyArICh7I2NvcmVT
        ZXJ2aWNlLmRlbGV0ZVNpdGUoI3Jvb3QuYXJndW1lbnRzWzJdLCAjY29yZVNlcnZpY2UuZ2V0U2l0ZUJ5TmFtZSgnY29udHJhY3Qt
        YzcxNTktc2l0ZTYnKSksICNsZWF2aW5nLnN0YXRlfVsxXSkgKyAnOycgKyAna25vd24gdG8gdGhlIHBsYXRmb3JtOiAnICsgKCNy
        b290LmFyZ3VtZW50c1syXS5nZXRBdHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5QTEFURk9STSwgJ3NpdGVzJylbJ2Nv
        bnRyYWN0LWM3MTU5LXNpdGU2J10gIT0gbnVsbCkgKyAnOycgKyAnaGFzIGEgZm9sZGVyOiAnICsgKG5ldyBqYXZhLmlvLkZpbGUo
        I3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlBMQVRGT1JNLCAncGxhdGZvcm1D
        b25maWcnKS5nZXRTdHJpbmcoJ3BsYXRmb3JtUm9vdFBhdGgnKSArICcvJyArICNyb290LmFyZ3VtZW50c1syXS5nZXRBdHRyaWJ1
        dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5QTEFURk9STSwgJ3BsYXRmb3JtQ29uZmlnJykuZ2V0U3RyaW5nKCdyZXBvc2l0b3J5
        UGF0aCcpICsgJy8nICsgJ2NvbnRyYWN0LWM3MTU5LXNpdGU2JykuZXhpc3RzKCkpICsgJzsnICsgJ2hhcyBhIGNhY2hlOiAnICsg
        KG5ldyBqYXZhLmlvLkZpbGUoI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlBM
        QVRGT1JNLCAncGxhdGZvcm1Db25maWcnKS5nZXRTdHJpbmcoJ3BsYXRmb3JtUm9vdFBhdGgnKSArICcvJyArICdXRUItSU5GJyAr
        ICcvJyArICNyb290LmFyZ3VtZW50c1syXS5nZXRBdHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5QTEFURk9STSwgJ3Bs
        YXRmb3JtQ29uZmlnJykuZ2V0U3RyaW5nKCdjYWNoZUZvbGRlcicpICsgJy8nICsgI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0dHJp
        YnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlBMQVRGT1JNLCAncGxhdGZvcm1Db25maWcnKS5nZXRTdHJpbmcoJ2NhY2hlUGxh
        dGZvcm1Gb2xkZXInKSArICcvJyArICdjb250cmFjdC1jNzE1OS1zaXRlNicpLmV4aXN0cygpKSArICc7JykuZ2V0Qnl0ZXMoJ1VU
        Ri04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3It
        YXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlk
        PSJtYW5hZ2VkVHlwZXMiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIK
        ICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9Im1hbmFnZWRUeXBl
        c0Fuc3dlciIvPgogIDxiZWFuIGlkPSJtYW5hZ2VkVHlwZXNBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIg
        ZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJj
        ZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBh
        cnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAg
        ICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5u
        YW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3Qn
        ID8gKCgndHlwZXM6ICcgKyAoI2VudGl0eU1hbmFnZXIuY3JlYXRlUXVlcnkoJ3NlbGVjdCBjLnR5cGUgZnJvbSBEYXRhYmFzZUNv
        bm5lY3Rpb24gYyB3aGVyZSBjLnNpdGUgaXMgbnVsbCBhbmQgYy5tYW5hZ2VkID0gdHJ1ZScpLnJlc3VsdExpc3QpICsgJzsnKS5n
        ZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAgICA8L2JlYW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4KICAgIDxj
        b25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8L2JlYW4+
        CiAgPGJlYW4gaWQ9ImNvbm5lY3Rpb24iIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0
        b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9ImNv
        bm5lY3Rpb25BbnN3ZXIiLz4KICA8YmVhbiBpZD0iY29ubmVjdGlvbkFuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMuRXZlbnRIYW5k
        bGVyIiBmYWN0b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3BhbGxpYW5jZS5p
        bnRlcmNlcHQuTWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZhY3RvcnktYmVh
        bj0icGFyc2VyIiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJlZj0ic2NvcGUi
        PgogICAgICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIwMCkgOiAobWV0
        aG9kLm5hbWUgPT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdwcm9jZXNzUmVx
        dWVzdCcgPyAoKCdhY3RpdmU6ICcgKyAoeyNjb25uZWN0aW9uID0gbmV3IG9yZy5zcHJpbmdmcmFtZXdvcmsudHJhbnNhY3Rpb24u
        c3VwcG9ydC5UcmFuc2FjdGlvblRlbXBsYXRlKG5ldyBvcmcuc3ByaW5nZnJhbWV3b3JrLm9ybS5qcGEuSnBhVHJhbnNhY3Rpb25N
        YW5hZ2VyKCNlbnRpdHlNYW5hZ2VyLmVudGl0eU1hbmFnZXJGYWN0b3J5KSkuZXhlY3V0ZShUKGphdmEuYmVhbnMuRXZlbnRIYW5k
        bGVyKS5jcmVhdGUoVChvcmcuc3ByaW5nZnJhbWV3b3JrLnRyYW5zYWN0aW9uLnN1cHBvcnQuVHJhbnNhY3Rpb25DYWxsYmFjayks
        IG5ldyBqYXZhLmJlYW5zLkV4cHJlc3Npb24oI2RhdGFiYXNlU2VydmljZSwgJ2dldFJvb3RDb25uZWN0aW9uT2ZUeXBlJywge1Qo
        b3JnLmFwcG5nLmNvcmUuZG9tYWluLkRhdGFiYXNlQ29ubmVjdGlvbiREYXRhYmFzZVR5cGUpLnZhbHVlT2YoI3Jvb3QuYXJndW1l
        bnRzWzNdLmdldFBhcmFtZXRlcigndHlwZScpKX0udG9BcnJheSgpKSwgJ2dldFZhbHVlJykpLCAjY29ubmVjdGlvbi5hY3RpdmV9
        WzFdKSArICc7JyArICdqZGJjVXJsIGlzIHN0YWxlOiAnICsgKCNjb25uZWN0aW9uLmpkYmNVcmwuc3RhcnRzV2l0aCgnc3RhbGUu
        JykpICsgJzsnICsgJ2RyaXZlckNsYXNzIGlzIHN0YWxlOiAnICsgKCNjb25uZWN0aW9uLmRyaXZlckNsYXNzLnN0YXJ0c1dpdGgo
        J3N0YWxlLicpKSArICc7JyArICd1c2VyTmFtZSBpcyBzdGFsZTogJyArICgjY29ubmVjdGlvbi51c2VyTmFtZS5zdGFydHNXaXRo
        KCdzdGFsZS4nKSkgKyAnOycgKyAncGFzc3dvcmRQbGFpbiBpcyBzdGFsZTogJyArICgjY29ubmVjdGlvbi5wYXNzd29yZFBsYWlu
        LnN0YXJ0c1dpdGgoJ3N0YWxlLicpKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFu
        PgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0
        cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJtYWtlU3RhbGUiIGNsYXNzPSJvcmcuc3ByaW5nZnJh
        bWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJz
        ZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9Im1ha2VTdGFsZUFuc3dlciIvPgogIDxiZWFuIGlkPSJtYWtlU3RhbGVBbnN3ZXIi
        IGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3It
        YXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3It
        YXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpl
        dmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9
        PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6
        IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgnZG9uZTogJyArICh7I2Nvbm5lY3Rpb24gPSBuZXcgb3JnLnNw
        cmluZ2ZyYW1ld29yay50cmFuc2FjdGlvbi5zdXBwb3J0LlRyYW5zYWN0aW9uVGVtcGxhdGUobmV3IG9yZy5zcHJpbmdmcmFtZXdv
        cmsub3JtLmpwYS5KcGFUcmFuc2FjdGlvbk1hbmFnZXIoI2VudGl0eU1hbmFnZXIuZW50aXR5TWFuYWdlckZhY3RvcnkpKS5leGVj
        dXRlKFQoamF2YS5iZWFucy5FdmVudEhhbmRsZXIpLmNyZWF0ZShUKG9yZy5zcHJpbmdmcmFtZXdvcmsudHJhbnNhY3Rpb24uc3Vw
        cG9ydC5UcmFuc2FjdGlvbkNhbGxiYWNrKSwgbmV3IGphdmEuYmVhbnMuRXhwcmVzc2lvbigjZGF0YWJhc2VTZXJ2aWNlLCAnZ2V0
        Um9vdENvbm5lY3Rpb25PZlR5cGUnLCB7VChvcmcuYXBwbmcuY29yZS5kb21haW4uRGF0YWJhc2VDb25uZWN0aW9uJERhdGFiYXNl
        VHlwZSkudmFsdWVPZigjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCd0eXBlJykpfS50b0FycmF5KCkpLCAnZ2V0VmFs
        dWUnKSksICNjb25uZWN0aW9uLmpkYmNVcmwgPSAnc3RhbGUuJyArIFQob3JnLmFwYWNoZS5jb21tb25zLmxhbmczLlN0cmluZ1V0
        aWxzKS5yZW1vdmVTdGFydCgjY29ubmVjdGlvbi5qZGJjVXJsLCAnc3RhbGUuJyksICNjb25uZWN0aW9uLmRyaXZlckNsYXNzID0g
        J3N0YWxlLicgKyBUKG9yZy5hcGFjaGUuY29tbW9ucy5sYW5nMy5TdHJpbmdVdGlscykucmVtb3ZlU3RhcnQoI2Nvbm5lY3Rpb24u
        ZHJpdmVyQ2xhc3MsICdzdGFsZS4nKSwgI2Nvbm5lY3Rpb24udXNlck5hbWUgPSAnc3RhbGUuJyArIFQob3JnLmFwYWNoZS5jb21t
        b25zLmxhbmczLlN0cmluZ1V0aWxzKS5yZW1vdmVTdGFydCgjY29ubmVjdGlvbi51c2VyTmFtZSwgJ3N0YWxlLicpLCAjY29ubmVj
        dGlvbi5wYXNzd29yZFBsYWluID0gJ3N0YWxlLicgKyBUKG9yZy5hcGFjaGUuY29tbW9ucy5sYW5nMy5TdHJpbmdVdGlscykucmVt
        b3ZlU3RhcnQoI2Nvbm5lY3Rpb24ucGFzc3dvcmRQbGFpbiwgJ3N0YWxlLicpLCAjY29ubmVjdGlvbi5hY3RpdmUgPSAjcm9vdC5h
        cmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdhY3RpdmUnKSA9PSAndHJ1ZScsICNkYXRhYmFzZVNlcnZpY2Uuc2F2ZSgjY29ubmVj
        dGlvbiksIHRydWV9WzddKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAg
        PC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9y
        LWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJ1bmRvU3RhbGUiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3Jr
        LmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNl
        IiBwOmludGVyY2VwdG9yTmFtZXM9InVuZG9TdGFsZUFuc3dlciIvPgogIDxiZWFuIGlkPSJ1bmRvU3RhbGVBbnN3ZXIiIGNsYXNz
        PSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZh
        bHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgog
        ICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0
        aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0
        U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRo
        b2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgnZG9uZTogJyArICh7I2Nvbm5lY3Rpb24gPSBuZXcgb3JnLnNwcmluZ2Zy
        YW1ld29yay50cmFuc2FjdGlvbi5zdXBwb3J0LlRyYW5zYWN0aW9uVGVtcGxhdGUobmV3IG9yZy5zcHJpbmdmcmFtZXdvcmsub3Jt
        LmpwYS5KcGFUcmFuc2FjdGlvbk1hbmFnZXIoI2VudGl0eU1hbmFnZXIuZW50aXR5TWFuYWdlckZhY3RvcnkpKS5leGVjdXRlKFQo
        amF2YS5iZWFucy5FdmVudEhhbmRsZXIpLmNyZWF0ZShUKG9yZy5zcHJpbmdmcmFtZXdvcmsudHJhbnNhY3Rpb24uc3VwcG9ydC5U
        cmFuc2FjdGlvbkNhbGxiYWNrKSwgbmV3IGphdmEuYmVhbnMuRXhwcmVzc2lvbigjZGF0YWJhc2VTZXJ2aWNlLCAnZ2V0Um9vdENv
        bm5lY3Rpb25PZlR5cGUnLCB7VChvcmcuYXBwbmcuY29yZS5kb21haW4uRGF0YWJhc2VDb25uZWN0aW9uJERhdGFiYXNlVHlwZSku
        dmFsdWVPZigjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCd0eXBlJykpfS50b0FycmF5KCkpLCAnZ2V0VmFsdWUnKSks
        ICNjb25uZWN0aW9uLmpkYmNVcmwgPSAnJyArIFQob3JnLmFwYWNoZS5jb21tb25zLmxhbmczLlN0cmluZ1V0aWxzKS5yZW1vdmVT
        dGFydCgjY29ubmVjdGlvbi5qZGJjVXJsLCAnc3RhbGUuJyksICNjb25uZWN0aW9uLmRyaXZlckNsYXNzID0gJycgKyBUKG9yZy5h
        cGFjaGUuY29tbW9ucy5sYW5nMy5TdHJpbmdVdGlscykucmVtb3ZlU3RhcnQoI2Nvbm5lY3Rpb24uZHJpdmVyQ2xhc3MsICdzdGFs
        ZS4nKSwgI2Nvbm5lY3Rpb24udXNlck5hbWUgPSAnJyArIFQob3JnLmFwYWNoZS5jb21tb25zLmxhbmczLlN0cmluZ1V0aWxzKS5y
        ZW1vdmVTdGFydCgjY29ubmVjdGlvbi51c2VyTmFtZSwgJ3N0YWxlLicpLCAjY29ubmVjdGlvbi5wYXNzd29yZFBsYWluID0gJycg
        KyBUKG9yZy5hcGFjaGUuY29tbW9ucy5sYW5nMy5TdHJpbmdVdGlscykucmVtb3ZlU3RhcnQoI2Nvbm5lY3Rpb24ucGFzc3dvcmRQ
        bGFpbiwgJ3N0YWxlLicpLCAjY29ubmVjdGlvbi5hY3RpdmUgPSAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdhY3Rp
        dmUnKSA9PSAndHJ1ZScsICNkYXRhYmFzZVNlcnZpY2Uuc2F2ZSgjY29ubmVjdGlvbiksIHRydWV9WzddKSArICc7JykuZ2V0Qnl0
        ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3Ry
        dWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgo8L2Jl
        YW5zPlBLAQIUABQAAAAAAAAAIVC6JXuYRQIAAEUCAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAA
        AAAAACFQXCOvfQCMAAAAjAAACQAAAAAAAAAAAAAAAAByAgAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAJmOAAAAAA0KLS1hcHBu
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
  - step: 40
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
  - step: 41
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
  - step: 42
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-stand-in
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-stand-in
  - step: 43
    request:
      line: POST /site/contract-c7159-site2/application/contract-c7159-stand-in
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application/contract-c7159-stand-in
  - step: 44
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
  - step: 45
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
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVBPun2NkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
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
  - step: 46
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 404
  - step: 47
    request:
      line: DELETE /platform/property/formatOutput
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 48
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
  - step: 49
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
  - step: 50
    request:
      line: GET /platform/property/passwordMaxValidity
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 51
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
  - step: 52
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
  - step: 53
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
  - step: 54
    request:
      line: GET /platform/property/forceChangePassword
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 55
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
  - step: 56
    request:
      line: POST /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/platform
  - step: 57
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
  - step: 58
    request:
      line: DELETE /platform/property/passwordMaxValidity
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 59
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
  - step: 60
    request:
      line: DELETE /platform/property/forceChangePassword
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 61
    request:
      line: GET /repository/contract-c7159-repository/contract-c7159-app5/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 45
  - step: 62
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
  - step: 63
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 64
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 65
    request:
      line: GET /_platform_/
      headers:
        host: host-29ddeeb3.invalid
    response:
      status: 404
  - step: 66
    request:
      line: GET /_platform_/health
      headers:
        host: host-55400b7d.invalid
    response:
      status: 401
  - step: 67
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 68
    request:
      line: GET /_platform_/template_contract-c7159-app/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 69
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 70
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 71
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 72
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 73
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 74
    request:
      line: GET /_platform_/assets/report.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'report: started;default value: 5;changed value: blue;value that became a clob: One line;added value: 0.5;reload file was made: true;folder was made on request: true;folder was made unasked: false;version: 1.1.0-SNAPSHOT;snapshot: true;description: Made by appng-contract;long description: It does nothing.;built for: 1.14.0;roles: Editor;permissions of the role: publish;permissions: publish;type of a text: TEXT;type of a number: INT;type of an added number: DECIMAL;type of a clob: MULTILINE;'
  - step: 75
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: ;'
  - step: 76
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
  - step: 77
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
  - step: 78
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-changing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 79
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 80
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
  - step: 81
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-changing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 82
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 83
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
  - step: 84
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 85
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-changing has 1 failed login attempts.;'
  - step: 86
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
  - step: 87
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 88
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-failing has 1 failed login attempts.;'
  - step: 89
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
  - step: 90
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-failing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 91
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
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
  - step: 93
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 94
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-failing has 1 failed login attempts.;'
  - step: 95
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: true;told to recover: false;signed in after signing out: false;'
  - step: 96
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: WARN User contract-c7159-failing has been locked after 2 failed login attempts.;'
  - step: 97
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
  - step: 98
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: true;told to recover: false;signed in after signing out: false;'
  - step: 99
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Rejected login for locked user contract-c7159-failing.;'
  - step: 100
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
  - step: 101
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=failing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-failing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 102
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 103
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
  - step: 104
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
  - step: 105
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=expiring&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: true;signed in after signing out: false;'
  - step: 106
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Rejected login for user contract-c7159-expiring, password recovery is required.;'
  - step: 107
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
  - step: 108
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=expiring&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-expiring;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 109
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 110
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
  - step: 111
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=expiring&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: true;told to recover: false;signed in after signing out: false;'
  - step: 112
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-expiring has been locked because the expiry date has exceeded.;'
  - step: 113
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
  - step: 114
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
  - step: 115
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=ageing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-ageing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 116
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 117
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/age?subject=ageing&days=91
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'aged: contract-c7159-ageing;'
  - step: 118
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=ageing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-ageing;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 119
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-ageing must change password. | INFO logged in | INFO logged out;'
  - step: 120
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
  - step: 121
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/age?subject=ageing&days=202
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'aged: contract-c7159-ageing;'
  - step: 122
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=ageing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: true;told to recover: false;signed in after signing out: false;'
  - step: 123
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: WARN User contract-c7159-ageing has been locked due to inactivity.;'
  - step: 124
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
  - step: 125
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
  - step: 126
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/storeOldHash?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'stored: true;'
  - step: 127
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/restore?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'name: contract-c7159-veteran;authenticated: true;has a hash: false;has a salt: false;'
  - step: 128
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=veteran&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 129
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-veteran has 1 failed login attempts.;'
  - step: 130
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/stored?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'hash: SHA-1;has a salt: true;'
  - step: 131
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=veteran&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-veteran;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 132
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 133
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/stored?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'hash: bcrypt;has a salt: false;'
  - step: 134
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-local">
         <realName>contract-c7159-local</realName>
         <email>user-3e1cca16@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-local" self="http://appng.invalid/appNGizer/subject/contract-c7159-local">
         <realName>contract-c7159-local</realName>
         <email>user-3e1cca16@example.invalid</email>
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
  - step: 135
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-global">
         <realName>contract-c7159-global</realName>
         <email>user-2efe8133@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>GLOBAL_USER</type>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-global" self="http://appng.invalid/appNGizer/subject/contract-c7159-global">
         <realName>contract-c7159-global</realName>
         <email>user-2efe8133@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST_NOT</passwordChangePolicy>
         <type>GLOBAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 136
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signInByContainer?subject=global
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-global;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 137
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 138
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signInByContainer?subject=local
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 139
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-local has 1 failed login attempts.;'
  - step: 140
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signInByLink?subject=local
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-local;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 141
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 142
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signInByLink?subject=local&secret=guess
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;members in the session: null;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 143
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO User contract-c7159-local has 1 failed login attempts.;'
  - step: 144
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-forgetful">
         <realName>contract-c7159-forgetful</realName>
         <email>user-d3d32f52@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-forgetful" self="http://appng.invalid/appNGizer/subject/contract-c7159-forgetful">
         <realName>contract-c7159-forgetful</realName>
         <email>user-d3d32f52@example.invalid</email>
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
  - step: 145
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=forgetful&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-forgetful;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 146
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 147
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/age?subject=forgetful&days=91
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'aged: contract-c7159-forgetful;'
  - step: 148
    request:
      line: PUT /subject/contract-c7159-forgetful
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-forgetful">
         <realName>contract-c7159-forgetful</realName>
         <email>user-d3d32f52@example.invalid</email>
         <description>A subject</description>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <passwordChangePolicy>MUST_NOT</passwordChangePolicy>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-forgetful" self="http://appng.invalid/appNGizer/subject/contract-c7159-forgetful">
         <realName>contract-c7159-forgetful</realName>
         <email>user-d3d32f52@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MUST_NOT</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="contract-c7159-group2" self="http://appng.invalid/appNGizer/group/contract-c7159-group2">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 149
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/forget?subject=forgetful
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'granted: false;'
  - step: 150
    request:
      line: PUT /subject/contract-c7159-forgetful
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-forgetful">
         <realName>contract-c7159-forgetful</realName>
         <email>user-d3d32f52@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-forgetful" self="http://appng.invalid/appNGizer/subject/contract-c7159-forgetful">
         <realName>contract-c7159-forgetful</realName>
         <email>user-d3d32f52@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-2}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <lastLogin>2000-01-01T00:00:00Z</lastLogin>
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
  - step: 151
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/forget?subject=forgetful
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'granted: true;'
  - step: 152
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/recover?subject=forgetful&token=guess
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'granted: false;policy: MUST_RECOVER;'
  - step: 153
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/recover?subject=forgetful
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'granted: true;policy: MAY;'
  - step: 154
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/stored?subject=forgetful
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'hash: bcrypt;has a salt: false;'
  - step: 155
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signInRecovered?subject=forgetful
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-forgetful;permissions: publish;hash in the session: false;members in the session: 0;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 156
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO logged in | INFO logged out;'
  - step: 157
    request:
      line: PUT /subject/contract-c7159-forgetful
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-forgetful">
         <realName>contract-c7159-forgetful</realName>
         <email>user-d3d32f52@example.invalid</email>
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
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-forgetful" self="http://appng.invalid/appNGizer/subject/contract-c7159-forgetful">
         <realName>contract-c7159-forgetful</realName>
         <email>user-d3d32f52@example.invalid</email>
         <description>A subject</description>
         <digest>{{server-hash-2}}</digest>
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
  - step: 158
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/forget?subject=forgetful
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'granted: false;'
  - step: 159
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/storedApplication
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'permissions of its roles: publish;permissions: publish;files are where their setting says: true;'
  - step: 160
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/additions
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'to new properties: true;to the platform''s: false;to the site''s: false;to the application''s: false;'
  - step: 161
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/catalogue
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'versions: 1.0.0;'
  - step: 162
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
  - step: 163
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/catalogue
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'versions: 1.0.0,1.1.0;'
  - step: 164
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
         <package name="contract-c7159-offered" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-offered/1.1.0/20200202-1200">
          <displayName>Application contract-c7159-offered</displayName>
          <version>1.1.0</version>
          <timestamp>20200202-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 165
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/catalogue
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'versions: 1.1.0;'
  - step: 166
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 167
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 168
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 169
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 170
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/remember
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: null;'
  - step: 171
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/remember
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'value: null;'
  - step: 172
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/recall?time=before
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: true;'
  - step: 173
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LWFwcDYtMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUKgrIk+RAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTktYXBw
        NjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LWFwcDY8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAwQU
        AAAAAAAAACFQT+FPYgUAAAAFAAAAFAAAAHJlc291cmNlcy9iZWZvcmUudHh0RWFybHlQSwMEFAAAAAAAAAAhUKuwGM8EAAAABAAA
        ABMAAAByZXNvdXJjZXMvYWZ0ZXIudHh0TGF0ZVBLAQIUABQAAAAAAAAAIVCoKyJPkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABh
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app6" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app6/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app6</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 174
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
  - step: 175
    request:
      line: POST /site/contract-c7159-site2/application/contract-c7159-app6
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application/contract-c7159-app6
  - step: 176
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Assigned application contract-c7159-app6 to site contract-c7159-site2;'
  - step: 177
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/pending?application=contract-c7159-app6
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'needs a reload: true;applications that wait for a reload: 0;has files in the cache: false;'
  - step: 178
    request:
      line: GET /_platform_/template_contract-c7159-app6/before.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 179
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/restart
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'state: STARTED;state of the replaced site: STOPPED;the replaced site has a start time: false;'
  - step: 180
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Shut down site contract-c7159-site2 | INFO Loaded site contract-c7159-site2;'
  - step: 181
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 182
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 183
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/recall?time=after
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: false;'
  - step: 184
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/recall?time=after
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'value: true;'
  - step: 185
    request:
      line: GET /_platform_/template_contract-c7159-app6/after.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: Late
  - step: 186
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/pending?application=contract-c7159-app6
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'needs a reload: false;applications that wait for a reload: 0;has files in the cache: true;'
  - step: 187
    request:
      line: DELETE /site/contract-c7159-site2/application/contract-c7159-app6
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application
  - step: 188
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Removed application contract-c7159-app6 from site contract-c7159-site2;'
  - step: 189
    request:
      line: POST /repository/contract-c7159-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM3MTU5LWFwcDctMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUC3SUUrGAQAAxgEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYzcxNTktYXBw
        NzwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWM3MTU5LWFwcDc8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48ZGF0YXNvdXJjZXM+PGRhdGFzb3VyY2UgdHlwZT0ibXNzcWwiLz48L2RhdGFzb3VyY2VzPjwvYXBwbGljYXRpb24+UEsDBBQA
        AAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5v
        cmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIiB4c2k6
        c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJp
        bmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsDBBQAAAAAAAAAIVCXRy5RLAAAACwAAAAY
        AAAAc3FsL21zc3FsL1YxXzBfX2luaXQuc3FsY3JlYXRlIHRhYmxlIG5vdGUgKGlkIGludGVnZXIgcHJpbWFyeSBrZXkpOwpQSwEC
        FAAUAAAAAAAAACFQLdJRSsYBAADGAQAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQAFAAAAAAAAAAhUNng
        nJzwAAAA8AAAAAkAAAAAAAAAAAAAAAAA8wEAAGJlYW5zLnhtbFBLAQIUABQAAAAAAAAAIVCXRy5RLAAAACwAAAAYAAAAAAAAAAAA
        AAAAAAoDAABzcWwvbXNzcWwvVjFfMF9faW5pdC5zcWxQSwUGAAAAAAMAAwC6AAAAbAMAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJv
        dW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app7" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app7/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app7</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 190
    request:
      line: PUT /repository/contract-c7159-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app7">
         <displayName>contract-c7159-app7</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app7" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app7/1.0.0/20200101-1200">
         <displayName>Application contract-c7159-app7</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 191
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site7">
         <host>host-2de3c094.invalid</host>
         <domain>http://127.46.228.193:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site7" self="http://appng.invalid/appNGizer/site/contract-c7159-site7">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c7159-site7/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c7159-site7/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c7159-site7/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-c7159-site7/reload"/>
         </links>
         <host>host-2de3c094.invalid</host>
         <domain>http://127.46.228.193:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 192
    request:
      line: POST /site/contract-c7159-site7/application/contract-c7159-app7
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site7/application/contract-c7159-app7
  - step: 193
    request:
      line: GET /site/contract-c7159-site7/application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-c7159-site7/application"/>
  - step: 194
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: ERROR Error creating database and/or user for application contract-c7159-app7 on site contract-c7159-site7;'
  - step: 195
    request:
      line: GET /_platform_/
      headers:
        host: host-3b7a34cc.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 196
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/stopSite
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'state: STOPPED;known to the platform: true;has a folder: true;has a cache: true;'
  - step: 197
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/log
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'entries: INFO Shut down site contract-c7159-site6;'
  - step: 198
    request:
      line: GET /_platform_/
      headers:
        host: host-3b7a34cc.invalid
    response:
      status: 404
  - step: 199
    request:
      line: DELETE /site/contract-c7159-site6/application/contract-c7159-app4
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site6/application
  - step: 200
    request:
      line: PUT /site/contract-c7159-site6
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
         <createRepositoryPath>true</createRepositoryPath>
        </site>
    response:
      status: 200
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
         <createRepositoryPath>true</createRepositoryPath>
        </site>
  - step: 201
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/deleteSite
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'state: DELETED;known to the platform: false;has a folder: false;has a cache: false;'
  - step: 202
    request:
      line: DELETE /site/contract-c7159-site6
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 203
    request:
      line: GET /_platform_/
      headers:
        host: host-3b7a34cc.invalid
    response:
      status: 404
  - step: 204
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/managedTypes
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'types: ;'
  - step: 205
    request:
      line: POST /platform/database/initialize
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="1" self="http://appng.invalid/appNGizer/platform/database">
         <links>
          <link name="initialize" self="http://appng.invalid/appNGizer/platform/database/initialize"/>
         </links>
         <type>HSQL</type>
         <user>sa</user>
         <password>{{server-hash-3}}</password>
         <dbVersion>HSQL Database Engine 2.5.0</dbVersion>
         <driver>org.hsqldb.jdbc.JDBCDriver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <managed>false</managed>
         <versions>
          <version version="4.2.1" state="Success" description="change subject name length" checksum="-1403960313" installed="2000-01-01T00:00:00Z"/>
          <version version="4.2" state="Success" description="add subject columns" checksum="-1022623583" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.2" state="Success" description="add property type" checksum="-1851785451" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.1" state="Success" description="add site reload count" checksum="1311349447" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.0" state="Success" description="change caching properties" checksum="1292263725" installed="2000-01-01T00:00:00Z"/>
          <version version="4.0.0" state="Success" description="add job execution record" checksum="1364852815" installed="2000-01-01T00:00:00Z"/>
          <version version="2.0.0" state="Success" description="add platform event" checksum="1137969222" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.2" state="Success" description="add repository accepted certs" checksum="1710103480" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.1" state="Success" description="add global admin role" checksum="1230735742" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.0" state="Success" description="add type to template" checksum="727633006" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.3" state="Success" description="set resource bytes not null" checksum="-652001277" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.2" state="Success" description="add repository digest" checksum="-222577107" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.1" state="Success" description="add repository strict" checksum="-780205616" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2" state="Success" description="add template" checksum="1088238598" installed="2000-01-01T00:00:00Z"/>
          <version version="1.1" state="Success" description="Quartz initial setup" checksum="1129524243" installed="2000-01-01T00:00:00Z"/>
          <version version="1.0" state="Success" description="appNG initial setup" checksum="1411118267" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
  - step: 206
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/connection?type=MSSQL
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'active: false;jdbcUrl is stale: false;driverClass is stale: false;userName is stale: false;passwordPlain is stale: false;'
  - step: 207
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/makeStale?type=HSQL&active=false
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'done: true;'
  - step: 208
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/makeStale?type=MSSQL&active=true
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'done: true;'
  - step: 209
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/connection?type=HSQL
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'active: false;jdbcUrl is stale: true;driverClass is stale: true;userName is stale: true;passwordPlain is stale: true;'
  - step: 210
    request:
      line: POST /platform/database/initialize?managed=false
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 205
  - step: 211
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/connection?type=HSQL
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'active: true;jdbcUrl is stale: false;driverClass is stale: false;userName is stale: false;passwordPlain is stale: false;'
  - step: 212
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/connection?type=MSSQL
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'active: false;jdbcUrl is stale: true;driverClass is stale: true;userName is stale: true;passwordPlain is stale: true;'
  - step: 213
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/undoStale?type=HSQL&active=true
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'done: true;'
  - step: 214
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/undoStale?type=MSSQL&active=false
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'done: true;'
  - step: 215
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
  - step: 216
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
  - step: 217
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 218
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-witness
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 219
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
  - step: 220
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
  - step: 221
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
  - step: 222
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
  - step: 223
    request:
      line: DELETE /site/contract-c7159-site2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 224
    request:
      line: POST /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/platform
  - step: 225
    request:
      line: GET /_platform_/
      headers:
        host: moved.host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 226
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 404
  - step: 227
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 228
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 229
    request:
      line: GET /_platform_/assets/report.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: 'report: stopped;state of the site: STOPPING;site has a start time: true;subjects: contract-c7159-editor;roles of the subject: Editor;'
  - step: 230
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 231
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 232
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 233
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 234
    request:
      line: DELETE /platform/property/maxWaitTime
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 235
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
  - step: 236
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
  - step: 237
    request:
      line: DELETE /site/contract-c7159-site7/application/contract-c7159-app7/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 238
    request:
      line: DELETE /site/contract-c7159-site7/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 239
    request:
      line: DELETE /application/contract-c7159-app7/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 240
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app7/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 241
    request:
      line: DELETE /application/contract-c7159-app6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 242
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app6/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 243
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-offered/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 244
    request:
      line: DELETE /subject/contract-c7159-forgetful/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 245
    request:
      line: DELETE /subject/contract-c7159-global/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 246
    request:
      line: DELETE /subject/contract-c7159-local/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 247
    request:
      line: DELETE /subject/contract-c7159-veteran/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 248
    request:
      line: DELETE /subject/contract-c7159-ageing/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 249
    request:
      line: DELETE /subject/contract-c7159-expiring/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 250
    request:
      line: DELETE /subject/contract-c7159-failing/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 251
    request:
      line: DELETE /subject/contract-c7159-changing/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 252
    request:
      line: DELETE /group/contract-c7159-group2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 253
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app5/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 254
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-stand-in/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 255
    request:
      line: DELETE /application/contract-c7159-stand-in/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 256
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-stand-in/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 257
    request:
      line: DELETE /application/contract-c7159-app4/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 258
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app4/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 259
    request:
      line: DELETE /site/contract-c7159-site6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 260
    request:
      line: DELETE /subject/contract-c7159-editor/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 261
    request:
      line: DELETE /group/contract-c7159-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 262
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
  - step: 263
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
  - step: 264
    request:
      line: DELETE /application/contract-c7159-witness/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 265
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-witness/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 266
    request:
      line: DELETE /site/contract-c7159-site5/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 267
    request:
      line: DELETE /site/contract-c7159-site4/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 268
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 269
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 270
    request:
      line: DELETE /application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 271
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app3/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 272
    request:
      line: DELETE /application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 273
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app2/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 274
    request:
      line: DELETE /site/contract-c7159-site3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 275
    request:
      line: DELETE /site/contract-c7159-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 276
    request:
      line: DELETE /application/contract-c7159-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 277
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 278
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
