formatVersion: 1
scenario: a refused upload leaves no file
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-55492-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>STABLE</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-55492-repository" self="http://appng.invalid/appNGizer/repository/contract-55492-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-55492-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-55492-repository/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>STABLE</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 2
    request:
      line: POST /repository/contract-55492-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTU1NDkyLWFwcC0yLjAuMC1TTkFQU0hPVC0yMDIwMDIwMi0xMjAwLnppcCINCkNvbnRl
        bnQtVHlwZTogYXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQtWxTYZgBAACYAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxh
        cHBsaWNhdGlvbiB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC01
        NTQ5Mi1hcHA8L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC01NTQ5Mi1hcHA8L2Rpc3BsYXktbmFtZT48
        ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBu
        b3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4yLjAuMC1TTkFQU0hPVDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAw
        MjAyLTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lv
        bnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFu
        cyB4bWxucz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3
        LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1l
        d29yay5vcmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJl
        YW5zLnhzZCIvPlBLAQIUABQAAAAAAAAAIVC1bFNhmAEAAJgBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwEC
        FAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAADFAQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANwCAAAAAA0K
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 400
  - step: 3
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-55492-repository2">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-55492-repository2" self="http://appng.invalid/appNGizer/repository/contract-55492-repository2">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-55492-repository2/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-55492-repository2/upload"/>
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
  - step: 4
    request:
      line: GET /repository/contract-55492-repository2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 3
  - step: 5
    request:
      line: DELETE /repository/contract-55492-repository2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
  - step: 6
    request:
      line: DELETE /repository/contract-55492-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
