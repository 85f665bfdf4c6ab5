formatVersion: 1
scenario: a role gains, changes and loses permissions
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-917be-repository">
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
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-917be-repository" self="http://appng.invalid/appNGizer/repository/contract-917be-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-917be-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-917be-repository/upload"/>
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
      line: POST /repository/contract-917be-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTkxN2JlLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQsP2GTzICAAAyAgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC05MTdiZS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC05MTdiZS1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnM+PHBlcm1pc3Npb24gaWQ9
        InJlYWQiPlBlcm1pc3Npb24gcmVhZDwvcGVybWlzc2lvbj48cGVybWlzc2lvbiBpZD0id3JpdGUiPlBlcm1pc3Npb24gd3JpdGU8
        L3Blcm1pc3Npb24+PHBlcm1pc3Npb24gaWQ9Im93biI+UGVybWlzc2lvbiBvd248L3Blcm1pc3Npb24+PC9wZXJtaXNzaW9ucz48
        cHJvcGVydGllcy8+PC9hcHBsaWNhdGlvbj5QSwMEFAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAABiZWFucy54bWw8YmVhbnMgeG1s
        bnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMiIHhtbG5zOnhzaT0iaHR0cDovL3d3dy53My5v
        cmcvMjAwMS9YTUxTY2hlbWEtaW5zdGFuY2UiIHhzaTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsu
        b3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zL3NwcmluZy1iZWFucy54
        c2QiLz5QSwECFAAUAAAAAAAAACFQsP2GTzICAAAyAgAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQAFAAA
        AAAAAAAhUNngnJzwAAAA8AAAAAkAAAAAAAAAAAAAAAAAXwIAAGJlYW5zLnhtbFBLBQYAAAAAAgACAHQAAAB2AwAAAAANCi0tYXBw
        bmctY29udHJhY3QtYm91bmRhcnktN2YzYTkxYzItLQ0K
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-917be-app" self="http://appng.invalid/appNGizer/repository/contract-917be-repository/contract-917be-app/1.0.0/20200101-1200">
         <displayName>Application contract-917be-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-917be-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-917be-app">
         <displayName>contract-917be-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-917be-app" self="http://appng.invalid/appNGizer/repository/contract-917be-repository/contract-917be-app/1.0.0/20200101-1200">
         <displayName>Application contract-917be-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: POST /application/contract-917be-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor">
         <application>contract-917be-app</application>
         <permissions>
          <permission name="read">
           <application>contract-917be-app</application>
           <description>Permission read</description>
          </permission>
         </permissions>
        </role>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/contract-917be-app/role/Editor">
         <application>contract-917be-app</application>
         <permissions>
          <permission name="read" self="http://appng.invalid/appNGizer/application/contract-917be-app/permission/read">
           <application>contract-917be-app</application>
           <description>Permission read</description>
          </permission>
         </permissions>
        </role>
  - step: 5
    request:
      line: PUT /application/contract-917be-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor">
         <application>contract-917be-app</application>
         <permissions>
          <permission name="read">
           <application>contract-917be-app</application>
           <description>Permission read</description>
          </permission>
          <permission name="write">
           <application>contract-917be-app</application>
           <description>Permission write</description>
          </permission>
         </permissions>
        </role>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/contract-917be-app/role/Editor">
         <application>contract-917be-app</application>
         <permissions>
          <permission name="read" self="http://appng.invalid/appNGizer/application/contract-917be-app/permission/read">
           <application>contract-917be-app</application>
           <description>Permission read</description>
          </permission>
          <permission name="write" self="http://appng.invalid/appNGizer/application/contract-917be-app/permission/write">
           <application>contract-917be-app</application>
           <description>Permission write</description>
          </permission>
         </permissions>
        </role>
  - step: 6
    request:
      line: GET /application/contract-917be-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 5
  - step: 7
    request:
      line: PUT /application/contract-917be-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor">
         <application>contract-917be-app</application>
         <permissions>
          <permission name="own">
           <application>contract-917be-app</application>
           <description>Permission own</description>
          </permission>
         </permissions>
        </role>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/contract-917be-app/role/Editor">
         <application>contract-917be-app</application>
         <permissions>
          <permission name="own" self="http://appng.invalid/appNGizer/application/contract-917be-app/permission/own">
           <application>contract-917be-app</application>
           <description>Permission own</description>
          </permission>
         </permissions>
        </role>
  - step: 8
    request:
      line: GET /application/contract-917be-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 7
  - step: 9
    request:
      line: PUT /application/contract-917be-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor">
         <application>contract-917be-app</application>
         <permissions/>
        </role>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/contract-917be-app/role/Editor">
         <application>contract-917be-app</application>
         <permissions/>
        </role>
  - step: 10
    request:
      line: GET /application/contract-917be-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/contract-917be-app/role/Editor">
         <application>contract-917be-app</application>
         <permissions/>
        </role>
  - step: 11
    request:
      line: DELETE /application/contract-917be-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 12
    request:
      line: DELETE /repository/contract-917be-repository/contract-917be-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 13
    request:
      line: DELETE /repository/contract-917be-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
