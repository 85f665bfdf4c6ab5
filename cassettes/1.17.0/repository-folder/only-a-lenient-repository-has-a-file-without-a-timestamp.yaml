formatVersion: 1
scenario: only a lenient repository has a file without a timestamp
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fa735-repository" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-fa735-repository/upload"/>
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
      line: POST /repository/contract-fa735-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWZhNzM1LWFwcC0xLjAuMC56aXAiDQpDb250ZW50LVR5cGU6IGFwcGxpY2F0aW9uL3pp
        cA0KDQpQSwMEFAAAAAAAAAAhUDGAAS2PAQAAjwEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRpb24geG1sbnM9Imh0dHA6
        Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtZmE3MzUtYXBwPC9uYW1lPjxkaXNwbGF5
        LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtZmE3MzUtYXBwPC9kaXNwbGF5LW5hbWU+PGRlc2NyaXB0aW9uPk1hZGUgYnkgYXBw
        bmctY29udHJhY3Q8L2Rlc2NyaXB0aW9uPjxsb25nLWRlc2NyaXB0aW9uPkl0IGRvZXMgbm90aGluZy48L2xvbmctZGVzY3JpcHRp
        b24+PHZlcnNpb24+MS4wLjA8L3ZlcnNpb24+PHRpbWVzdGFtcD4yMDIwMDEwMS0xMjAwPC90aW1lc3RhbXA+PGFwcG5nLXZlcnNp
        b24+MS4xNC4wPC9hcHBuZy12ZXJzaW9uPjxyb2xlcy8+PHBlcm1pc3Npb25zLz48cHJvcGVydGllcy8+PC9hcHBsaWNhdGlvbj5Q
        SwMEFAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAABiZWFucy54bWw8YmVhbnMgeG1sbnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3
        b3JrLm9yZy9zY2hlbWEvYmVhbnMiIHhtbG5zOnhzaT0iaHR0cDovL3d3dy53My5vcmcvMjAwMS9YTUxTY2hlbWEtaW5zdGFuY2Ui
        IHhzaTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3
        LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zL3NwcmluZy1iZWFucy54c2QiLz5QSwECFAAUAAAAAAAAACFQMYABLY8B
        AACPAQAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGljYXRpb24ueG1sUEsBAhQAFAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAAAAAAAA
        AAAAAAAAvAEAAGJlYW5zLnhtbFBLBQYAAAAAAgACAHQAAADTAgAAAAANCi0tYXBwbmctY29udHJhY3QtYm91bmRhcnktN2YzYTkx
        YzItLQ0K
    response:
      status: 400
  - step: 3
    request:
      line: DELETE /repository/contract-fa735-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
