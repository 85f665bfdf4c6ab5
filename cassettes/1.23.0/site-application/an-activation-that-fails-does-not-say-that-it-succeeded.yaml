formatVersion: 1
scenario: an activation that fails does not say that it succeeded
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-5d999-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-5d999-repository" self="http://appng.invalid/appNGizer/repository/contract-5d999-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-5d999-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-5d999-repository/upload"/>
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
      line: POST /repository/contract-5d999-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTVkOTk5LWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQ/o/XdcQBAADEAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC01ZDk5OS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC01ZDk5OS1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        ZGF0YXNvdXJjZXM+PGRhdGFzb3VyY2UgdHlwZT0ibXNzcWwiLz48L2RhdGFzb3VyY2VzPjwvYXBwbGljYXRpb24+UEsDBBQAAAAA
        AAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcv
        c2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIiB4c2k6c2No
        ZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJpbmdm
        cmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsDBBQAAAAAAAAAIVCXRy5RLAAAACwAAAAYAAAA
        c3FsL21zc3FsL1YxXzBfX2luaXQuc3FsY3JlYXRlIHRhYmxlIG5vdGUgKGlkIGludGVnZXIgcHJpbWFyeSBrZXkpOwpQSwECFAAU
        AAAAAAAAACFQ/o/XdcQBAADEAQAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQAFAAAAAAAAAAhUNngnJzw
        AAAA8AAAAAkAAAAAAAAAAAAAAAAA8QEAAGJlYW5zLnhtbFBLAQIUABQAAAAAAAAAIVCXRy5RLAAAACwAAAAYAAAAAAAAAAAAAAAA
        AAgDAABzcWwvbXNzcWwvVjFfMF9faW5pdC5zcWxQSwUGAAAAAAMAAwC6AAAAagMAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJvdW5k
        YXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-5d999-app" self="http://appng.invalid/appNGizer/repository/contract-5d999-repository/contract-5d999-app/1.0.0/20200101-1200">
         <displayName>Application contract-5d999-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-5d999-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-5d999-app">
         <displayName>contract-5d999-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-5d999-app" self="http://appng.invalid/appNGizer/repository/contract-5d999-repository/contract-5d999-app/1.0.0/20200101-1200">
         <displayName>Application contract-5d999-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-5d999-site">
         <host>host-6ca42779.invalid</host>
         <domain>http://127.109.165.40:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-5d999-site" self="http://appng.invalid/appNGizer/site/contract-5d999-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-5d999-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-5d999-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-5d999-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-5d999-site/reload"/>
         </links>
         <host>host-6ca42779.invalid</host>
         <domain>http://127.109.165.40:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/contract-5d999-site/application/contract-5d999-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-5d999-site/application/contract-5d999-app
  - step: 6
    request:
      line: GET /site/contract-5d999-site/application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-5d999-site/application"/>
  - step: 7
    request:
      line: DELETE /site/contract-5d999-site/application/contract-5d999-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
    request:
      line: DELETE /site/contract-5d999-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 9
    request:
      line: DELETE /application/contract-5d999-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 10
    request:
      line: DELETE /repository/contract-5d999-repository/contract-5d999-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 11
    request:
      line: DELETE /repository/contract-5d999-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
