formatVersion: 1
scenario: the builds of a snapshot are told apart by their timestamps
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-9e7b7-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-9e7b7-repository" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/upload"/>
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
      line: POST /repository/contract-9e7b7-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTllN2I3LWFwcC0yLjAuMC1TTkFQU0hPVC0yMDIwMDIwMi0xMjAwLnppcCINCkNvbnRl
        bnQtVHlwZTogYXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQN+g3jJgBAACYAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxh
        cHBsaWNhdGlvbiB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC05
        ZTdiNy1hcHA8L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC05ZTdiNy1hcHA8L2Rpc3BsYXktbmFtZT48
        ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBu
        b3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4yLjAuMC1TTkFQU0hPVDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAw
        MjAyLTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lv
        bnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFu
        cyB4bWxucz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3
        LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1l
        d29yay5vcmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJl
        YW5zLnhzZCIvPlBLAQIUABQAAAAAAAAAIVA36DeMmAEAAJgBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwEC
        FAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAADFAQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANwCAAAAAA0K
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-9e7b7-app" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/contract-9e7b7-app/2.0.0-SNAPSHOT/20200202-1200">
         <displayName>Application contract-9e7b7-app</displayName>
         <version>2.0.0-SNAPSHOT</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: POST /repository/contract-9e7b7-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTllN2I3LWFwcC0yLjAuMC1TTkFQU0hPVC0yMDIwMDMwMy0xMjAwLnppcCINCkNvbnRl
        bnQtVHlwZTogYXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQ0xsLouUBAADlAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxh
        cHBsaWNhdGlvbiB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC05
        ZTdiNy1hcHA8L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC05ZTdiNy1hcHA8L2Rpc3BsYXktbmFtZT48
        ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBu
        b3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4yLjAuMC1TTkFQU0hPVDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAw
        MzAzLTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1l
        PkVkaXRvcjwvbmFtZT48ZGVzY3JpcHRpb24+Um9sZSBFZGl0b3I8L2Rlc2NyaXB0aW9uPjwvcm9sZT48L3JvbGVzPjxwZXJtaXNz
        aW9ucy8+PHByb3BlcnRpZXMvPjwvYXBwbGljYXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJl
        YW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93
        d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJh
        bWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmct
        YmVhbnMueHNkIi8+UEsBAhQAFAAAAAAAAAAhUNMbC6LlAQAA5QEAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBL
        AQIUABQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAAAAAAAAAAAAAABICAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAKQMAAAAA
        DQotLWFwcG5nLWNvbnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-9e7b7-app" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/contract-9e7b7-app/2.0.0-SNAPSHOT/20200303-1200">
         <displayName>Application contract-9e7b7-app</displayName>
         <version>2.0.0-SNAPSHOT</version>
         <timestamp>20200303-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-9e7b7-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-9e7b7-app">
         <displayName>contract-9e7b7-app</displayName>
         <version>2.0.0-SNAPSHOT</version>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-9e7b7-app" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/contract-9e7b7-app/2.0.0-SNAPSHOT/20200202-1200">
         <displayName>Application contract-9e7b7-app</displayName>
         <version>2.0.0-SNAPSHOT</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: GET /application/contract-9e7b7-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <roles xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-9e7b7-app/role"/>
  - step: 6
    request:
      line: GET /repository/contract-9e7b7-repository/contract-9e7b7-app/2.0.0-SNAPSHOT/20200303-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 3
  - step: 7
    request:
      line: GET /repository/contract-9e7b7-repository/contract-9e7b7-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/contract-9e7b7-app">
         <package name="contract-9e7b7-app" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/contract-9e7b7-app/2.0.0-SNAPSHOT/20200303-1200">
          <displayName>Application contract-9e7b7-app</displayName>
          <version>2.0.0-SNAPSHOT</version>
          <timestamp>20200303-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
         <package name="contract-9e7b7-app" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/contract-9e7b7-app/2.0.0-SNAPSHOT/20200202-1200">
          <displayName>Application contract-9e7b7-app</displayName>
          <version>2.0.0-SNAPSHOT</version>
          <timestamp>20200202-1200</timestamp>
          <installed>true</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 8
    request:
      line: GET /repository/contract-9e7b7-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-9e7b7-repository" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages>
          <package name="contract-9e7b7-app" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/contract-9e7b7-app">
           <displayName>Application contract-9e7b7-app</displayName>
           <snapshot>2.0.0-SNAPSHOT</snapshot>
           <installed>true</installed>
           <type>APPLICATION</type>
          </package>
         </packages>
        </repository>
  - step: 9
    request:
      line: DELETE /application/contract-9e7b7-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 10
    request:
      line: DELETE /repository/contract-9e7b7-repository/contract-9e7b7-app/2.0.0-SNAPSHOT/20200303-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/contract-9e7b7-app">
         <package name="contract-9e7b7-app" self="http://appng.invalid/appNGizer/repository/contract-9e7b7-repository/contract-9e7b7-app/2.0.0-SNAPSHOT/20200202-1200">
          <displayName>Application contract-9e7b7-app</displayName>
          <version>2.0.0-SNAPSHOT</version>
          <timestamp>20200202-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 11
    request:
      line: DELETE /repository/contract-9e7b7-repository/contract-9e7b7-app/2.0.0-SNAPSHOT/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 12
    request:
      line: DELETE /repository/contract-9e7b7-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
