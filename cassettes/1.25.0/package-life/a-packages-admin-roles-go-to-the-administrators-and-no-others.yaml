formatVersion: 1
scenario: a package's admin roles go to the administrators, and no others
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-3b29b-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-3b29b-repository" self="http://appng.invalid/appNGizer/repository/contract-3b29b-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-3b29b-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-3b29b-repository/upload"/>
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
      line: POST /repository/contract-3b29b-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTNiMjliLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQOTPi8zICAAAyAgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC0zYjI5Yi1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC0zYjI5Yi1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlIGFkbWluLXJvbGU9InRydWUiPjxuYW1l
        Pk93bmVyPC9uYW1lPjxkZXNjcmlwdGlvbj5Sb2xlIE93bmVyPC9kZXNjcmlwdGlvbj48L3JvbGU+PHJvbGU+PG5hbWU+UmVhZGVy
        PC9uYW1lPjxkZXNjcmlwdGlvbj5Sb2xlIFJlYWRlcjwvZGVzY3JpcHRpb24+PC9yb2xlPjwvcm9sZXM+PHBlcm1pc3Npb25zLz48
        cHJvcGVydGllcy8+PC9hcHBsaWNhdGlvbj5QSwMEFAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAABiZWFucy54bWw8YmVhbnMgeG1s
        bnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMiIHhtbG5zOnhzaT0iaHR0cDovL3d3dy53My5v
        cmcvMjAwMS9YTUxTY2hlbWEtaW5zdGFuY2UiIHhzaTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsu
        b3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zL3NwcmluZy1iZWFucy54
        c2QiLz5QSwECFAAUAAAAAAAAACFQOTPi8zICAAAyAgAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQAFAAA
        AAAAAAAhUNngnJzwAAAA8AAAAAkAAAAAAAAAAAAAAAAAXwIAAGJlYW5zLnhtbFBLBQYAAAAAAgACAHQAAAB2AwAAAAANCi0tYXBw
        bmctY29udHJhY3QtYm91bmRhcnktN2YzYTkxYzItLQ0K
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-3b29b-app" self="http://appng.invalid/appNGizer/repository/contract-3b29b-repository/contract-3b29b-app/1.0.0/20200101-1200">
         <displayName>Application contract-3b29b-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-3b29b-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-3b29b-app">
         <displayName>contract-3b29b-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-3b29b-app" self="http://appng.invalid/appNGizer/repository/contract-3b29b-repository/contract-3b29b-app/1.0.0/20200101-1200">
         <displayName>Application contract-3b29b-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: GET /group/Administrators
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="Administrators" self="http://appng.invalid/appNGizer/group/Administrators">
         <description>appNG Administrators group</description>
         <roles>
          <role name="Owner">
           <application>contract-3b29b-app</application>
           <description>Role Owner</description>
          </role>
         </roles>
        </group>
  - step: 5
    request:
      line: DELETE /application/contract-3b29b-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 6
    request:
      line: GET /group/Administrators
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="Administrators" self="http://appng.invalid/appNGizer/group/Administrators">
         <description>appNG Administrators group</description>
         <roles/>
        </group>
  - step: 7
    request:
      line: DELETE /repository/contract-3b29b-repository/contract-3b29b-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
    request:
      line: DELETE /repository/contract-3b29b-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
