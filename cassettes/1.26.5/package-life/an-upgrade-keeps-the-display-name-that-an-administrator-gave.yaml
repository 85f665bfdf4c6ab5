formatVersion: 1
scenario: an upgrade keeps the display name that an administrator gave
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-repository" self="http://appng.invalid/appNGizer/repository/contract-4e31c-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-4e31c-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-4e31c-repository/upload"/>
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
      line: POST /repository/contract-4e31c-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTRlMzFjLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQ4153Io8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC00ZTMxYy1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC00ZTMxYy1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVDjXncijwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-app" self="http://appng.invalid/appNGizer/repository/contract-4e31c-repository/contract-4e31c-app/1.0.0/20200101-1200">
         <displayName>Application contract-4e31c-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: POST /repository/contract-4e31c-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTRlMzFjLWFwcC0xLjEuMC0yMDIwMDIwMi0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQL4rWPn8BAAB/AQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC00ZTMxYy1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5PZiB0aGUgcGFja2FnZTwvZGlzcGxheS1uYW1lPjxkZXNjcmlwdGlvbj5NYWRlIGJ5IGFwcG5n
        LWNvbnRyYWN0PC9kZXNjcmlwdGlvbj48bG9uZy1kZXNjcmlwdGlvbj5JdCBkb2VzIG5vdGhpbmcuPC9sb25nLWRlc2NyaXB0aW9u
        Pjx2ZXJzaW9uPjEuMS4wPC92ZXJzaW9uPjx0aW1lc3RhbXA+MjAyMDAyMDItMTIwMDwvdGltZXN0YW1wPjxhcHBuZy12ZXJzaW9u
        PjEuMTQuMDwvYXBwbmctdmVyc2lvbj48cm9sZXMvPjxwZXJtaXNzaW9ucy8+PHByb3BlcnRpZXMvPjwvYXBwbGljYXRpb24+UEsD
        BBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29y
        ay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIiB4
        c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5z
        cHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQAFAAAAAAAAAAhUC+K1j5/AQAA
        fwEAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAAAAAAAAA
        AAAAAKwBAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAwwIAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMy
        LS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-app" self="http://appng.invalid/appNGizer/repository/contract-4e31c-repository/contract-4e31c-app/1.1.0/20200202-1200">
         <displayName>Of the package</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-4e31c-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-app">
         <displayName>contract-4e31c-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-app" self="http://appng.invalid/appNGizer/repository/contract-4e31c-repository/contract-4e31c-app/1.0.0/20200101-1200">
         <displayName>Application contract-4e31c-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: GET /application/contract-4e31c-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-app" self="http://appng.invalid/appNGizer/application/contract-4e31c-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-4e31c-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-4e31c-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/application/contract-4e31c-app/property"/>
         </links>
         <displayName>Application contract-4e31c-app</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 6
    request:
      line: PUT /application/contract-4e31c-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-4e31c-app" name="contract-4e31c-app">
         <links>
          <link self="http://appng.invalid/appNGizer/application/contract-4e31c-app/role" name="role"/>
          <link self="http://appng.invalid/appNGizer/application/contract-4e31c-app/permission" name="permission"/>
          <link self="http://appng.invalid/appNGizer/application/contract-4e31c-app/property" name="property"/>
         </links>
         <displayName>Of the administrator</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-app" self="/application/contract-4e31c-app">
         <displayName>Of the administrator</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 7
    request:
      line: PUT /repository/contract-4e31c-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-app">
         <displayName>contract-4e31c-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-app" self="http://appng.invalid/appNGizer/repository/contract-4e31c-repository/contract-4e31c-app/1.1.0/20200202-1200">
         <displayName>Of the package</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 8
    request:
      line: GET /application/contract-4e31c-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-4e31c-app" self="http://appng.invalid/appNGizer/application/contract-4e31c-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-4e31c-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-4e31c-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/application/contract-4e31c-app/property"/>
         </links>
         <displayName>Of the administrator</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.1.0</version>
        </application>
  - step: 9
    request:
      line: DELETE /application/contract-4e31c-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 10
    request:
      line: DELETE /repository/contract-4e31c-repository/contract-4e31c-app/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-4e31c-repository/contract-4e31c-app">
         <package name="contract-4e31c-app" self="http://appng.invalid/appNGizer/repository/contract-4e31c-repository/contract-4e31c-app/1.0.0/20200101-1200">
          <displayName>Application contract-4e31c-app</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 11
    request:
      line: DELETE /repository/contract-4e31c-repository/contract-4e31c-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 12
    request:
      line: DELETE /repository/contract-4e31c-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
