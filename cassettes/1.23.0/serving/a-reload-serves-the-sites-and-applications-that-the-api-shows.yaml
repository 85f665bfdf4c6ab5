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
        content-type: text/xml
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
        content-type: text/xml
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
        content-type: text/xml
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
        content-type: text/xml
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
        content-type: text/xml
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
        content-type: text/xml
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
        content-type: text/xml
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
        content-type: text/xml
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
        content-type: text/xml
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
        content-type: text/xml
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
        content-type: text/xml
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
         <privileged>false</privileged>
         <fileBased>false</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3" self="/application/contract-c7159-app3">
         <displayName>Application contract-c7159-app3</displayName>
         <privileged>false</privileged>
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
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 404
  - step: 17
    request:
      line: DELETE /platform/property/formatOutput
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 18
    request:
      line: POST /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/platform
  - step: 19
    request:
      line: GET /platform/property/formatOutput
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="formatOutput" self="http://appng.invalid/appNGizer/platform/property/formatOutput">
         <value>false</value>
         <defaultValue>false</defaultValue>
         <description>Disable for production use. If enabled, debugging is easier, but Textarea values are formatted wrong.</description>
        </property>
  - step: 20
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 21
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 22
    request:
      line: GET /_platform_/
      headers:
        host: host-29ddeeb3.invalid
    response:
      status: 503
  - step: 23
    request:
      line: GET /_platform_/health
      headers:
        host: host-55400b7d.invalid
    response:
      status: 401
  - step: 24
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 25
    request:
      line: GET /_platform_/template_contract-c7159-app/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 26
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 27
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 28
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Served by the application
  - step: 29
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: host-55400b7d.invalid
    response:
      status: 200
      text: Only in the first version
  - step: 30
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 404
  - step: 31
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
        content-type: text/xml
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
  - step: 32
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 33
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
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app2" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app2/1.1.0/20200202-1200">
         <displayName>Application contract-c7159-app2</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 34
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
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app2" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app2/1.1.0/20200202-1200">
         <displayName>Application contract-c7159-app2</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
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
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app3/1.1.0/20200202-1200">
         <displayName>Application contract-c7159-app3</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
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
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-app3" self="http://appng.invalid/appNGizer/repository/contract-c7159-repository/contract-c7159-app3/1.1.0/20200202-1200">
         <displayName>Application contract-c7159-app3</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 37
    request:
      line: PUT /site/contract-c7159-site2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c7159-site2">
         <host>host-e4ec9622.invalid</host>
         <domain>http://127.229.237.151:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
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
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 38
    request:
      line: POST /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/platform
  - step: 39
    request:
      line: GET /_platform_/
      headers:
        host: moved.host-55400b7d.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 40
    request:
      line: GET /_platform_/
      headers:
        host: host-55400b7d.invalid
    response:
      status: 404
  - step: 41
    request:
      line: GET /_platform_/
      headers:
        host: host-e4ec9622.invalid
    response:
      status: 503
  - step: 42
    request:
      line: GET /_platform_/template_contract-c7159-app/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 43
    request:
      line: GET /_platform_/template_contract-c7159-app2/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 44
    request:
      line: GET /_platform_/template_contract-c7159-app2/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 45
    request:
      line: GET /_platform_/template_contract-c7159-app3/greeting.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 200
      text: Served by the next version
  - step: 46
    request:
      line: GET /_platform_/template_contract-c7159-app3/retired.txt
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 404
  - step: 47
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
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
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
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 48
    request:
      line: POST /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/platform
  - step: 49
    request:
      line: GET /_platform_/
      headers:
        host: moved.host-55400b7d.invalid
    response:
      status: 503
  - step: 50
    request:
      line: DELETE /platform/property/maxWaitTime
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 51
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app3/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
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
  - step: 52
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app2/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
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
  - step: 53
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 54
    request:
      line: DELETE /site/contract-c7159-site/application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c7159-site/application
  - step: 55
    request:
      line: DELETE /application/contract-c7159-app3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 56
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app3/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 57
    request:
      line: DELETE /application/contract-c7159-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 58
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app2/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 59
    request:
      line: DELETE /site/contract-c7159-site3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 60
    request:
      line: DELETE /site/contract-c7159-site2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 61
    request:
      line: DELETE /site/contract-c7159-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 62
    request:
      line: DELETE /application/contract-c7159-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 63
    request:
      line: DELETE /repository/contract-c7159-repository/contract-c7159-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 64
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
