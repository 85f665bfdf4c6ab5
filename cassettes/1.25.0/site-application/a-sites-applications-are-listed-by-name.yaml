formatVersion: 1
scenario: a site's applications are listed by name
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-site">
         <host>host-590e01e3.invalid</host>
         <domain>http://127.90.15.2:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-site" self="http://appng.invalid/appNGizer/site/contract-b6bec-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/reload"/>
         </links>
         <host>host-590e01e3.invalid</host>
         <domain>http://127.90.15.2:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-repository" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository/upload"/>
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
      line: POST /repository/contract-b6bec-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWI2YmVjLWItMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6IGFw
        cGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUKIpx4qLAQAAiwEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRpb24g
        eG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYjZiZWMtYjwvbmFt
        ZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWI2YmVjLWI8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+TWFk
        ZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9uZy1k
        ZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48YXBw
        bmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxp
        Y2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJp
        bmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1p
        bnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0
        dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAA
        IVCiKceKiwEAAIsBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAA
        CQAAAAAAAAAAAAAAAAC4AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAM8CAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFy
        eS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-b" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository/contract-b6bec-b/1.0.0/20200101-1200">
         <displayName>Application contract-b6bec-b</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-b6bec-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-b">
         <displayName>contract-b6bec-b</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-b" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository/contract-b6bec-b/1.0.0/20200101-1200">
         <displayName>Application contract-b6bec-b</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: POST /site/contract-b6bec-site/application/contract-b6bec-b
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-b
  - step: 6
    request:
      line: POST /repository/contract-b6bec-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWI2YmVjLXp6LTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVudC1UeXBlOiBh
        cHBsaWNhdGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVAJunBljQEAAI0BAAAPAAAAYXBwbGljYXRpb24ueG1sPGFwcGxpY2F0aW9u
        IHhtbG5zPSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LWI2YmVjLXp6PC9u
        YW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtYjZiZWMteno8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+
        TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9u
        Zy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48
        YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2Fw
        cGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5z
        cHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVt
        YS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5z
        IGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAA
        AAAAIVAJunBljQEAAI0BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADw
        AAAACQAAAAAAAAAAAAAAAAC6AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANECAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3Vu
        ZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-zz" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository/contract-b6bec-zz/1.0.0/20200101-1200">
         <displayName>Application contract-b6bec-zz</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 7
    request:
      line: PUT /repository/contract-b6bec-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-zz">
         <displayName>contract-b6bec-zz</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-zz" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository/contract-b6bec-zz/1.0.0/20200101-1200">
         <displayName>Application contract-b6bec-zz</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 8
    request:
      line: POST /site/contract-b6bec-site/application/contract-b6bec-zz
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-zz
  - step: 9
    request:
      line: POST /repository/contract-b6bec-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWI2YmVjLWEtMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6IGFw
        cGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUL4ZycSLAQAAiwEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRpb24g
        eG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtYjZiZWMtYTwvbmFt
        ZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWI2YmVjLWE8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+TWFk
        ZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9uZy1k
        ZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48YXBw
        bmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxp
        Y2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJp
        bmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1p
        bnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0
        dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAA
        IVC+GcnEiwEAAIsBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAA
        CQAAAAAAAAAAAAAAAAC4AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAM8CAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFy
        eS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-a" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository/contract-b6bec-a/1.0.0/20200101-1200">
         <displayName>Application contract-b6bec-a</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 10
    request:
      line: PUT /repository/contract-b6bec-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-a">
         <displayName>contract-b6bec-a</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-a" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository/contract-b6bec-a/1.0.0/20200101-1200">
         <displayName>Application contract-b6bec-a</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 11
    request:
      line: POST /site/contract-b6bec-site/application/contract-b6bec-a
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-a
  - step: 12
    request:
      line: POST /repository/contract-b6bec-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWI2YmVjLWMxLTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVudC1UeXBlOiBh
        cHBsaWNhdGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVAzya2AjQEAAI0BAAAPAAAAYXBwbGljYXRpb24ueG1sPGFwcGxpY2F0aW9u
        IHhtbG5zPSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LWI2YmVjLWMxPC9u
        YW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtYjZiZWMtYzE8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+
        TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9u
        Zy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48
        YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2Fw
        cGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5z
        cHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVt
        YS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5z
        IGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAA
        AAAAIVAzya2AjQEAAI0BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADw
        AAAACQAAAAAAAAAAAAAAAAC6AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANECAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3Vu
        ZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-c1" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository/contract-b6bec-c1/1.0.0/20200101-1200">
         <displayName>Application contract-b6bec-c1</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 13
    request:
      line: PUT /repository/contract-b6bec-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-c1">
         <displayName>contract-b6bec-c1</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-b6bec-c1" self="http://appng.invalid/appNGizer/repository/contract-b6bec-repository/contract-b6bec-c1/1.0.0/20200101-1200">
         <displayName>Application contract-b6bec-c1</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 14
    request:
      line: POST /site/contract-b6bec-site/application/contract-b6bec-c1
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-c1
  - step: 15
    request:
      line: GET /site/contract-b6bec-site/application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/application">
         <application name="contract-b6bec-a" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-a">
          <links>
           <link name="role" self="http://appng.invalid/appNGizer/application/contract-b6bec-a/role"/>
           <link name="permission" self="http://appng.invalid/appNGizer/application/contract-b6bec-a/permission"/>
           <link name="property" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-a/property"/>
          </links>
          <displayName>Application contract-b6bec-a</displayName>
          <privileged>false</privileged>
          <fileBased>true</fileBased>
          <hidden>false</hidden>
          <version>1.0.0</version>
         </application>
         <application name="contract-b6bec-b" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-b">
          <links>
           <link name="role" self="http://appng.invalid/appNGizer/application/contract-b6bec-b/role"/>
           <link name="permission" self="http://appng.invalid/appNGizer/application/contract-b6bec-b/permission"/>
           <link name="property" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-b/property"/>
          </links>
          <displayName>Application contract-b6bec-b</displayName>
          <privileged>false</privileged>
          <fileBased>true</fileBased>
          <hidden>false</hidden>
          <version>1.0.0</version>
         </application>
         <application name="contract-b6bec-c1" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-c1">
          <links>
           <link name="role" self="http://appng.invalid/appNGizer/application/contract-b6bec-c1/role"/>
           <link name="permission" self="http://appng.invalid/appNGizer/application/contract-b6bec-c1/permission"/>
           <link name="property" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-c1/property"/>
          </links>
          <displayName>Application contract-b6bec-c1</displayName>
          <privileged>false</privileged>
          <fileBased>true</fileBased>
          <hidden>false</hidden>
          <version>1.0.0</version>
         </application>
         <application name="contract-b6bec-zz" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-zz">
          <links>
           <link name="role" self="http://appng.invalid/appNGizer/application/contract-b6bec-zz/role"/>
           <link name="permission" self="http://appng.invalid/appNGizer/application/contract-b6bec-zz/permission"/>
           <link name="property" self="http://appng.invalid/appNGizer/site/contract-b6bec-site/application/contract-b6bec-zz/property"/>
          </links>
          <displayName>Application contract-b6bec-zz</displayName>
          <privileged>false</privileged>
          <fileBased>true</fileBased>
          <hidden>false</hidden>
          <version>1.0.0</version>
         </application>
        </applications>
  - step: 16
    request:
      line: DELETE /site/contract-b6bec-site/application/contract-b6bec-c1/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b6bec-site/application
  - step: 17
    request:
      line: DELETE /application/contract-b6bec-c1/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 18
    request:
      line: DELETE /repository/contract-b6bec-repository/contract-b6bec-c1/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 19
    request:
      line: DELETE /site/contract-b6bec-site/application/contract-b6bec-a/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b6bec-site/application
  - step: 20
    request:
      line: DELETE /application/contract-b6bec-a/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 21
    request:
      line: DELETE /repository/contract-b6bec-repository/contract-b6bec-a/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 22
    request:
      line: DELETE /site/contract-b6bec-site/application/contract-b6bec-zz/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b6bec-site/application
  - step: 23
    request:
      line: DELETE /application/contract-b6bec-zz/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 24
    request:
      line: DELETE /repository/contract-b6bec-repository/contract-b6bec-zz/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 25
    request:
      line: DELETE /site/contract-b6bec-site/application/contract-b6bec-b/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-b6bec-site/application
  - step: 26
    request:
      line: DELETE /application/contract-b6bec-b/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 27
    request:
      line: DELETE /repository/contract-b6bec-repository/contract-b6bec-b/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 28
    request:
      line: DELETE /repository/contract-b6bec-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
  - step: 29
    request:
      line: DELETE /site/contract-b6bec-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
