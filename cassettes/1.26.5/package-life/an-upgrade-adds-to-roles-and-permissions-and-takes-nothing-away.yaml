formatVersion: 1
scenario: an upgrade adds to roles and permissions, and takes nothing away
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-repository" self="http://appng.invalid/appNGizer/repository/contract-91077-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-91077-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-91077-repository/upload"/>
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
      line: POST /repository/contract-91077-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTkxMDc3LWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQnyY/HcYCAADGAgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC05MTA3Ny1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC05MTA3Ny1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPkVkaXRvcjwvbmFtZT48ZGVz
        Y3JpcHRpb24+Um9sZSBFZGl0b3I8L2Rlc2NyaXB0aW9uPjxwZXJtaXNzaW9uIGlkPSJyZWFkIi8+PHBlcm1pc3Npb24gaWQ9Indy
        aXRlIi8+PC9yb2xlPjxyb2xlPjxuYW1lPlJldGlyZWQ8L25hbWU+PGRlc2NyaXB0aW9uPlJvbGUgUmV0aXJlZDwvZGVzY3JpcHRp
        b24+PC9yb2xlPjwvcm9sZXM+PHBlcm1pc3Npb25zPjxwZXJtaXNzaW9uIGlkPSJ3cml0ZSI+UGVybWlzc2lvbiB3cml0ZTwvcGVy
        bWlzc2lvbj48cGVybWlzc2lvbiBpZD0icmVhZCI+UGVybWlzc2lvbiByZWFkPC9wZXJtaXNzaW9uPjwvcGVybWlzc2lvbnM+PHBy
        b3BlcnRpZXMvPjwvYXBwbGljYXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5z
        PSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3Jn
        LzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9y
        Zy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNk
        Ii8+UEsBAhQAFAAAAAAAAAAhUJ8mPx3GAgAAxgIAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAA
        AAAAIVDZ4Jyc8AAAAPAAAAAJAAAAAAAAAAAAAAAAAPMCAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAACgQAAAAADQotLWFwcG5n
        LWNvbnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-app" self="http://appng.invalid/appNGizer/repository/contract-91077-repository/contract-91077-app/1.0.0/20200101-1200">
         <displayName>Application contract-91077-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: POST /repository/contract-91077-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTkxMDc3LWFwcC0xLjEuMC0yMDIwMDIwMi0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQaQFigwUDAAAFAwAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC05MTA3Ny1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC05MTA3Ny1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPkVkaXRvcjwvbmFtZT48ZGVz
        Y3JpcHRpb24+Um9sZSBFZGl0b3IsIHJldmlzZWQ8L2Rlc2NyaXB0aW9uPjxwZXJtaXNzaW9uIGlkPSJyZWFkIi8+PHBlcm1pc3Np
        b24gaWQ9InB1Ymxpc2giLz48L3JvbGU+PHJvbGU+PG5hbWU+UmVhZGVyPC9uYW1lPjxkZXNjcmlwdGlvbj5Sb2xlIFJlYWRlciwg
        cmV2aXNlZDwvZGVzY3JpcHRpb24+PHBlcm1pc3Npb24gaWQ9InJlYWQiLz48L3JvbGU+PC9yb2xlcz48cGVybWlzc2lvbnM+PHBl
        cm1pc3Npb24gaWQ9InJlYWQiPlBlcm1pc3Npb24gcmVhZCwgcmV2aXNlZDwvcGVybWlzc2lvbj48cGVybWlzc2lvbiBpZD0icHVi
        bGlzaCI+UGVybWlzc2lvbiBwdWJsaXNoLCByZXZpc2VkPC9wZXJtaXNzaW9uPjwvcGVybWlzc2lvbnM+PHByb3BlcnRpZXMvPjwv
        YXBwbGljYXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3
        LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2No
        ZW1hLWluc3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVh
        bnMgaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQAFAAA
        AAAAAAAhUGkBYoMFAwAABQMAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc8AAA
        APAAAAAJAAAAAAAAAAAAAAAAADIDAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAASQQAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJv
        dW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-app" self="http://appng.invalid/appNGizer/repository/contract-91077-repository/contract-91077-app/1.1.0/20200202-1200">
         <displayName>Application contract-91077-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-91077-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-app">
         <displayName>contract-91077-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-app" self="http://appng.invalid/appNGizer/repository/contract-91077-repository/contract-91077-app/1.0.0/20200101-1200">
         <displayName>Application contract-91077-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: PUT /repository/contract-91077-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-app">
         <displayName>contract-91077-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-app" self="http://appng.invalid/appNGizer/repository/contract-91077-repository/contract-91077-app/1.1.0/20200202-1200">
         <displayName>Application contract-91077-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 6
    request:
      line: GET /application/contract-91077-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-app" self="http://appng.invalid/appNGizer/application/contract-91077-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-91077-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/application/contract-91077-app/property"/>
         </links>
         <displayName>Application contract-91077-app</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.1.0</version>
        </application>
  - step: 7
    request:
      line: GET /application/contract-91077-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <roles xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-91077-app/role">
         <role name="Retired" self="http://appng.invalid/appNGizer/application/contract-91077-app/role/Retired">
          <application>contract-91077-app</application>
          <description>Role Retired</description>
         </role>
         <role name="Editor" self="http://appng.invalid/appNGizer/application/contract-91077-app/role/Editor">
          <application>contract-91077-app</application>
          <description>Role Editor, revised</description>
         </role>
         <role name="Reader" self="http://appng.invalid/appNGizer/application/contract-91077-app/role/Reader">
          <application>contract-91077-app</application>
          <description>Role Reader, revised</description>
         </role>
        </roles>
  - step: 8
    request:
      line: GET /application/contract-91077-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/contract-91077-app/role/Editor">
         <application>contract-91077-app</application>
         <description>Role Editor, revised</description>
         <permissions>
          <permission name="read" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission/read">
           <application>contract-91077-app</application>
           <description>Permission read</description>
          </permission>
          <permission name="publish" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission/publish">
           <application>contract-91077-app</application>
           <description>Permission publish, revised</description>
          </permission>
          <permission name="write" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission/write">
           <application>contract-91077-app</application>
           <description>Permission write</description>
          </permission>
         </permissions>
        </role>
  - step: 9
    request:
      line: GET /application/contract-91077-app/role/Reader
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Reader" self="http://appng.invalid/appNGizer/application/contract-91077-app/role/Reader">
         <application>contract-91077-app</application>
         <description>Role Reader, revised</description>
         <permissions>
          <permission name="read" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission/read">
           <application>contract-91077-app</application>
           <description>Permission read</description>
          </permission>
         </permissions>
        </role>
  - step: 10
    request:
      line: GET /application/contract-91077-app/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <permissions xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission">
         <permission name="publish" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission/publish">
          <application>contract-91077-app</application>
          <description>Permission publish, revised</description>
         </permission>
         <permission name="read" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission/read">
          <application>contract-91077-app</application>
          <description>Permission read</description>
         </permission>
         <permission name="write" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission/write">
          <application>contract-91077-app</application>
          <description>Permission write</description>
         </permission>
        </permissions>
  - step: 11
    request:
      line: PUT /repository/contract-91077-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-app">
         <displayName>contract-91077-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 4
  - step: 12
    request:
      line: GET /application/contract-91077-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-91077-app" self="http://appng.invalid/appNGizer/application/contract-91077-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/contract-91077-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/application/contract-91077-app/property"/>
         </links>
         <displayName>Application contract-91077-app</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 13
    request:
      line: GET /application/contract-91077-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <roles xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-91077-app/role">
         <role name="Retired" self="http://appng.invalid/appNGizer/application/contract-91077-app/role/Retired">
          <application>contract-91077-app</application>
          <description>Role Retired</description>
         </role>
         <role name="Reader" self="http://appng.invalid/appNGizer/application/contract-91077-app/role/Reader">
          <application>contract-91077-app</application>
          <description>Role Reader, revised</description>
         </role>
         <role name="Editor" self="http://appng.invalid/appNGizer/application/contract-91077-app/role/Editor">
          <application>contract-91077-app</application>
          <description>Role Editor</description>
         </role>
        </roles>
  - step: 14
    request:
      line: GET /application/contract-91077-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/contract-91077-app/role/Editor">
         <application>contract-91077-app</application>
         <description>Role Editor</description>
         <permissions>
          <permission name="read" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission/read">
           <application>contract-91077-app</application>
           <description>Permission read</description>
          </permission>
          <permission name="publish" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission/publish">
           <application>contract-91077-app</application>
           <description>Permission publish, revised</description>
          </permission>
          <permission name="write" self="http://appng.invalid/appNGizer/application/contract-91077-app/permission/write">
           <application>contract-91077-app</application>
           <description>Permission write</description>
          </permission>
         </permissions>
        </role>
  - step: 15
    request:
      line: GET /application/contract-91077-app/role/Reader
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 9
  - step: 16
    request:
      line: GET /application/contract-91077-app/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 10
  - step: 17
    request:
      line: DELETE /application/contract-91077-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 18
    request:
      line: DELETE /repository/contract-91077-repository/contract-91077-app/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-91077-repository/contract-91077-app">
         <package name="contract-91077-app" self="http://appng.invalid/appNGizer/repository/contract-91077-repository/contract-91077-app/1.0.0/20200101-1200">
          <displayName>Application contract-91077-app</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 19
    request:
      line: DELETE /repository/contract-91077-repository/contract-91077-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 20
    request:
      line: DELETE /repository/contract-91077-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
