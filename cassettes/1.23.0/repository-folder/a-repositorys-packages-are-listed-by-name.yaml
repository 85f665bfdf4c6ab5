formatVersion: 1
scenario: a repository's packages are listed by name
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-ba2f4-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-ba2f4-repository" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/upload"/>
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
      line: POST /repository/contract-ba2f4-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWJhMmY0LWItMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6IGFw
        cGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUL3WGtOLAQAAiwEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRpb24g
        eG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYmEyZjQtYjwvbmFt
        ZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWJhMmY0LWI8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+TWFk
        ZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9uZy1k
        ZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48YXBw
        bmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxp
        Y2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJp
        bmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1p
        bnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0
        dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAA
        IVC91hrTiwEAAIsBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAA
        CQAAAAAAAAAAAAAAAAC4AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAM8CAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFy
        eS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-ba2f4-b" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/contract-ba2f4-b/1.0.0/20200101-1200">
         <displayName>Application contract-ba2f4-b</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: POST /repository/contract-ba2f4-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWJhMmY0LXp6LTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVudC1UeXBlOiBh
        cHBsaWNhdGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVDlLaT0jQEAAI0BAAAPAAAAYXBwbGljYXRpb24ueG1sPGFwcGxpY2F0aW9u
        IHhtbG5zPSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LWJhMmY0LXp6PC9u
        YW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtYmEyZjQteno8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+
        TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9u
        Zy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48
        YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2Fw
        cGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5z
        cHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVt
        YS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5z
        IGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAA
        AAAAIVDlLaT0jQEAAI0BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADw
        AAAACQAAAAAAAAAAAAAAAAC6AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANECAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3Vu
        ZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-ba2f4-zz" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/contract-ba2f4-zz/1.0.0/20200101-1200">
         <displayName>Application contract-ba2f4-zz</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: POST /repository/contract-ba2f4-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWJhMmY0LWEtMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6IGFw
        cGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUKHmFJ2LAQAAiwEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRpb24g
        eG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYmEyZjQtYTwvbmFt
        ZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWJhMmY0LWE8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+TWFk
        ZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9uZy1k
        ZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48YXBw
        bmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxp
        Y2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJp
        bmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1p
        bnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0
        dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAA
        IVCh5hSdiwEAAIsBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAA
        CQAAAAAAAAAAAAAAAAC4AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAM8CAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFy
        eS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-ba2f4-a" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/contract-ba2f4-a/1.0.0/20200101-1200">
         <displayName>Application contract-ba2f4-a</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: POST /repository/contract-ba2f4-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWJhMmY0LWMxLTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVudC1UeXBlOiBh
        cHBsaWNhdGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVDfXnkRjQEAAI0BAAAPAAAAYXBwbGljYXRpb24ueG1sPGFwcGxpY2F0aW9u
        IHhtbG5zPSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LWJhMmY0LWMxPC9u
        YW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtYmEyZjQtYzE8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+
        TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9u
        Zy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48
        YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2Fw
        cGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5z
        cHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVt
        YS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5z
        IGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAA
        AAAAIVDfXnkRjQEAAI0BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADw
        AAAACQAAAAAAAAAAAAAAAAC6AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANECAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3Vu
        ZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-ba2f4-c1" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/contract-ba2f4-c1/1.0.0/20200101-1200">
         <displayName>Application contract-ba2f4-c1</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 6
    request:
      line: GET /repository/contract-ba2f4-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-ba2f4-repository" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages>
          <package name="contract-ba2f4-a" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/contract-ba2f4-a">
           <displayName>Application contract-ba2f4-a</displayName>
           <release>1.0.0</release>
           <installed>false</installed>
           <type>APPLICATION</type>
          </package>
          <package name="contract-ba2f4-b" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/contract-ba2f4-b">
           <displayName>Application contract-ba2f4-b</displayName>
           <release>1.0.0</release>
           <installed>false</installed>
           <type>APPLICATION</type>
          </package>
          <package name="contract-ba2f4-c1" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/contract-ba2f4-c1">
           <displayName>Application contract-ba2f4-c1</displayName>
           <release>1.0.0</release>
           <installed>false</installed>
           <type>APPLICATION</type>
          </package>
          <package name="contract-ba2f4-zz" self="http://appng.invalid/appNGizer/repository/contract-ba2f4-repository/contract-ba2f4-zz">
           <displayName>Application contract-ba2f4-zz</displayName>
           <release>1.0.0</release>
           <installed>false</installed>
           <type>APPLICATION</type>
          </package>
         </packages>
        </repository>
  - step: 7
    request:
      line: DELETE /repository/contract-ba2f4-repository/contract-ba2f4-c1/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
    request:
      line: DELETE /repository/contract-ba2f4-repository/contract-ba2f4-a/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 9
    request:
      line: DELETE /repository/contract-ba2f4-repository/contract-ba2f4-zz/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 10
    request:
      line: DELETE /repository/contract-ba2f4-repository/contract-ba2f4-b/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 11
    request:
      line: DELETE /repository/contract-ba2f4-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
