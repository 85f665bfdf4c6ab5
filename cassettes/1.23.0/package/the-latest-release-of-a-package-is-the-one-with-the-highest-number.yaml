formatVersion: 1
scenario: the latest release of a package is the one with the highest number
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-94cd0-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-94cd0-repository" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository/upload"/>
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
      line: POST /repository/contract-94cd0-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTk0Y2QwLWFwcC0xLjkuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQfXSzb48BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC05NGNkMC1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC05NGNkMC1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjkuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVB9dLNvjwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-94cd0-app" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository/contract-94cd0-app/1.9.0/20200101-1200">
         <displayName>Application contract-94cd0-app</displayName>
         <version>1.9.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: POST /repository/contract-94cd0-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTk0Y2QwLWFwcC0xLjEwLjAtMjAyMDAyMDItMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUE6TlVmQAQAAkAEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtOTRjZDAtYXBw
        PC9uYW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtOTRjZDAtYXBwPC9kaXNwbGF5LW5hbWU+PGRlc2NyaXB0
        aW9uPk1hZGUgYnkgYXBwbmctY29udHJhY3Q8L2Rlc2NyaXB0aW9uPjxsb25nLWRlc2NyaXB0aW9uPkl0IGRvZXMgbm90aGluZy48
        L2xvbmctZGVzY3JpcHRpb24+PHZlcnNpb24+MS4xMC4wPC92ZXJzaW9uPjx0aW1lc3RhbXA+MjAyMDAyMDItMTIwMDwvdGltZXN0
        YW1wPjxhcHBuZy12ZXJzaW9uPjEuMTQuMDwvYXBwbmctdmVyc2lvbj48cm9sZXMvPjxwZXJtaXNzaW9ucy8+PHByb3BlcnRpZXMv
        PjwvYXBwbGljYXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8v
        d3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1M
        U2NoZW1hLWluc3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEv
        YmVhbnMgaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQA
        FAAAAAAAAAAhUE6TlVmQAQAAkAEAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc
        8AAAAPAAAAAJAAAAAAAAAAAAAAAAAL0BAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAA1AIAAAAADQotLWFwcG5nLWNvbnRyYWN0
        LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-94cd0-app" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository/contract-94cd0-app/1.10.0/20200202-1200">
         <displayName>Application contract-94cd0-app</displayName>
         <version>1.10.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: GET /repository/contract-94cd0-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-94cd0-repository" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages>
          <package name="contract-94cd0-app" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository/contract-94cd0-app">
           <displayName>Application contract-94cd0-app</displayName>
           <release>1.10.0</release>
           <installed>false</installed>
           <type>APPLICATION</type>
          </package>
         </packages>
        </repository>
  - step: 5
    request:
      line: DELETE /repository/contract-94cd0-repository/contract-94cd0-app/1.10.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository/contract-94cd0-app">
         <package name="contract-94cd0-app" self="http://appng.invalid/appNGizer/repository/contract-94cd0-repository/contract-94cd0-app/1.9.0/20200101-1200">
          <displayName>Application contract-94cd0-app</displayName>
          <version>1.9.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 6
    request:
      line: DELETE /repository/contract-94cd0-repository/contract-94cd0-app/1.9.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 7
    request:
      line: DELETE /repository/contract-94cd0-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
