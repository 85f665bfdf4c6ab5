formatVersion: 1
scenario: an application that is activated again has none of its old values
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-b0caf-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-b0caf-repository" self="http://appng.invalid/appNGizer/repository/contract-b0caf-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-b0caf-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-b0caf-repository/upload"/>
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
      line: POST /repository/contract-b0caf-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWIwY2FmLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQi+b5qI8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1iMGNhZi1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1iMGNhZi1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVCL5vmojwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b0caf-app" self="http://appng.invalid/appNGizer/repository/contract-b0caf-repository/contract-b0caf-app/1.0.0/20200101-1200">
         <displayName>Application contract-b0caf-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-b0caf-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b0caf-app">
         <displayName>contract-b0caf-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b0caf-app" self="http://appng.invalid/appNGizer/repository/contract-b0caf-repository/contract-b0caf-app/1.0.0/20200101-1200">
         <displayName>Application contract-b0caf-app</displayName>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-b0caf-site">
         <host>host-c00c3113.invalid</host>
         <domain>http://127.193.13.50:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-b0caf-site" self="http://appng.invalid/appNGizer/site/contract-b0caf-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-b0caf-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-b0caf-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-b0caf-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-b0caf-site/reload"/>
         </links>
         <host>host-c00c3113.invalid</host>
         <domain>http://127.193.13.50:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/contract-b0caf-site/application/contract-b0caf-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b0caf-site/application/contract-b0caf-app
  - step: 6
    request:
      line: POST /site/contract-b0caf-site/application/contract-b0caf-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="custom">
         <value>old</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="custom" self="http://appng.invalid/appNGizer/site/contract-b0caf-site/application/contract-b0caf-app/property/custom">
         <value>old</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 7
    request:
      line: DELETE /site/contract-b0caf-site/application/contract-b0caf-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b0caf-site/application
  - step: 8
    request:
      line: POST /site/contract-b0caf-site/application/contract-b0caf-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b0caf-site/application/contract-b0caf-app
  - step: 9
    request:
      line: GET /site/contract-b0caf-site/application/contract-b0caf-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-b0caf-site/application/contract-b0caf-app/property"/>
  - step: 10
    request:
      line: DELETE /site/contract-b0caf-site/application/contract-b0caf-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b0caf-site/application
  - step: 11
    request:
      line: DELETE /site/contract-b0caf-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 12
    request:
      line: DELETE /application/contract-b0caf-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 13
    request:
      line: DELETE /repository/contract-b0caf-repository/contract-b0caf-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 14
    request:
      line: DELETE /repository/contract-b0caf-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
