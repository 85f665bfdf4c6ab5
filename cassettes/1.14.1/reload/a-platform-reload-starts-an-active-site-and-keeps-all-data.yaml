formatVersion: 1
scenario: a platform reload starts an active site and keeps all data
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fb472-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fb472-repository" self="http://appng.invalid/appNGizer/repository/contract-fb472-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-fb472-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-fb472-repository/upload"/>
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
      line: POST /repository/contract-fb472-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWZiNDcyLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQz1DUPo8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1mYjQ3Mi1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1mYjQ3Mi1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVDPUNQ+jwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-fb472-app" self="http://appng.invalid/appNGizer/repository/contract-fb472-repository/contract-fb472-app/1.0.0/20200101-1200">
         <displayName>Application contract-fb472-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-fb472-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-fb472-app">
         <displayName>contract-fb472-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-fb472-app" self="http://appng.invalid/appNGizer/repository/contract-fb472-repository/contract-fb472-app/1.0.0/20200101-1200">
         <displayName>Application contract-fb472-app</displayName>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fb472-site">
         <host>host-7b8e7600.invalid</host>
         <domain>http://127.124.143.119:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fb472-site" self="http://appng.invalid/appNGizer/site/contract-fb472-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-fb472-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-fb472-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-fb472-site/database"/>
         </links>
         <host>host-7b8e7600.invalid</host>
         <domain>http://127.124.143.119:9</domain>
         <description>A site</description>
         <active>true</active>
         <createRepositoryPath>true</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/contract-fb472-site/application/contract-fb472-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-fb472-site/application/contract-fb472-app
  - step: 6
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
  - step: 7
    request:
      line: GET /site/contract-fb472-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 4
  - step: 8
    request:
      line: GET /site/contract-fb472-site/application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-fb472-site/application">
         <application name="contract-fb472-app" self="http://appng.invalid/appNGizer/site/contract-fb472-site/application/contract-fb472-app">
          <links>
           <link name="role" self="http://appng.invalid/appNGizer/application/contract-fb472-app/role"/>
           <link name="permission" self="http://appng.invalid/appNGizer/application/contract-fb472-app/permission"/>
           <link name="property" self="http://appng.invalid/appNGizer/site/contract-fb472-site/application/contract-fb472-app/property"/>
          </links>
          <displayName>Application contract-fb472-app</displayName>
          <core>false</core>
          <fileBased>true</fileBased>
          <hidden>false</hidden>
          <version>1.0.0</version>
         </application>
        </applications>
  - step: 9
    request:
      line: GET /_platform_/
      headers:
        host: host-7b8e7600.invalid
        x-appng-contract-await: '301'
    response:
      status: 301
      headers:
        location: /de/index
  - step: 10
    request:
      line: DELETE /site/contract-fb472-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 11
    request:
      line: DELETE /application/contract-fb472-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 12
    request:
      line: DELETE /repository/contract-fb472-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
