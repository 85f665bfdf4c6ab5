formatVersion: 1
scenario: a reload serves the sites and applications that the API shows
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="maxWaitTime">
         <value>0</value>
         <defaultValue>30000</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="maxWaitTime" self="http://appng.invalid/appNGizer/platform/property/maxWaitTime">
         <value>0</value>
         <defaultValue>30000</defaultValue>
        </property>
  - step: 2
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
  - step: 3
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
  - step: 4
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
  - step: 5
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
  - step: 6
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
  - step: 7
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
  - step: 8
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-app
  - step: 9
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
  - step: 10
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
  - step: 11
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
  - step: 12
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
  - step: 13
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-app2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-app2
  - step: 14
    request:
      line: PUT /application/contract-c7159-app3
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3">
         <displayName>Application contract-c7159-app3</displayName>
         <core>false</core>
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
         <core>false</core>
         <fileBased>false</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 15
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-app3
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-app3
  - step: 16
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
  - step: 17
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
  - step: 18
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
  - step: 19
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
  - step: 20
    request:
      line: POST /site/contract-c7159-site/application/contract-c7159-witness
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application/contract-c7159-witness
  - step: 21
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
  - step: 22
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
  - step: 23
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
  - step: 24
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
  - step: 25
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
  - step: 27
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
  - step: 28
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
  - step: 29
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
  - step: 30
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 500
  - step: 31
    request:
      line: DELETE /platform/property/formatOutput
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 32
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
  - step: 33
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
  - step: 34
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 35
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 36
    request:
      line: GET /_platform_/
      headers:
        host: host-29ddeeb3.invalid
    response:
      status: 500
  - step: 37
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 38
    request:
      line: GET /_platform_/template_contract-c7159-app/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 39
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 40
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 41
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 42
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 43
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 44
    request:
      line: GET /_platform_/assets/report.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: 'report: started;default value: 5;changed value: blue;value that became a clob: One line;added value: 0.5;reload file was made: false;folder was made on request: true;folder was made unasked: false;'
  - step: 45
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
  - step: 46
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 47
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-witness
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 48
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
  - step: 49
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
  - step: 50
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
  - step: 51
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
  - step: 52
    request:
      line: DELETE /site/contract-c7159-site2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 53
    request:
      line: POST /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 32
  - step: 54
    request:
      line: GET /_platform_/
      headers:
        host: moved.host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 55
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 500
  - step: 56
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 500
  - step: 57
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 58
    request:
      line: GET /_platform_/assets/report.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: 'report: stopped;'
  - step: 59
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 60
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 61
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 62
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 63
    request:
      line: DELETE /platform/property/maxWaitTime
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 64
    request:
      line: DELETE /subject/contract-c7159-editor/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 65
    request:
      line: DELETE /group/contract-c7159-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 66
    request:
      line: DELETE /application/contract-c7159-witness/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 67
    request:
      line: DELETE /site/contract-c7159-site5/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 68
    request:
      line: DELETE /site/contract-c7159-site4/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 69
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 70
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 71
    request:
      line: DELETE /application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 72
    request:
      line: DELETE /application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 73
    request:
      line: DELETE /site/contract-c7159-site3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 74
    request:
      line: DELETE /site/contract-c7159-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 75
    request:
      line: DELETE /application/contract-c7159-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 76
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
