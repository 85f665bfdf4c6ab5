formatVersion: 1
scenario: a permission is not found under another application
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-17c51-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-17c51-repository" self="http://appng.invalid/appNGizer/repository/contract-17c51-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-17c51-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-17c51-repository/upload"/>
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
      line: POST /repository/contract-17c51-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTE3YzUxLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQAccmRs4BAADOAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC0xN2M1MS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC0xN2M1MS1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnM+PHBlcm1pc3Npb24gaWQ9
        InJlYWQiPlBlcm1pc3Npb24gcmVhZDwvcGVybWlzc2lvbj48L3Blcm1pc3Npb25zPjxwcm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9u
        PlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJpbmdmcmFt
        ZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5j
        ZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93
        d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAAIVABxyZG
        zgEAAM4BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAA
        AAAAAAAAAAD7AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAABIDAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNh
        OTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-17c51-app" self="http://appng.invalid/appNGizer/repository/contract-17c51-repository/contract-17c51-app/1.0.0/20200101-1200">
         <displayName>Application contract-17c51-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-17c51-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-17c51-app">
         <displayName>contract-17c51-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-17c51-app" self="http://appng.invalid/appNGizer/repository/contract-17c51-repository/contract-17c51-app/1.0.0/20200101-1200">
         <displayName>Application contract-17c51-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: POST /repository/contract-17c51-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTE3YzUxLWFwcDItMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUPnG7piRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtMTdjNTEtYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LTE3YzUxLWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVD5xu6YkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-17c51-app2" self="http://appng.invalid/appNGizer/repository/contract-17c51-repository/contract-17c51-app2/1.0.0/20200101-1200">
         <displayName>Application contract-17c51-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: PUT /repository/contract-17c51-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-17c51-app2">
         <displayName>contract-17c51-app2</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-17c51-app2" self="http://appng.invalid/appNGizer/repository/contract-17c51-repository/contract-17c51-app2/1.0.0/20200101-1200">
         <displayName>Application contract-17c51-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 6
    request:
      line: GET /application/contract-17c51-app2/permission/read
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 7
    request:
      line: PUT /application/contract-17c51-app2/permission/read
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="read"/>
    response:
      status: 404
  - step: 8
    request:
      line: DELETE /application/contract-17c51-app2/permission/read
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 9
    request:
      line: GET /application/contract-17c51-app2/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <permissions xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-17c51-app2/permission"/>
  - step: 10
    request:
      line: GET /application/contract-17c51-app/permission/read
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <permission xmlns="http://www.appng.org/schema/appngizer" name="read" self="http://appng.invalid/appNGizer/application/contract-17c51-app/permission/read">
         <application>contract-17c51-app</application>
         <description>Permission read</description>
        </permission>
  - step: 11
    request:
      line: DELETE /application/contract-17c51-app2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 12
    request:
      line: DELETE /repository/contract-17c51-repository/contract-17c51-app2/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 13
    request:
      line: DELETE /application/contract-17c51-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 14
    request:
      line: DELETE /repository/contract-17c51-repository/contract-17c51-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 15
    request:
      line: DELETE /repository/contract-17c51-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
