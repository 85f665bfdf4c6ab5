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
         </links>
         <host>host-48e60c4f.invalid</host>
         <domain>http://127.73.231.13:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
  - step: 19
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
  - step: 20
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
  - step: 21
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-witness
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-witness
  - step: 22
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
  - step: 24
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
  - step: 25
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
  - step: 26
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
        IVBhQJdFeAgAAHgIAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2No
        ZW1hL2JlYW5zIiB4bWxuczpwPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL3AiCiAgeG1sbnM6eHNpPSJo
        dHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIKICB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cu
        c3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFu
        cy9zcHJpbmctYmVhbnMueHNkIj4KICA8YmVhbiBpZD0icGFyc2VyIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5leHByZXNz
        aW9uLnNwZWwuc3RhbmRhcmQuU3BlbEV4cHJlc3Npb25QYXJzZXIiLz4KICA8YmVhbiBpZD0ic2NvcGUiIGNsYXNzPSJvcmcuc3By
        aW5nZnJhbWV3b3JrLmV4cHJlc3Npb24uc3BlbC5zdXBwb3J0LlN0YW5kYXJkRXZhbHVhdGlvbkNvbnRleHQiPgogICAgPHByb3Bl
        cnR5IG5hbWU9InZhcmlhYmxlcyI+PG1hcD48L21hcD48L3Byb3BlcnR5PgogIDwvYmVhbj4KICA8YmVhbiBjbGFzcz0ib3JnLnNw
        cmluZ2ZyYW1ld29yay5iZWFucy5mYWN0b3J5LmNvbmZpZy5NZXRob2RJbnZva2luZ0JlYW4iIHA6dGFyZ2V0TWV0aG9kPSJnZXRW
        YWx1ZSI+CiAgICA8cHJvcGVydHkgbmFtZT0idGFyZ2V0T2JqZWN0Ij4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIi
        IGZhY3RvcnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iPjxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IlQob3JnLmFwYWNoZS5jb21t
        b25zLmlvLkZpbGVVdGlscykud3JpdGUobmV3IGphdmEuaW8uRmlsZSgnJHtzaXRlLnNpdGVSb290RGlyfScgKyAnJHtzaXRlLnd3
        d0Rpcn0nICsgJy9hc3NldHMvcmVwb3J0LnR4dCcpLCAncmVwb3J0OiAnICsgKCdzdGFydGVkJykgKyAnOycgKyAnZGVmYXVsdCB2
        YWx1ZTogJyArICgnJHtwYWdlc30nKSArICc7JyArICdjaGFuZ2VkIHZhbHVlOiAnICsgKCcke2NvbG91cn0nKSArICc7JyArICd2
        YWx1ZSB0aGF0IGJlY2FtZSBhIGNsb2I6ICcgKyAoJyR7Zm9vdGVyfScpICsgJzsnICsgJ2FkZGVkIHZhbHVlOiAnICsgKCcke3Jh
        dGlvfScpICsgJzsnICsgJ3JlbG9hZCBmaWxlIHdhcyBtYWRlOiAnICsgKG5ldyBqYXZhLmlvLkZpbGUoJyR7c2l0ZS5zaXRlUm9v
        dERpcn0nLCAnLi4vY29udHJhY3QtYzcxNTktc2l0ZTUvLnJlbG9hZCcpLmNhbm9uaWNhbEZpbGUuZGVsZXRlKCkpICsgJzsnICsg
        J2ZvbGRlciB3YXMgbWFkZSBvbiByZXF1ZXN0OiAnICsgKG5ldyBqYXZhLmlvLkZpbGUoJyR7c2l0ZS5zaXRlUm9vdERpcn0nLCAn
        Li4vY29udHJhY3QtYzcxNTktc2l0ZTUnKS5jYW5vbmljYWxGaWxlLmRlbGV0ZSgpKSArICc7JyArICdmb2xkZXIgd2FzIG1hZGUg
        dW5hc2tlZDogJyArIChuZXcgamF2YS5pby5GaWxlKCcke3NpdGUuc2l0ZVJvb3REaXJ9JywgJy4uL2NvbnRyYWN0LWM3MTU5LXNp
        dGU0JykuY2Fub25pY2FsRmlsZS5kZWxldGUoKSkgKyAnOycsICdVVEYtOCcpIi8+PC9iZWFuPgogICAgPC9wcm9wZXJ0eT4KICAg
        IDxwcm9wZXJ0eSBuYW1lPSJhcmd1bWVudHMiPjxsaXN0PjxyZWYgYmVhbj0ic2NvcGUiLz48L2xpc3Q+PC9wcm9wZXJ0eT4KICA8
        L2JlYW4+CiAgPGJlYW4gY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsudXRpbC5NZXRob2RJbnZva2VyIiBpbml0LW1ldGhvZD0i
        cHJlcGFyZSIgZGVzdHJveS1tZXRob2Q9Imludm9rZSIgcDp0YXJnZXRNZXRob2Q9ImdldFZhbHVlIj4KICAgIDxwcm9wZXJ0eSBu
        YW1lPSJ0YXJnZXRPYmplY3QiPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBhcnNl
        RXhwcmVzc2lvbiI+PGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iVChvcmcuYXBhY2hlLmNvbW1vbnMuaW8uRmlsZVV0aWxzKS53cml0
        ZShuZXcgamF2YS5pby5GaWxlKCcke3NpdGUuc2l0ZVJvb3REaXJ9JyArICcke3NpdGUud3d3RGlyfScgKyAnL2Fzc2V0cy9yZXBv
        cnQudHh0JyksICdyZXBvcnQ6ICcgKyAoJ3N0b3BwZWQnKSArICc7JywgJ1VURi04JykiLz48L2JlYW4+CiAgICA8L3Byb3BlcnR5
        PgogICAgPHByb3BlcnR5IG5hbWU9ImFyZ3VtZW50cyI+PGxpc3Q+PHJlZiBiZWFuPSJzY29wZSIvPjwvbGlzdD48L3Byb3BlcnR5
        PgogIDwvYmVhbj4KPC9iZWFucz5QSwECFAAUAAAAAAAAACFQZNMeaCsDAAArAwAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRp
        b24ueG1sUEsBAhQAFAAAAAAAAAAhUGFAl0V4CAAAeAgAAAkAAAAAAAAAAAAAAAAAWAMAAGJlYW5zLnhtbFBLBQYAAAAAAgACAHQA
        AAD3CwAAAAANCi0tYXBwbmctY29udHJhY3QtYm91bmRhcnktN2YzYTkxYzItLQ0K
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
  - step: 27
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
  - step: 28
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
  - step: 29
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
  - step: 30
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
  - step: 31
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
  - step: 32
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
        cm1pc3Npb24+PC9wZXJtaXNzaW9ucz48cHJvcGVydGllcy8+PC9hcHBsaWNhdGlvbj5QSwMEFAAAAAAAAAAhUMK0cVr/OgAA/zoA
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
        Lz4KICA8YmVhbiBpZD0ic2lnbkluIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9y
        eUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJzaWdu
        SW5BbnN3ZXIiLz4KICA8YmVhbiBpZD0ic2lnbkluQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3Rv
        cnktbWV0aG9kPSJjcmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5N
        ZXRob2RJbnRlcmNlcHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIi
        IGZhY3RvcnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAg
        PGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9
        PSAnZ2V0Q29udGVudFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgo
        J2FjY2VwdGVkOiAnICsgKCNjb3JlU2VydmljZS5sb2dpbigjcm9vdC5hcmd1bWVudHNbMF0sICNyb290LmFyZ3VtZW50c1syXSwg
        J2NvbnRyYWN0LWM3MTU5LScgKyAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JyksICNyb290LmFyZ3Vt
        ZW50c1szXS5nZXRQYXJhbWV0ZXIoJ3Bhc3N3b3JkJykpKSArICc7JyArICdzaWduZWQgaW46ICcgKyAoI3Jvb3QuYXJndW1lbnRz
        WzJdLnN1YmplY3RBdXRoZW50aWNhdGVkID8gI3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3QuYXV0aE5hbWUgOiAnbm9ib2R5Jykg
        KyAnOycgKyAncGVybWlzc2lvbnM6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLnN1YmplY3Q/LmdldEFwcGxpY2F0aW9ucm9sZXMo
        I3Jvb3QuYXJndW1lbnRzWzFdKT8uIVtwZXJtaXNzaW9ucy4hW25hbWVdXSkgKyAnOycgKyAnaGFzaCBpbiB0aGUgc2Vzc2lvbjog
        JyArICgjcm9vdC5hcmd1bWVudHNbMl0uc3ViamVjdD8uZGlnZXN0ICE9IG51bGwpICsgJzsnICsgJ3RvbGQgb2YgYSBsb2NrOiAn
        ICsgKCNyb290LmFyZ3VtZW50c1syXS5nZXRBdHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5SRVFVRVNULCAnc3ViamVj
        dC5sb2NrZWQnKSA9PSB0cnVlKSArICc7JyArICd0b2xkIHRvIHJlY292ZXI6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0
        dHJpYnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlJFUVVFU1QsICdzdWJqZWN0Lm11c3RSZWNvdmVyUGFzc3dvcmQnKSA9PSB0
        cnVlKSArICc7JyArICdzaWduZWQgaW4gYWZ0ZXIgc2lnbmluZyBvdXQ6ICcgKyAoeyNyb290LmFyZ3VtZW50c1syXS5zdWJqZWN0
        ID09IG51bGwgPyBudWxsIDogI2NvcmVTZXJ2aWNlLmxvZ291dFN1YmplY3QoI3Jvb3QuYXJndW1lbnRzWzJdKSwgI3Jvb3QuYXJn
        dW1lbnRzWzJdLnN1YmplY3RBdXRoZW50aWNhdGVkfVsxXSkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkpIi8+
        CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFsdWUi
        Lz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0ic3RvcmVkIiBjbGFzcz0ib3Jn
        LnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBu
        Zy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJzdG9yZWRBbnN3ZXIiLz4KICA8YmVhbiBpZD0ic3RvcmVkQW5z
        d2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJjcmVhdGUiPgogICAgPGNvbnN0cnVj
        dG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNlcHRvciIvPgogICAgPGNvbnN0cnVj
        dG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24i
        IHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ibWV0aG9kLm5h
        bWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVudFR5cGUnID8gKCd0ZXh0L3BsYWlu
        JykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ2hhc2g6ICcgKyAoI2NvcmVTZXJ2aWNlLmdldFN1Ympl
        Y3RCeU5hbWUoJ2NvbnRyYWN0LWM3MTU5LScgKyAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JyksIGZh
        bHNlKS5kaWdlc3Quc3RhcnRzV2l0aCgnJDJhJCcpID8gJ2JjcnlwdCcgOiAnU0hBLTEnKSArICc7JyArICdoYXMgYSBzYWx0OiAn
        ICsgKCNjb3JlU2VydmljZS5nZXRTdWJqZWN0QnlOYW1lKCdjb250cmFjdC1jNzE1OS0nICsgI3Jvb3QuYXJndW1lbnRzWzNdLmdl
        dFBhcmFtZXRlcignc3ViamVjdCcpLCBmYWxzZSkuc2FsdCAhPSBudWxsKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51
        bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJn
        ZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJzdG9yZU9sZEhh
        c2giIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJm
        YWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9InN0b3JlT2xkSGFzaEFuc3dlciIvPgog
        IDxiZWFuIGlkPSJzdG9yZU9sZEhhc2hBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRo
        b2Q9ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZElu
        dGVyY2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9y
        eS1tZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3Ry
        dWN0b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRD
        b250ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgnc3RvcmVk
        OiAnICsgKHsjb2xkID0gI2NvcmVTZXJ2aWNlLmdldFN1YmplY3RCeU5hbWUoJ2NvbnRyYWN0LWM3MTU5LScgKyAjcm9vdC5hcmd1
        bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JyksIGZhbHNlKSwgI29sZC5zYWx0ID0gJ2IyeGtMWE5oYkhRPScsICNvbGQu
        ZGlnZXN0ID0gJ0oyVVdPUXN4OFRLNkxBMmNyYTlnZGEwSnJNdz0nLCAjY29yZVNlcnZpY2UudXBkYXRlU3ViamVjdCgjb2xkKSwg
        dHJ1ZX1bNF0pICsgJzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAgICA8L2JlYW4+CiAgICA8L2NvbnN0
        cnVjdG9yLWFyZz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZh
        bHVlPSIiLz4KICA8L2JlYW4+CiAgPGJlYW4gaWQ9InJlc3RvcmUiIGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFt
        ZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNlcz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVy
        Y2VwdG9yTmFtZXM9InJlc3RvcmVBbnN3ZXIiLz4KICA8YmVhbiBpZD0icmVzdG9yZUFuc3dlciIgY2xhc3M9ImphdmEuYmVhbnMu
        RXZlbnRIYW5kbGVyIiBmYWN0b3J5LW1ldGhvZD0iY3JlYXRlIj4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im9yZy5hb3Bh
        bGxpYW5jZS5pbnRlcmNlcHQuTWV0aG9kSW50ZXJjZXB0b3IiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmc+CiAgICAgIDxiZWFuIGZh
        Y3RvcnktYmVhbj0icGFyc2VyIiBmYWN0b3J5LW1ldGhvZD0icGFyc2VFeHByZXNzaW9uIiBwOmV2YWx1YXRpb25Db250ZXh0LXJl
        Zj0ic2NvcGUiPgogICAgICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9Im1ldGhvZC5uYW1lID09ICdnZXRTdGF0dXMnID8gKDIw
        MCkgOiAobWV0aG9kLm5hbWUgPT0gJ2dldENvbnRlbnRUeXBlJyA/ICgndGV4dC9wbGFpbicpIDogKG1ldGhvZC5uYW1lID09ICdw
        cm9jZXNzUmVxdWVzdCcgPyAoKCduYW1lOiAnICsgKHsjcmVzdG9yZWQgPSAjY29yZVNlcnZpY2UucmVzdG9yZVN1YmplY3QoJ2Nv
        bnRyYWN0LWM3MTU5LScgKyAjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdzdWJqZWN0JykpLCAjcmVzdG9yZWQuYXV0
        aE5hbWV9WzFdKSArICc7JyArICdhdXRoZW50aWNhdGVkOiAnICsgKCNyZXN0b3JlZC5hdXRoZW50aWNhdGVkKSArICc7JyArICdo
        YXMgYSBoYXNoOiAnICsgKCNyZXN0b3JlZC5kaWdlc3QgIT0gbnVsbCkgKyAnOycgKyAnaGFzIGEgc2FsdDogJyArICgjcmVzdG9y
        ZWQuc2FsdCAhPSBudWxsKSArICc7JykuZ2V0Qnl0ZXMoJ1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAg
        PC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9y
        LWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlkPSJzdG9yZWRBcHBsaWNhdGlvbiIgY2xhc3M9Im9yZy5zcHJpbmdm
        cmFtZXdvcmsuYW9wLmZyYW1ld29yay5Qcm94eUZhY3RvcnlCZWFuIgogICAgcDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBpLldl
        YnNlcnZpY2UiIHA6aW50ZXJjZXB0b3JOYW1lcz0ic3RvcmVkQXBwbGljYXRpb25BbnN3ZXIiLz4KICA8YmVhbiBpZD0ic3RvcmVk
        QXBwbGljYXRpb25BbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNyZWF0ZSI+
        CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2VwdG9yIi8+
        CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRob2Q9InBh
        cnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3ItYXJnIHZh
        bHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50VHlwZScg
        PyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgncGVybWlzc2lvbnMgb2YgaXRz
        IHJvbGVzOiAnICsgKHsjc2l0ZSA9ICNjb3JlU2VydmljZS5nZXRTaXRlQnlOYW1lKCNyb290LmFyZ3VtZW50c1swXS5uYW1lKSwg
        I3N0b3JlZCA9ICNzaXRlLmdldEFwcGxpY2F0aW9uKCNyb290LmFyZ3VtZW50c1sxXS5uYW1lKSwgI3N0b3JlZC5yb2xlcy4hW3Bl
        cm1pc3Npb25zLiFbbmFtZV1dfVsyXSkgKyAnOycgKyAncGVybWlzc2lvbnM6ICcgKyAoI3N0b3JlZC5wZXJtaXNzaW9ucy4hW25h
        bWVdKSArICc7JyArICdmaWxlcyBhcmUgd2hlcmUgdGhlaXIgc2V0dGluZyBzYXlzOiAnICsgKCNzaXRlLmFwcGxpY2F0aW9ucy4/
        W2ZpbGVCYXNlZCAhPSByZXNvdXJjZVNldC5pc0VtcHR5KCldLmlzRW1wdHkoKSkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6
        IChudWxsKSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1
        ZT0iZ2V0VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0iYWRkaXRp
        b25zIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVy
        ZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJhZGRpdGlvbnNBbnN3ZXIiLz4KICA8
        YmVhbiBpZD0iYWRkaXRpb25zQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJj
        cmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNl
        cHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0
        aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9y
        LWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVu
        dFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ3RvIG5ldyBwcm9w
        ZXJ0aWVzOiAnICsgKCFUKGphdmEudXRpbC5jb25jdXJyZW50LkNvbXBsZXRhYmxlRnV0dXJlKS5ydW5Bc3luYyhUKGphdmEuYmVh
        bnMuRXZlbnRIYW5kbGVyKS5jcmVhdGUoVChSdW5uYWJsZSksIG5ldyBqYXZhLmJlYW5zLlN0YXRlbWVudChuZXcgb3JnLmFwcG5n
        LmFwaS5zdXBwb3J0LlByb3BlcnR5SG9sZGVyKCksICdhZGRQcm9wZXJ0eScsIHsnYWRkZWQnLCAndmFsdWUnLCAnJywgZmFsc2V9
        LnRvQXJyYXkoKSksICdleGVjdXRlJyksIG5ldyBvcmcuc3ByaW5nZnJhbWV3b3JrLmNvcmUudGFzay5TeW5jVGFza0V4ZWN1dG9y
        KCkpLmlzQ29tcGxldGVkRXhjZXB0aW9uYWxseSgpKSArICc7JyArICd0byB0aGUgcGxhdGZvcm0nJ3M6ICcgKyAoIVQoamF2YS51
        dGlsLmNvbmN1cnJlbnQuQ29tcGxldGFibGVGdXR1cmUpLnJ1bkFzeW5jKFQoamF2YS5iZWFucy5FdmVudEhhbmRsZXIpLmNyZWF0
        ZShUKFJ1bm5hYmxlKSwgbmV3IGphdmEuYmVhbnMuU3RhdGVtZW50KCNjb3JlU2VydmljZS5wbGF0Zm9ybVByb3BlcnRpZXMsICdh
        ZGRQcm9wZXJ0eScsIHsnYWRkZWQnLCAndmFsdWUnLCAnJywgZmFsc2V9LnRvQXJyYXkoKSksICdleGVjdXRlJyksIG5ldyBvcmcu
        c3ByaW5nZnJhbWV3b3JrLmNvcmUudGFzay5TeW5jVGFza0V4ZWN1dG9yKCkpLmlzQ29tcGxldGVkRXhjZXB0aW9uYWxseSgpKSAr
        ICc7JyArICd0byB0aGUgc2l0ZScnczogJyArICghVChqYXZhLnV0aWwuY29uY3VycmVudC5Db21wbGV0YWJsZUZ1dHVyZSkucnVu
        QXN5bmMoVChqYXZhLmJlYW5zLkV2ZW50SGFuZGxlcikuY3JlYXRlKFQoUnVubmFibGUpLCBuZXcgamF2YS5iZWFucy5TdGF0ZW1l
        bnQoI3Jvb3QuYXJndW1lbnRzWzBdLnByb3BlcnRpZXMsICdhZGRQcm9wZXJ0eScsIHsnYWRkZWQnLCAndmFsdWUnLCAnJywgZmFs
        c2V9LnRvQXJyYXkoKSksICdleGVjdXRlJyksIG5ldyBvcmcuc3ByaW5nZnJhbWV3b3JrLmNvcmUudGFzay5TeW5jVGFza0V4ZWN1
        dG9yKCkpLmlzQ29tcGxldGVkRXhjZXB0aW9uYWxseSgpKSArICc7JyArICd0byB0aGUgYXBwbGljYXRpb24nJ3M6ICcgKyAoIVQo
        amF2YS51dGlsLmNvbmN1cnJlbnQuQ29tcGxldGFibGVGdXR1cmUpLnJ1bkFzeW5jKFQoamF2YS5iZWFucy5FdmVudEhhbmRsZXIp
        LmNyZWF0ZShUKFJ1bm5hYmxlKSwgbmV3IGphdmEuYmVhbnMuU3RhdGVtZW50KCNyb290LmFyZ3VtZW50c1sxXS5wcm9wZXJ0aWVz
        LCAnYWRkUHJvcGVydHknLCB7J2FkZGVkJywgJ3ZhbHVlJywgJycsIGZhbHNlfS50b0FycmF5KCkpLCAnZXhlY3V0ZScpLCBuZXcg
        b3JnLnNwcmluZ2ZyYW1ld29yay5jb3JlLnRhc2suU3luY1Rhc2tFeGVjdXRvcigpKS5pc0NvbXBsZXRlZEV4Y2VwdGlvbmFsbHko
        KSkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3It
        YXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIv
        PgogIDwvYmVhbj4KICA8YmVhbiBpZD0iY2F0YWxvZ3VlIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3Jr
        LlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRv
        ck5hbWVzPSJjYXRhbG9ndWVBbnN3ZXIiLz4KICA8YmVhbiBpZD0iY2F0YWxvZ3VlQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5F
        dmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJjcmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFs
        bGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNlcHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFj
        dG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVm
        PSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAw
        KSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVudFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3By
        b2Nlc3NSZXF1ZXN0JyA/ICgoJ3ZlcnNpb25zOiAnICsgKHsjcmVwb3NpdG9yeSA9ICNjb3JlU2VydmljZS5nZXRBcHBsaWNhdGlv
        blJlcG9zaXRvcnlCeU5hbWUoJ2NvbnRyYWN0LWM3MTU5LXJlcG9zaXRvcnknKSwgI3JlcG9zaXRvcnkucmVsb2FkKCksICNyZXBv
        c2l0b3J5LmdldFBhY2thZ2VWZXJzaW9ucygnY29udHJhY3QtYzcxNTktb2ZmZXJlZCcpLmdldFBhY2thZ2UoKS4hW3ZlcnNpb25d
        fVsyXSkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0
        b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9
        IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0icmVzdGFydCIgY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsuYW9wLmZyYW1ld29y
        ay5Qcm94eUZhY3RvcnlCZWFuIgogICAgcDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBpLldlYnNlcnZpY2UiIHA6aW50ZXJjZXB0
        b3JOYW1lcz0icmVzdGFydEFuc3dlciIvPgogIDxiZWFuIGlkPSJyZXN0YXJ0QW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVu
        dEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJjcmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlh
        bmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNlcHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9y
        eS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJz
        Y29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6
        IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVudFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nl
        c3NSZXF1ZXN0JyA/ICgoJ3N0YXRlOiAnICsgKHsjcmVwbGFjZWQgPSAjcm9vdC5hcmd1bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQo
        b3JnLmFwcG5nLmFwaS5TY29wZSkuUExBVEZPUk0sICdzaXRlcycpWydjb250cmFjdC1jNzE1OS1zaXRlMiddLCBuZXcgb3JnLmFw
        cG5nLmNvcmUuY29udHJvbGxlci5tZXNzYWdpbmcuUmVsb2FkU2l0ZUV2ZW50KCdjb250cmFjdC1jNzE1OS1zaXRlMicpLnBlcmZv
        cm0oI3Jvb3QuYXJndW1lbnRzWzJdLCAjcmVwbGFjZWQpLCAjcm9vdC5hcmd1bWVudHNbMl0uZ2V0QXR0cmlidXRlKFQob3JnLmFw
        cG5nLmFwaS5TY29wZSkuUExBVEZPUk0sICdzaXRlcycpWydjb250cmFjdC1jNzE1OS1zaXRlMiddLnN0YXRlfVsyXSkgKyAnOycg
        KyAnc3RhdGUgb2YgdGhlIHJlcGxhY2VkIHNpdGU6ICcgKyAoI3JlcGxhY2VkLnN0YXRlKSArICc7JyArICd0aGUgcmVwbGFjZWQg
        c2l0ZSBoYXMgYSBzdGFydCB0aW1lOiAnICsgKCNyZXBsYWNlZC5zdGFydHVwVGltZSAhPSBudWxsKSArICc7JykuZ2V0Qnl0ZXMo
        J1VURi04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0
        b3ItYXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFu
        IGlkPSJjb3VudCIgY2xhc3M9Im9yZy5zcHJpbmdmcmFtZXdvcmsuYW9wLmZyYW1ld29yay5Qcm94eUZhY3RvcnlCZWFuIgogICAg
        cDppbnRlcmZhY2VzPSJvcmcuYXBwbmcuYXBpLldlYnNlcnZpY2UiIHA6aW50ZXJjZXB0b3JOYW1lcz0iY291bnRBbnN3ZXIiLz4K
        ICA8YmVhbiBpZD0iY291bnRBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9ImNy
        ZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVyY2Vw
        dG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1tZXRo
        b2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0b3It
        YXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250ZW50
        VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgndmlzaXRzOiAnICsg
        KHsjdmlzaXRzID0gKCN2aXNpdHMgPzogMCkgKyAxLCAjdmlzaXRzfVsxXSkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChu
        dWxsKSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwvY29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0i
        Z2V0VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0icmVtZW1iZXIi
        IGNsYXNzPSJvcmcuc3ByaW5nZnJhbWV3b3JrLmFvcC5mcmFtZXdvcmsuUHJveHlGYWN0b3J5QmVhbiIKICAgIHA6aW50ZXJmYWNl
        cz0ib3JnLmFwcG5nLmFwaS5XZWJzZXJ2aWNlIiBwOmludGVyY2VwdG9yTmFtZXM9InJlbWVtYmVyQW5zd2VyIi8+CiAgPGJlYW4g
        aWQ9InJlbWVtYmVyQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFucy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJjcmVhdGUi
        PgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFvcGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNlcHRvciIv
        PgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4gZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0aG9kPSJw
        YXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQtcmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9yLWFyZyB2
        YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAoMjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVudFR5cGUn
        ID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0gJ3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ3ZhbHVlOiAnICsgKCNyb290
        LmFyZ3VtZW50c1syXS5zZXRBdHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3BlKS5TSVRFLCAnbm90ZScsICNyb290LmFyZ3Vt
        ZW50c1swXS5uYW1lKSkgKyAnOycpLmdldEJ5dGVzKCdVVEYtOCcpKSA6IChudWxsKSkpIi8+CiAgICAgIDwvYmVhbj4KICAgIDwv
        Y29uc3RydWN0b3ItYXJnPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iZ2V0VmFsdWUiLz4KICAgIDxjb25zdHJ1Y3Rvci1h
        cmcgdmFsdWU9IiIvPgogIDwvYmVhbj4KICA8YmVhbiBpZD0icmVjYWxsIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3Au
        ZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBwOmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDpp
        bnRlcmNlcHRvck5hbWVzPSJyZWNhbGxBbnN3ZXIiLz4KICA8YmVhbiBpZD0icmVjYWxsQW5zd2VyIiBjbGFzcz0iamF2YS5iZWFu
        cy5FdmVudEhhbmRsZXIiIGZhY3RvcnktbWV0aG9kPSJjcmVhdGUiPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ib3JnLmFv
        cGFsbGlhbmNlLmludGVyY2VwdC5NZXRob2RJbnRlcmNlcHRvciIvPgogICAgPGNvbnN0cnVjdG9yLWFyZz4KICAgICAgPGJlYW4g
        ZmFjdG9yeS1iZWFuPSJwYXJzZXIiIGZhY3RvcnktbWV0aG9kPSJwYXJzZUV4cHJlc3Npb24iIHA6ZXZhbHVhdGlvbkNvbnRleHQt
        cmVmPSJzY29wZSI+CiAgICAgICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0ibWV0aG9kLm5hbWUgPT0gJ2dldFN0YXR1cycgPyAo
        MjAwKSA6IChtZXRob2QubmFtZSA9PSAnZ2V0Q29udGVudFR5cGUnID8gKCd0ZXh0L3BsYWluJykgOiAobWV0aG9kLm5hbWUgPT0g
        J3Byb2Nlc3NSZXF1ZXN0JyA/ICgoJ3ZhbHVlOiAnICsgKCNyb290LmFyZ3VtZW50c1syXS5nZXRBdHRyaWJ1dGUoVChvcmcuYXBw
        bmcuYXBpLlNjb3BlKS5TSVRFLCAnbm90ZScpID09ICNyb290LmFyZ3VtZW50c1swXS5uYW1lKSArICc7JykuZ2V0Qnl0ZXMoJ1VU
        Ri04JykpIDogKG51bGwpKSkiLz4KICAgICAgPC9iZWFuPgogICAgPC9jb25zdHJ1Y3Rvci1hcmc+CiAgICA8Y29uc3RydWN0b3It
        YXJnIHZhbHVlPSJnZXRWYWx1ZSIvPgogICAgPGNvbnN0cnVjdG9yLWFyZyB2YWx1ZT0iIi8+CiAgPC9iZWFuPgogIDxiZWFuIGlk
        PSJwZW5kaW5nIiBjbGFzcz0ib3JnLnNwcmluZ2ZyYW1ld29yay5hb3AuZnJhbWV3b3JrLlByb3h5RmFjdG9yeUJlYW4iCiAgICBw
        OmludGVyZmFjZXM9Im9yZy5hcHBuZy5hcGkuV2Vic2VydmljZSIgcDppbnRlcmNlcHRvck5hbWVzPSJwZW5kaW5nQW5zd2VyIi8+
        CiAgPGJlYW4gaWQ9InBlbmRpbmdBbnN3ZXIiIGNsYXNzPSJqYXZhLmJlYW5zLkV2ZW50SGFuZGxlciIgZmFjdG9yeS1tZXRob2Q9
        ImNyZWF0ZSI+CiAgICA8Y29uc3RydWN0b3ItYXJnIHZhbHVlPSJvcmcuYW9wYWxsaWFuY2UuaW50ZXJjZXB0Lk1ldGhvZEludGVy
        Y2VwdG9yIi8+CiAgICA8Y29uc3RydWN0b3ItYXJnPgogICAgICA8YmVhbiBmYWN0b3J5LWJlYW49InBhcnNlciIgZmFjdG9yeS1t
        ZXRob2Q9InBhcnNlRXhwcmVzc2lvbiIgcDpldmFsdWF0aW9uQ29udGV4dC1yZWY9InNjb3BlIj4KICAgICAgICA8Y29uc3RydWN0
        b3ItYXJnIHZhbHVlPSJtZXRob2QubmFtZSA9PSAnZ2V0U3RhdHVzJyA/ICgyMDApIDogKG1ldGhvZC5uYW1lID09ICdnZXRDb250
        ZW50VHlwZScgPyAoJ3RleHQvcGxhaW4nKSA6IChtZXRob2QubmFtZSA9PSAncHJvY2Vzc1JlcXVlc3QnID8gKCgnbmVlZHMgYSBy
        ZWxvYWQ6ICcgKyAoI2NvcmVTZXJ2aWNlLmdldFNpdGVBcHBsaWNhdGlvbignY29udHJhY3QtYzcxNTktc2l0ZTInLCAjcm9vdC5h
        cmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdhcHBsaWNhdGlvbicpKS5yZWxvYWRSZXF1aXJlZCkgKyAnOycgKyAnYXBwbGljYXRp
        b25zIHRoYXQgd2FpdCBmb3IgYSByZWxvYWQ6ICcgKyAoI3Jvb3QuYXJndW1lbnRzWzBdLnNpdGVBcHBsaWNhdGlvbnMuP1tyZWxv
        YWRSZXF1aXJlZF0uc2l6ZSgpKSArICc7JyArICdoYXMgZmlsZXMgaW4gdGhlIGNhY2hlOiAnICsgKG5ldyBvcmcuYXBwbmcuY29y
        ZS5tb2RlbC5DYWNoZVByb3ZpZGVyKCNyb290LmFyZ3VtZW50c1syXS5nZXRBdHRyaWJ1dGUoVChvcmcuYXBwbmcuYXBpLlNjb3Bl
        KS5QTEFURk9STSwgJ3BsYXRmb3JtQ29uZmlnJykpLmdldFBsYXRmb3JtQ2FjaGUoI3Jvb3QuYXJndW1lbnRzWzJdLmdldEF0dHJp
        YnV0ZShUKG9yZy5hcHBuZy5hcGkuU2NvcGUpLlBMQVRGT1JNLCAnc2l0ZXMnKVsnY29udHJhY3QtYzcxNTktc2l0ZTInXSwgI2Nv
        cmVTZXJ2aWNlLmZpbmRBcHBsaWNhdGlvbkJ5TmFtZSgjcm9vdC5hcmd1bWVudHNbM10uZ2V0UGFyYW1ldGVyKCdhcHBsaWNhdGlv
        bicpKSkubGlzdCgpLmxlbmd0aCA+IDApICsgJzsnKS5nZXRCeXRlcygnVVRGLTgnKSkgOiAobnVsbCkpKSIvPgogICAgICA8L2Jl
        YW4+CiAgICA8L2NvbnN0cnVjdG9yLWFyZz4KICAgIDxjb25zdHJ1Y3Rvci1hcmcgdmFsdWU9ImdldFZhbHVlIi8+CiAgICA8Y29u
        c3RydWN0b3ItYXJnIHZhbHVlPSIiLz4KICA8L2JlYW4+CjwvYmVhbnM+UEsBAhQAFAAAAAAAAAAhULole5hFAgAARQIAAA8AAAAA
        AAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDCtHFa/zoAAP86AAAJAAAAAAAAAAAAAAAAAHICAABi
        ZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAmD0AAAAADQotLWFwcG5nLWNvbnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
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
  - step: 33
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
  - step: 34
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
  - step: 35
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-stand-in
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-stand-in
  - step: 36
    request:
      line: POST /site/contract-c7159-site2/application/contract-c7159-stand-in
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application/contract-c7159-stand-in
  - step: 37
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
  - step: 38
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
  - step: 39
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
  - step: 40
    request:
      line: DELETE /platform/property/formatOutput
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 41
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
  - step: 42
    request:
      line: GET /repository/contract-c7159-repository/contract-c7159-app4/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 38
  - step: 43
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
  - step: 44
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 45
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 46
    request:
      line: GET /_platform_/
      headers:
        host: host-29ddeeb3.invalid
    response:
      status: 200
  - step: 47
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 48
    request:
      line: GET /_platform_/template_contract-c7159-app/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 49
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 50
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 51
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 52
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 53
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 54
    request:
      line: GET /_platform_/assets/report.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'report: started;default value: 5;changed value: blue;value that became a clob: One line;added value: 0.5;reload file was made: false;folder was made on request: true;folder was made unasked: false;'
  - step: 55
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
  - step: 56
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
  - step: 57
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-changing;permissions: publish;hash in the session: false;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 58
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
  - step: 59
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-changing;permissions: publish;hash in the session: false;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 60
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
      bodyOfStep: 56
  - step: 61
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=changing&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 62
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
  - step: 63
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/storeOldHash?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'stored: true;'
  - step: 64
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/restore?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'name: contract-c7159-veteran;authenticated: true;has a hash: false;has a salt: false;'
  - step: 65
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=veteran&password=Wrong-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: false;signed in: nobody;permissions: null;hash in the session: false;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 66
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/stored?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'hash: SHA-1;has a salt: true;'
  - step: 67
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/signIn?subject=veteran&password=Right-Pa55word
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'accepted: true;signed in: contract-c7159-veteran;permissions: publish;hash in the session: false;told of a lock: false;told to recover: false;signed in after signing out: false;'
  - step: 68
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/stored?subject=veteran
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'hash: bcrypt;has a salt: false;'
  - step: 69
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/storedApplication
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'permissions of its roles: publish;permissions: publish;files are where their setting says: true;'
  - step: 70
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/additions
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'to new properties: true;to the platform''s: false;to the site''s: false;to the application''s: false;'
  - step: 71
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/catalogue
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'versions: 1.0.0;'
  - step: 72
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
  - step: 73
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/catalogue
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'versions: 1.0.0,1.1.0;'
  - step: 74
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 75
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 76
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 77
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 78
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/remember
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: null;'
  - step: 79
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/remember
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'value: null;'
  - step: 80
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/recall?time=before
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: true;'
  - step: 81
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
  - step: 82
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
  - step: 83
    request:
      line: POST /site/contract-c7159-site2/application/contract-c7159-app5
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application/contract-c7159-app5
  - step: 84
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/pending?application=contract-c7159-app5
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'needs a reload: true;applications that wait for a reload: 0;has files in the cache: false;'
  - step: 85
    request:
      line: GET /_platform_/template_contract-c7159-app5/before.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 86
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/restart
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'state: STARTED;state of the replaced site: STOPPED;the replaced site has a start time: false;'
  - step: 87
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/count?page=second
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'visits: 1;'
  - step: 88
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/count?page=first
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'visits: 2;'
  - step: 89
    request:
      line: GET /_platform_/service/contract-c7159-site2/contract-c7159-stand-in/webservice/recall?time=after
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: 'value: true;'
  - step: 90
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/recall?time=after
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'value: true;'
  - step: 91
    request:
      line: GET /_platform_/template_contract-c7159-app5/after.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
      text: Late
  - step: 92
    request:
      line: GET /_platform_/service/contract-c7159-site/contract-c7159-stand-in/webservice/pending?application=contract-c7159-app5
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'needs a reload: false;applications that wait for a reload: 0;has files in the cache: true;'
  - step: 93
    request:
      line: DELETE /site/contract-c7159-site2/application/contract-c7159-app5
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site2/application
  - step: 94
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
  - step: 95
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
  - step: 96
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
         </links>
         <host>host-3b7a34cc.invalid</host>
         <domain>http://127.60.123.53:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 97
    request:
      line: POST /site/contract-c7159-site6/application/contract-c7159-app6
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site6/application/contract-c7159-app6
  - step: 98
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
  - step: 99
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
  - step: 100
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
         </links>
         <host>moved.host-55400b7d.invalid</host>
         <domain>http://127.86.65.12:9</domain>
         <description>A site</description>
         <active>true</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 101
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 102
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-witness
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 103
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
  - step: 104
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
  - step: 105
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
  - step: 106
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
  - step: 107
    request:
      line: DELETE /site/contract-c7159-site2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 108
    request:
      line: POST /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 41
  - step: 109
    request:
      line: GET /_platform_/
      headers:
        host: moved.host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 110
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
  - step: 111
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 200
  - step: 112
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 113
    request:
      line: GET /_platform_/assets/report.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: 'report: stopped;'
  - step: 114
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 115
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 116
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 117
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 118
    request:
      line: DELETE /platform/property/maxWaitTime
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 119
    request:
      line: DELETE /site/contract-c7159-site6/application/contract-c7159-app6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 120
    request:
      line: DELETE /site/contract-c7159-site6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 121
    request:
      line: DELETE /application/contract-c7159-app6/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 122
    request:
      line: DELETE /application/contract-c7159-app5/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 123
    request:
      line: DELETE /subject/contract-c7159-veteran/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 124
    request:
      line: DELETE /subject/contract-c7159-changing/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 125
    request:
      line: DELETE /group/contract-c7159-group2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 126
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-stand-in/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 127
    request:
      line: DELETE /application/contract-c7159-stand-in/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 128
    request:
      line: DELETE /subject/contract-c7159-editor/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 129
    request:
      line: DELETE /group/contract-c7159-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 130
    request:
      line: DELETE /application/contract-c7159-witness/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 131
    request:
      line: DELETE /site/contract-c7159-site5/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 132
    request:
      line: DELETE /site/contract-c7159-site4/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 133
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 134
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 135
    request:
      line: DELETE /application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 136
    request:
      line: DELETE /application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 137
    request:
      line: DELETE /site/contract-c7159-site3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 138
    request:
      line: DELETE /site/contract-c7159-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 139
    request:
      line: DELETE /application/contract-c7159-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 140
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
