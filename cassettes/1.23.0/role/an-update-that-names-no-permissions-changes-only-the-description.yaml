formatVersion: 1
scenario: an update that names no permissions changes only the description
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-79d34-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-79d34-repository" self="http://appng.invalid/appNGizer/repository/contract-79d34-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-79d34-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-79d34-repository/upload"/>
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
      line: POST /repository/contract-79d34-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTc5ZDM0LWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQwxMG/zICAAAyAgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC03OWQzNC1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC03OWQzNC1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPkVkaXRvcjwvbmFtZT48ZGVz
        Y3JpcHRpb24+Um9sZSBFZGl0b3I8L2Rlc2NyaXB0aW9uPjxwZXJtaXNzaW9uIGlkPSJyZWFkIi8+PC9yb2xlPjwvcm9sZXM+PHBl
        cm1pc3Npb25zPjxwZXJtaXNzaW9uIGlkPSJyZWFkIj5QZXJtaXNzaW9uIHJlYWQ8L3Blcm1pc3Npb24+PC9wZXJtaXNzaW9ucz48
        cHJvcGVydGllcy8+PC9hcHBsaWNhdGlvbj5QSwMEFAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAABiZWFucy54bWw8YmVhbnMgeG1s
        bnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMiIHhtbG5zOnhzaT0iaHR0cDovL3d3dy53My5v
        cmcvMjAwMS9YTUxTY2hlbWEtaW5zdGFuY2UiIHhzaTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsu
        b3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zL3NwcmluZy1iZWFucy54
        c2QiLz5QSwECFAAUAAAAAAAAACFQwxMG/zICAAAyAgAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQAFAAA
        AAAAAAAhUNngnJzwAAAA8AAAAAkAAAAAAAAAAAAAAAAAXwIAAGJlYW5zLnhtbFBLBQYAAAAAAgACAHQAAAB2AwAAAAANCi0tYXBw
        bmctY29udHJhY3QtYm91bmRhcnktN2YzYTkxYzItLQ0K
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-79d34-app" self="http://appng.invalid/appNGizer/repository/contract-79d34-repository/contract-79d34-app/1.0.0/20200101-1200">
         <displayName>Application contract-79d34-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-79d34-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-79d34-app">
         <displayName>contract-79d34-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-79d34-app" self="http://appng.invalid/appNGizer/repository/contract-79d34-repository/contract-79d34-app/1.0.0/20200101-1200">
         <displayName>Application contract-79d34-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /application/contract-79d34-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor">
         <application>contract-79d34-app</application>
         <description>Changed</description>
        </role>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/contract-79d34-app/role/Editor">
         <application>contract-79d34-app</application>
         <description>Role Editor</description>
         <permissions>
          <permission name="read" self="http://appng.invalid/appNGizer/application/contract-79d34-app/permission/read">
           <application>contract-79d34-app</application>
           <description>Permission read</description>
          </permission>
         </permissions>
        </role>
  - step: 5
    request:
      line: GET /application/contract-79d34-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 4
  - step: 6
    request:
      line: DELETE /application/contract-79d34-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 7
    request:
      line: DELETE /repository/contract-79d34-repository/contract-79d34-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
    request:
      line: DELETE /repository/contract-79d34-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
