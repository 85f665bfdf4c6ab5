formatVersion: 1
scenario: an installed application brings its roles, permissions and properties
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-c0e95-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-c0e95-repository" self="http://appng.invalid/appNGizer/repository/contract-c0e95-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-c0e95-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-c0e95-repository/upload"/>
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
      line: POST /repository/contract-c0e95-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWMwZTk1LWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQHovDWYACAACAAgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1jMGU5NS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1jMGU5NS1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPkVkaXRvcjwvbmFtZT48ZGVz
        Y3JpcHRpb24+Um9sZSBFZGl0b3I8L2Rlc2NyaXB0aW9uPjxwZXJtaXNzaW9uIGlkPSJyZWFkIi8+PC9yb2xlPjwvcm9sZXM+PHBl
        cm1pc3Npb25zPjxwZXJtaXNzaW9uIGlkPSJyZWFkIj5QZXJtaXNzaW9uIHJlYWQ8L3Blcm1pc3Npb24+PC9wZXJtaXNzaW9ucz48
        cHJvcGVydGllcz48cHJvcGVydHkgaWQ9ImNvbG91ciIgZGVzY3JpcHRpb249IlByb3BlcnR5IGNvbG91ciI+cmVkPC9wcm9wZXJ0
        eT48L3Byb3BlcnRpZXM+PC9hcHBsaWNhdGlvbj5QSwMEFAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAABiZWFucy54bWw8YmVhbnMg
        eG1sbnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMiIHhtbG5zOnhzaT0iaHR0cDovL3d3dy53
        My5vcmcvMjAwMS9YTUxTY2hlbWEtaW5zdGFuY2UiIHhzaTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdv
        cmsub3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zL3NwcmluZy1iZWFu
        cy54c2QiLz5QSwECFAAUAAAAAAAAACFQHovDWYACAACAAgAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQA
        FAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAAAAAAAAAAAAAAAArQIAAGJlYW5zLnhtbFBLBQYAAAAAAgACAHQAAADEAwAAAAANCi0t
        YXBwbmctY29udHJhY3QtYm91bmRhcnktN2YzYTkxYzItLQ0K
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c0e95-app" self="http://appng.invalid/appNGizer/repository/contract-c0e95-repository/contract-c0e95-app/1.0.0/20200101-1200">
         <displayName>Application contract-c0e95-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-c0e95-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c0e95-app">
         <displayName>contract-c0e95-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c0e95-app" self="http://appng.invalid/appNGizer/repository/contract-c0e95-repository/contract-c0e95-app/1.0.0/20200101-1200">
         <displayName>Application contract-c0e95-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: GET /application/contract-c0e95-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-c0e95-app" self="http://appng.invalid/appNGizer/application/contract-c0e95-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/property"/>
         </links>
         <displayName>Application contract-c0e95-app</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 5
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
         <application name="contract-c0e95-app" self="http://appng.invalid/appNGizer/application/contract-c0e95-app">
          <displayName>Application contract-c0e95-app</displayName>
          <privileged>false</privileged>
          <fileBased>true</fileBased>
          <hidden>false</hidden>
          <version>1.0.0</version>
         </application>
        </applications>
  - step: 6
    request:
      line: GET /application/contract-c0e95-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <roles xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/role">
         <role name="Editor" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/role/Editor">
          <application>contract-c0e95-app</application>
          <description>Role Editor</description>
         </role>
        </roles>
  - step: 7
    request:
      line: GET /application/contract-c0e95-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/role/Editor">
         <application>contract-c0e95-app</application>
         <description>Role Editor</description>
         <permissions>
          <permission name="read" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/permission/read">
           <application>contract-c0e95-app</application>
           <description>Permission read</description>
          </permission>
         </permissions>
        </role>
  - step: 8
    request:
      line: GET /application/contract-c0e95-app/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <permissions xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/permission">
         <permission name="read" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/permission/read">
          <application>contract-c0e95-app</application>
          <description>Permission read</description>
         </permission>
        </permissions>
  - step: 9
    request:
      line: GET /application/contract-c0e95-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/property">
         <property name="colour" self="http://appng.invalid/appNGizer/application/contract-c0e95-app/property/colour">
          <value>red</value>
          <defaultValue>red</defaultValue>
          <description>Property colour</description>
         </property>
        </properties>
  - step: 10
    request:
      line: DELETE /application/contract-c0e95-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 11
    request:
      line: DELETE /repository/contract-c0e95-repository/contract-c0e95-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 12
    request:
      line: DELETE /repository/contract-c0e95-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
