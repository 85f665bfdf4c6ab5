formatVersion: 1
scenario: a role that is deleted leaves its groups
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-2b6d7-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-2b6d7-repository" self="http://appng.invalid/appNGizer/repository/contract-2b6d7-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-2b6d7-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-2b6d7-repository/upload"/>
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
      line: POST /repository/contract-2b6d7-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTJiNmQ3LWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQHpJuQ9wBAADcAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC0yYjZkNy1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC0yYjZkNy1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPkVkaXRvcjwvbmFtZT48ZGVz
        Y3JpcHRpb24+Um9sZSBFZGl0b3I8L2Rlc2NyaXB0aW9uPjwvcm9sZT48L3JvbGVzPjxwZXJtaXNzaW9ucy8+PHByb3BlcnRpZXMv
        PjwvYXBwbGljYXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8v
        d3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1M
        U2NoZW1hLWluc3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEv
        YmVhbnMgaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQA
        FAAAAAAAAAAhUB6SbkPcAQAA3AEAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc
        8AAAAPAAAAAJAAAAAAAAAAAAAAAAAAkCAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAIAMAAAAADQotLWFwcG5nLWNvbnRyYWN0
        LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-2b6d7-app" self="http://appng.invalid/appNGizer/repository/contract-2b6d7-repository/contract-2b6d7-app/1.0.0/20200101-1200">
         <displayName>Application contract-2b6d7-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-2b6d7-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-2b6d7-app">
         <displayName>contract-2b6d7-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-2b6d7-app" self="http://appng.invalid/appNGizer/repository/contract-2b6d7-repository/contract-2b6d7-app/1.0.0/20200101-1200">
         <displayName>Application contract-2b6d7-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-2b6d7-group">
         <description>A group</description>
         <roles>
          <role name="Editor">
           <application>contract-2b6d7-app</application>
          </role>
         </roles>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-2b6d7-group" self="http://appng.invalid/appNGizer/group/contract-2b6d7-group">
         <description>A group</description>
         <roles>
          <role name="Editor">
           <application>contract-2b6d7-app</application>
           <description>Role Editor</description>
          </role>
         </roles>
        </group>
  - step: 5
    request:
      line: DELETE /application/contract-2b6d7-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application/contract-2b6d7-app/role
  - step: 6
    request:
      line: GET /group/contract-2b6d7-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-2b6d7-group" self="http://appng.invalid/appNGizer/group/contract-2b6d7-group">
         <description>A group</description>
         <roles/>
        </group>
  - step: 7
    request:
      line: DELETE /group/contract-2b6d7-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 8
    request:
      line: DELETE /application/contract-2b6d7-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 9
    request:
      line: DELETE /repository/contract-2b6d7-repository/contract-2b6d7-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 10
    request:
      line: DELETE /repository/contract-2b6d7-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
