formatVersion: 1
scenario: a package under a wrong file name is refused
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-6fa13-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>true</strict>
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-6fa13-repository" self="http://appng.invalid/appNGizer/repository/contract-6fa13-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-6fa13-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-6fa13-repository/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>true</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 2
    request:
      line: POST /repository/contract-6fa13-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTZmYTEzLW90aGVyLnppcCINCkNvbnRlbnQtVHlwZTogYXBwbGljYXRpb24vemlwDQoN
        ClBLAwQUAAAAAAAAACFQ05R4YI8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlvbiB4bWxucz0iaHR0cDovL3d3
        dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC02ZmExMy1hcHA8L25hbWU+PGRpc3BsYXktbmFt
        ZT5BcHBsaWNhdGlvbiBjb250cmFjdC02ZmExMy1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1j
        b250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48
        dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4x
        LjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9uPlBLAwQU
        AAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsu
        b3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNp
        OnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3By
        aW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAAIVDTlHhgjwEAAI8B
        AAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAA
        AAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0t
        DQo=
    response:
      status: 500
  - step: 3
    request:
      line: GET /repository/contract-6fa13-repository/contract-6fa13-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 4
    request:
      line: DELETE /repository/contract-6fa13-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
