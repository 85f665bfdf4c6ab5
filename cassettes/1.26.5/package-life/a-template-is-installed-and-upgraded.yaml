formatVersion: 1
scenario: a template is installed and upgraded
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a813b-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a813b-repository" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/upload"/>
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
      line: POST /repository/contract-a813b-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWE4MTNiLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQAAAAAAAAAAAAAAAAEwAAAGNvbnRyYWN0LWE4MTNiLWFwcC9QSwMEFAAA
        AAAAAAAhUFuFkmxmAQAAZgEAAB8AAABjb250cmFjdC1hODEzYi1hcHAvdGVtcGxhdGUueG1sPHRlbXBsYXRlIHhtbG5zPSJodHRw
        Oi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LWE4MTNiLWFwcDwvbmFtZT48ZGlzcGxh
        eS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWE4MTNiLWFwcDwvZGlzcGxheS1uYW1lPjxkZXNjcmlwdGlvbj5NYWRlIGJ5IGFw
        cG5nLWNvbnRyYWN0PC9kZXNjcmlwdGlvbj48bG9uZy1kZXNjcmlwdGlvbj5JdCBkb2VzIG5vdGhpbmcuPC9sb25nLWRlc2NyaXB0
        aW9uPjx2ZXJzaW9uPjEuMC4wPC92ZXJzaW9uPjx0aW1lc3RhbXA+MjAyMDAxMDEtMTIwMDwvdGltZXN0YW1wPjxhcHBuZy12ZXJz
        aW9uPjEuMTQuMDwvYXBwbmctdmVyc2lvbj48L3RlbXBsYXRlPlBLAwQUAAAAAAAAACFQFgwW3fwAAAD8AAAAJAAAAGNvbnRyYWN0
        LWE4MTNiLWFwcC9jb25mL3BsYXRmb3JtLnhtbDxwbGF0Zm9ybSB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL3Bs
        YXRmb3JtIj48Y29uZmlnPjxvdXRwdXQtZm9ybWF0IGlkPSJodG1sIj48b3V0cHV0LXR5cGUgaWQ9InBhZ2UiPjx0ZW1wbGF0ZSBw
        YXRoPSJwbGF0Zm9ybS54c2wiLz48L291dHB1dC10eXBlPjwvb3V0cHV0LWZvcm1hdD48L2NvbmZpZz48bmF2aWdhdGlvbj48aXRl
        bSB0eXBlPSJhbmNob3IiIGxhYmVsPSJTdGFydCIvPjwvbmF2aWdhdGlvbj48L3BsYXRmb3JtPlBLAwQUAAAAAAAAACFQc3rYEFAA
        AABQAAAAIwAAAGNvbnRyYWN0LWE4MTNiLWFwcC94c2wvcGxhdGZvcm0ueHNsPHhzbDpzdHlsZXNoZWV0IHhtbG5zOnhzbD0iaHR0
        cDovL3d3dy53My5vcmcvMTk5OS9YU0wvVHJhbnNmb3JtIiB2ZXJzaW9uPSIyLjAiLz5QSwMEFAAAAAAAAAAhUPrqUNgHAAAABwAA
        ACYAAABjb250cmFjdC1hODEzYi1hcHAvcmVzb3VyY2VzL3N0eWxlLmNzc2JvZHkge31QSwECFAAUAAAAAAAAACFQAAAAAAAAAAAA
        AAAAEwAAAAAAAAAAAAAAAAAAAAAAY29udHJhY3QtYTgxM2ItYXBwL1BLAQIUABQAAAAAAAAAIVBbhZJsZgEAAGYBAAAfAAAAAAAA
        AAAAAAAAADEAAABjb250cmFjdC1hODEzYi1hcHAvdGVtcGxhdGUueG1sUEsBAhQAFAAAAAAAAAAhUBYMFt38AAAA/AAAACQAAAAA
        AAAAAAAAAAAA1AEAAGNvbnRyYWN0LWE4MTNiLWFwcC9jb25mL3BsYXRmb3JtLnhtbFBLAQIUABQAAAAAAAAAIVBzetgQUAAAAFAA
        AAAjAAAAAAAAAAAAAAAAABIDAABjb250cmFjdC1hODEzYi1hcHAveHNsL3BsYXRmb3JtLnhzbFBLAQIUABQAAAAAAAAAIVD66lDY
        BwAAAAcAAAAmAAAAAAAAAAAAAAAAAKMDAABjb250cmFjdC1hODEzYi1hcHAvcmVzb3VyY2VzL3N0eWxlLmNzc1BLBQYAAAAABQAF
        AIUBAADuAwAAAAANCi0tYXBwbmctY29udHJhY3QtYm91bmRhcnktN2YzYTkxYzItLQ0K
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a813b-app" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app/1.0.0/20200101-1200">
         <displayName>Application contract-a813b-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>TEMPLATE</type>
        </package>
  - step: 3
    request:
      line: POST /repository/contract-a813b-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWE4MTNiLWFwcC0xLjEuMC0yMDIwMDIwMi0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQAAAAAAAAAAAAAAAAEwAAAGNvbnRyYWN0LWE4MTNiLWFwcC9QSwMEFAAA
        AAAAAAAhUA1/W2xmAQAAZgEAAB8AAABjb250cmFjdC1hODEzYi1hcHAvdGVtcGxhdGUueG1sPHRlbXBsYXRlIHhtbG5zPSJodHRw
        Oi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LWE4MTNiLWFwcDwvbmFtZT48ZGlzcGxh
        eS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LWE4MTNiLWFwcDwvZGlzcGxheS1uYW1lPjxkZXNjcmlwdGlvbj5NYWRlIGJ5IGFw
        cG5nLWNvbnRyYWN0PC9kZXNjcmlwdGlvbj48bG9uZy1kZXNjcmlwdGlvbj5JdCBkb2VzIG5vdGhpbmcuPC9sb25nLWRlc2NyaXB0
        aW9uPjx2ZXJzaW9uPjEuMS4wPC92ZXJzaW9uPjx0aW1lc3RhbXA+MjAyMDAyMDItMTIwMDwvdGltZXN0YW1wPjxhcHBuZy12ZXJz
        aW9uPjEuMTQuMDwvYXBwbmctdmVyc2lvbj48L3RlbXBsYXRlPlBLAwQUAAAAAAAAACFQFgwW3fwAAAD8AAAAJAAAAGNvbnRyYWN0
        LWE4MTNiLWFwcC9jb25mL3BsYXRmb3JtLnhtbDxwbGF0Zm9ybSB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL3Bs
        YXRmb3JtIj48Y29uZmlnPjxvdXRwdXQtZm9ybWF0IGlkPSJodG1sIj48b3V0cHV0LXR5cGUgaWQ9InBhZ2UiPjx0ZW1wbGF0ZSBw
        YXRoPSJwbGF0Zm9ybS54c2wiLz48L291dHB1dC10eXBlPjwvb3V0cHV0LWZvcm1hdD48L2NvbmZpZz48bmF2aWdhdGlvbj48aXRl
        bSB0eXBlPSJhbmNob3IiIGxhYmVsPSJTdGFydCIvPjwvbmF2aWdhdGlvbj48L3BsYXRmb3JtPlBLAwQUAAAAAAAAACFQc3rYEFAA
        AABQAAAAIwAAAGNvbnRyYWN0LWE4MTNiLWFwcC94c2wvcGxhdGZvcm0ueHNsPHhzbDpzdHlsZXNoZWV0IHhtbG5zOnhzbD0iaHR0
        cDovL3d3dy53My5vcmcvMTk5OS9YU0wvVHJhbnNmb3JtIiB2ZXJzaW9uPSIyLjAiLz5QSwMEFAAAAAAAAAAhUPrqUNgHAAAABwAA
        ACYAAABjb250cmFjdC1hODEzYi1hcHAvcmVzb3VyY2VzL3N0eWxlLmNzc2JvZHkge31QSwECFAAUAAAAAAAAACFQAAAAAAAAAAAA
        AAAAEwAAAAAAAAAAAAAAAAAAAAAAY29udHJhY3QtYTgxM2ItYXBwL1BLAQIUABQAAAAAAAAAIVANf1tsZgEAAGYBAAAfAAAAAAAA
        AAAAAAAAADEAAABjb250cmFjdC1hODEzYi1hcHAvdGVtcGxhdGUueG1sUEsBAhQAFAAAAAAAAAAhUBYMFt38AAAA/AAAACQAAAAA
        AAAAAAAAAAAA1AEAAGNvbnRyYWN0LWE4MTNiLWFwcC9jb25mL3BsYXRmb3JtLnhtbFBLAQIUABQAAAAAAAAAIVBzetgQUAAAAFAA
        AAAjAAAAAAAAAAAAAAAAABIDAABjb250cmFjdC1hODEzYi1hcHAveHNsL3BsYXRmb3JtLnhzbFBLAQIUABQAAAAAAAAAIVD66lDY
        BwAAAAcAAAAmAAAAAAAAAAAAAAAAAKMDAABjb250cmFjdC1hODEzYi1hcHAvcmVzb3VyY2VzL3N0eWxlLmNzc1BLBQYAAAAABQAF
        AIUBAADuAwAAAAANCi0tYXBwbmctY29udHJhY3QtYm91bmRhcnktN2YzYTkxYzItLQ0K
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a813b-app" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app/1.1.0/20200202-1200">
         <displayName>Application contract-a813b-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>TEMPLATE</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-a813b-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a813b-app">
         <displayName>contract-a813b-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a813b-app" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app/1.0.0/20200101-1200">
         <displayName>Application contract-a813b-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>TEMPLATE</type>
        </package>
  - step: 5
    request:
      line: GET /repository/contract-a813b-repository/contract-a813b-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app">
         <package name="contract-a813b-app" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app/1.1.0/20200202-1200">
          <displayName>Application contract-a813b-app</displayName>
          <version>1.1.0</version>
          <timestamp>20200202-1200</timestamp>
          <installed>false</installed>
          <type>TEMPLATE</type>
         </package>
         <package name="contract-a813b-app" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app/1.0.0/20200101-1200">
          <displayName>Application contract-a813b-app</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>true</installed>
          <type>TEMPLATE</type>
         </package>
        </packages>
  - step: 6
    request:
      line: PUT /repository/contract-a813b-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a813b-app">
         <displayName>contract-a813b-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a813b-app" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app/1.1.0/20200202-1200">
         <displayName>Application contract-a813b-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>TEMPLATE</type>
        </package>
  - step: 7
    request:
      line: GET /repository/contract-a813b-repository/contract-a813b-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app">
         <package name="contract-a813b-app" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app/1.1.0/20200202-1200">
          <displayName>Application contract-a813b-app</displayName>
          <version>1.1.0</version>
          <timestamp>20200202-1200</timestamp>
          <installed>true</installed>
          <type>TEMPLATE</type>
         </package>
         <package name="contract-a813b-app" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app/1.0.0/20200101-1200">
          <displayName>Application contract-a813b-app</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>TEMPLATE</type>
         </package>
        </packages>
  - step: 8
    request:
      line: GET /repository/contract-a813b-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a813b-repository" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages>
          <package name="contract-a813b-app" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app">
           <displayName>Application contract-a813b-app</displayName>
           <release>1.1.0</release>
           <installed>true</installed>
           <type>TEMPLATE</type>
          </package>
         </packages>
        </repository>
  - step: 9
    request:
      line: GET /application/contract-a813b-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 10
    request:
      line: DELETE /application/contract-a813b-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 11
    request:
      line: DELETE /repository/contract-a813b-repository/contract-a813b-app/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app">
         <package name="contract-a813b-app" self="http://appng.invalid/appNGizer/repository/contract-a813b-repository/contract-a813b-app/1.0.0/20200101-1200">
          <displayName>Application contract-a813b-app</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>TEMPLATE</type>
         </package>
        </packages>
  - step: 12
    request:
      line: DELETE /repository/contract-a813b-repository/contract-a813b-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 13
    request:
      line: DELETE /repository/contract-a813b-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
