formatVersion: 1
scenario: only a lenient repository has a file without a timestamp
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-repository" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository/upload"/>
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
      line: POST /repository/contract-fa735-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWZhNzM1LWFwcC0xLjAuMC56aXAiDQpDb250ZW50LVR5cGU6IGFwcGxpY2F0aW9uL3pp
        cA0KDQpQSwMEFAAAAAAAAAAhUDGAAS2PAQAAjwEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRpb24geG1sbnM9Imh0dHA6
        Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtZmE3MzUtYXBwPC9uYW1lPjxkaXNwbGF5
        LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtZmE3MzUtYXBwPC9kaXNwbGF5LW5hbWU+PGRlc2NyaXB0aW9uPk1hZGUgYnkgYXBw
        bmctY29udHJhY3Q8L2Rlc2NyaXB0aW9uPjxsb25nLWRlc2NyaXB0aW9uPkl0IGRvZXMgbm90aGluZy48L2xvbmctZGVzY3JpcHRp
        b24+PHZlcnNpb24+MS4wLjA8L3ZlcnNpb24+PHRpbWVzdGFtcD4yMDIwMDEwMS0xMjAwPC90aW1lc3RhbXA+PGFwcG5nLXZlcnNp
        b24+MS4xNC4wPC9hcHBuZy12ZXJzaW9uPjxyb2xlcy8+PHBlcm1pc3Npb25zLz48cHJvcGVydGllcy8+PC9hcHBsaWNhdGlvbj5Q
        SwMEFAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAABiZWFucy54bWw8YmVhbnMgeG1sbnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3
        b3JrLm9yZy9zY2hlbWEvYmVhbnMiIHhtbG5zOnhzaT0iaHR0cDovL3d3dy53My5vcmcvMjAwMS9YTUxTY2hlbWEtaW5zdGFuY2Ui
        IHhzaTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3
        LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zL3NwcmluZy1iZWFucy54c2QiLz5QSwECFAAUAAAAAAAAACFQMYABLY8B
        AACPAQAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQAFAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAAAAAAAA
        AAAAAAAAvAEAAGJlYW5zLnhtbFBLBQYAAAAAAgACAHQAAADTAgAAAAANCi0tYXBwbmctY29udHJhY3QtYm91bmRhcnktN2YzYTkx
        YzItLQ0K
    response:
      status: 500
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <errors xmlns="http://www.appng.org/schema/appngizer">
         <error path="org.appng.api.BusinessException">java.lang.NullPointerException: Cannot invoke "org.appng.xml.application.PackageInfo.getVersion()" because "packageInfo" is null</error>
        </errors>
  - step: 3
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-repository2">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>true</strict>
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-repository2" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository2">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository2/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository2/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>true</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 4
    request:
      line: GET /repository/contract-fa735-repository2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 3
  - step: 5
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-repository3">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-repository3" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository3">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository3/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository3/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages>
          <package name="contract-fa735-app" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository3/contract-fa735-app">
           <displayName>Application contract-fa735-app</displayName>
           <release>1.0.0</release>
           <installed>false</installed>
           <type>APPLICATION</type>
          </package>
         </packages>
        </repository>
  - step: 6
    request:
      line: PUT /repository/contract-fa735-repository3/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-app">
         <displayName>contract-fa735-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-app" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository3/contract-fa735-app/1.0.0/20200101-1200">
         <displayName>Application contract-fa735-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 7
    request:
      line: POST /repository/contract-fa735-repository3/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWZhNzM1LWFwcC0xLjEuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQlycv2Y8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1mYTczNS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1mYTczNS1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVCXJy/ZjwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-app" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository3/contract-fa735-app/1.1.0/20200101-1200">
         <displayName>Application contract-fa735-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 8
    request:
      line: DELETE /repository/contract-fa735-repository3/contract-fa735-app/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository3/contract-fa735-app">
         <package name="contract-fa735-app" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository3/contract-fa735-app/1.1.0/20200101-1200">
          <displayName>Application contract-fa735-app</displayName>
          <version>1.1.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 9
    request:
      line: DELETE /repository/contract-fa735-repository3/contract-fa735-app/1.1.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 10
    request:
      line: DELETE /application/contract-fa735-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 11
    request:
      line: DELETE /repository/contract-fa735-repository3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
  - step: 12
    request:
      line: DELETE /repository/contract-fa735-repository2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
  - step: 13
    request:
      line: DELETE /repository/contract-fa735-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
