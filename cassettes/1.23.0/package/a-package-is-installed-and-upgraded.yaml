formatVersion: 1
scenario: a package is installed and upgraded
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-dda47-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-dda47-repository" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/upload"/>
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
      line: POST /repository/contract-dda47-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWRkYTQ3LWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQG7cCUN0BAADdAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1kZGE0Ny1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1kZGE0Ny1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzPjxw
        cm9wZXJ0eSBpZD0iY29sb3VyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgY29sb3VyIj5yZWQ8L3Byb3BlcnR5PjwvcHJvcGVydGll
        cz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVAbtwJQ3QEAAN0BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAAKAgAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAACEDAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-dda47-app" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/contract-dda47-app/1.0.0/20200101-1200">
         <displayName>Application contract-dda47-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: POST /repository/contract-dda47-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWRkYTQ3LWFwcC0xLjEuMC0yMDIwMDIwMi0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQiOlBeWoCAABqAgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1kZGE0Ny1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1kZGE0Ny1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPkVkaXRvcjwvbmFtZT48ZGVz
        Y3JpcHRpb24+Um9sZSBFZGl0b3I8L2Rlc2NyaXB0aW9uPjwvcm9sZT48L3JvbGVzPjxwZXJtaXNzaW9ucy8+PHByb3BlcnRpZXM+
        PHByb3BlcnR5IGlkPSJjb2xvdXIiIGRlc2NyaXB0aW9uPSJQcm9wZXJ0eSBjb2xvdXIiPnJlZDwvcHJvcGVydHk+PHByb3BlcnR5
        IGlkPSJzaXplIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgc2l6ZSI+bGFyZ2U8L3Byb3BlcnR5PjwvcHJvcGVydGllcz48L2FwcGxp
        Y2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJp
        bmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1p
        bnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0
        dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAA
        IVCI6UF5agIAAGoCAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAA
        CQAAAAAAAAAAAAAAAACXAgAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAK4DAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFy
        eS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-dda47-app" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/contract-dda47-app/1.1.0/20200202-1200">
         <displayName>Application contract-dda47-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-dda47-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-dda47-app">
         <displayName>contract-dda47-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-dda47-app" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/contract-dda47-app/1.0.0/20200101-1200">
         <displayName>Application contract-dda47-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: GET /application/contract-dda47-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-dda47-app" self="http://appng.invalid/appNGizer/application/contract-dda47-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-dda47-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-dda47-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/application/contract-dda47-app/property"/>
         </links>
         <displayName>Application contract-dda47-app</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 6
    request:
      line: PUT /application/contract-dda47-app/property/colour
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="colour">
         <value>blue</value>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="colour" self="http://appng.invalid/appNGizer/application/contract-dda47-app/property/colour">
         <value>blue</value>
         <defaultValue>red</defaultValue>
        </property>
  - step: 7
    request:
      line: PUT /repository/contract-dda47-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-dda47-app">
         <displayName>contract-dda47-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-dda47-app" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/contract-dda47-app/1.1.0/20200202-1200">
         <displayName>Application contract-dda47-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 8
    request:
      line: GET /application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application">
         <application name="contract-dda47-app" self="http://appng.invalid/appNGizer/application/contract-dda47-app">
          <displayName>Application contract-dda47-app</displayName>
          <privileged>false</privileged>
          <fileBased>true</fileBased>
          <hidden>false</hidden>
          <version>1.1.0</version>
         </application>
        </applications>
  - step: 9
    request:
      line: GET /repository/contract-dda47-repository/contract-dda47-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/contract-dda47-app">
         <package name="contract-dda47-app" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/contract-dda47-app/1.1.0/20200202-1200">
          <displayName>Application contract-dda47-app</displayName>
          <version>1.1.0</version>
          <timestamp>20200202-1200</timestamp>
          <installed>true</installed>
          <type>APPLICATION</type>
         </package>
         <package name="contract-dda47-app" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/contract-dda47-app/1.0.0/20200101-1200">
          <displayName>Application contract-dda47-app</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 10
    request:
      line: GET /application/contract-dda47-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-dda47-app/property">
         <property name="colour" self="http://appng.invalid/appNGizer/application/contract-dda47-app/property/colour">
          <value>blue</value>
          <defaultValue>red</defaultValue>
          <description>Property colour</description>
         </property>
         <property name="size" self="http://appng.invalid/appNGizer/application/contract-dda47-app/property/size">
          <value>large</value>
          <defaultValue>large</defaultValue>
          <description>Property size</description>
         </property>
        </properties>
  - step: 11
    request:
      line: GET /application/contract-dda47-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <roles xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-dda47-app/role">
         <role name="Editor" self="http://appng.invalid/appNGizer/application/contract-dda47-app/role/Editor">
          <application>contract-dda47-app</application>
          <description>Role Editor</description>
         </role>
        </roles>
  - step: 12
    request:
      line: DELETE /application/contract-dda47-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 13
    request:
      line: DELETE /repository/contract-dda47-repository/contract-dda47-app/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/contract-dda47-app">
         <package name="contract-dda47-app" self="http://appng.invalid/appNGizer/repository/contract-dda47-repository/contract-dda47-app/1.0.0/20200101-1200">
          <displayName>Application contract-dda47-app</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 14
    request:
      line: DELETE /repository/contract-dda47-repository/contract-dda47-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 15
    request:
      line: DELETE /repository/contract-dda47-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
