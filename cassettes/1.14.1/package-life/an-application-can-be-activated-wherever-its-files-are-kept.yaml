formatVersion: 1
scenario: an application can be activated wherever its files are kept
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-repository" self="http://appng.invalid/appNGizer/repository/contract-86c6f-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-86c6f-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-86c6f-repository/upload"/>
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
      line: POST /repository/contract-86c6f-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTg2YzZmLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQJpfino8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC04NmM2Zi1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC04NmM2Zi1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVAml+KejwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="http://appng.invalid/appNGizer/repository/contract-86c6f-repository/contract-86c6f-app/1.0.0/20200101-1200">
         <displayName>Application contract-86c6f-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: POST /repository/contract-86c6f-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTg2YzZmLWFwcC0xLjEuMC0yMDIwMDIwMi0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQRrXT7o8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC04NmM2Zi1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC04NmM2Zi1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVBGtdPujwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="http://appng.invalid/appNGizer/repository/contract-86c6f-repository/contract-86c6f-app/1.1.0/20200202-1200">
         <displayName>Application contract-86c6f-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-86c6f-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app">
         <displayName>contract-86c6f-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="http://appng.invalid/appNGizer/repository/contract-86c6f-repository/contract-86c6f-app/1.0.0/20200101-1200">
         <displayName>Application contract-86c6f-app</displayName>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-site">
         <host>host-5fc75565.invalid</host>
         <domain>http://127.96.200.86:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-site" self="http://appng.invalid/appNGizer/site/contract-86c6f-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-86c6f-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-86c6f-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-86c6f-site/database"/>
         </links>
         <host>host-5fc75565.invalid</host>
         <domain>http://127.96.200.86:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 6
    request:
      line: GET /application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="http://appng.invalid/appNGizer/application/contract-86c6f-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/property"/>
         </links>
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 7
    request:
      line: PUT /application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-86c6f-app" name="contract-86c6f-app">
         <links>
          <link self="http://appng.invalid/appNGizer/application/contract-86c6f-app/role" name="role"/>
          <link self="http://appng.invalid/appNGizer/application/contract-86c6f-app/permission" name="permission"/>
          <link self="http://appng.invalid/appNGizer/application/contract-86c6f-app/property" name="property"/>
         </links>
         <displayName>Application contract-86c6f-app</displayName>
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
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="/application/contract-86c6f-app">
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>false</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 8
    request:
      line: POST /site/contract-86c6f-site/application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-86c6f-site/application/contract-86c6f-app
  - step: 9
    request:
      line: GET /site/contract-86c6f-site/application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="http://appng.invalid/appNGizer/site/contract-86c6f-site/application/contract-86c6f-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/site/contract-86c6f-site/application/contract-86c6f-app/property"/>
         </links>
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>false</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 10
    request:
      line: DELETE /site/contract-86c6f-site/application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-86c6f-site/application
  - step: 11
    request:
      line: PUT /repository/contract-86c6f-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app">
         <displayName>contract-86c6f-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="http://appng.invalid/appNGizer/repository/contract-86c6f-repository/contract-86c6f-app/1.1.0/20200202-1200">
         <displayName>Application contract-86c6f-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 12
    request:
      line: GET /application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="http://appng.invalid/appNGizer/application/contract-86c6f-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/property"/>
         </links>
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>false</fileBased>
         <hidden>false</hidden>
         <version>1.1.0</version>
        </application>
  - step: 13
    request:
      line: POST /site/contract-86c6f-site/application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-86c6f-site/application/contract-86c6f-app
  - step: 14
    request:
      line: GET /site/contract-86c6f-site/application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="http://appng.invalid/appNGizer/site/contract-86c6f-site/application/contract-86c6f-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/site/contract-86c6f-site/application/contract-86c6f-app/property"/>
         </links>
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>false</fileBased>
         <hidden>false</hidden>
         <version>1.1.0</version>
        </application>
  - step: 15
    request:
      line: DELETE /site/contract-86c6f-site/application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-86c6f-site/application
  - step: 16
    request:
      line: GET /application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 12
  - step: 17
    request:
      line: PUT /application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-86c6f-app" name="contract-86c6f-app">
         <links>
          <link self="http://appng.invalid/appNGizer/application/contract-86c6f-app/role" name="role"/>
          <link self="http://appng.invalid/appNGizer/application/contract-86c6f-app/permission" name="permission"/>
          <link self="http://appng.invalid/appNGizer/application/contract-86c6f-app/property" name="property"/>
         </links>
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.1.0</version>
        </application>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="/application/contract-86c6f-app">
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.1.0</version>
        </application>
  - step: 18
    request:
      line: POST /site/contract-86c6f-site/application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-86c6f-site/application/contract-86c6f-app
  - step: 19
    request:
      line: GET /site/contract-86c6f-site/application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="http://appng.invalid/appNGizer/site/contract-86c6f-site/application/contract-86c6f-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/site/contract-86c6f-site/application/contract-86c6f-app/property"/>
         </links>
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.1.0</version>
        </application>
  - step: 20
    request:
      line: DELETE /site/contract-86c6f-site/application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-86c6f-site/application
  - step: 21
    request:
      line: GET /application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="http://appng.invalid/appNGizer/application/contract-86c6f-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/application/contract-86c6f-app/property"/>
         </links>
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.1.0</version>
        </application>
  - step: 22
    request:
      line: PUT /application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-86c6f-app" name="contract-86c6f-app">
         <links>
          <link self="http://appng.invalid/appNGizer/application/contract-86c6f-app/role" name="role"/>
          <link self="http://appng.invalid/appNGizer/application/contract-86c6f-app/permission" name="permission"/>
          <link self="http://appng.invalid/appNGizer/application/contract-86c6f-app/property" name="property"/>
         </links>
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>false</fileBased>
         <hidden>false</hidden>
         <version>1.1.0</version>
        </application>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-86c6f-app" self="/application/contract-86c6f-app">
         <displayName>Application contract-86c6f-app</displayName>
         <core>false</core>
         <fileBased>false</fileBased>
         <hidden>false</hidden>
         <version>1.1.0</version>
        </application>
  - step: 23
    request:
      line: DELETE /application/contract-86c6f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 24
    request:
      line: DELETE /site/contract-86c6f-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 25
    request:
      line: DELETE /repository/contract-86c6f-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
