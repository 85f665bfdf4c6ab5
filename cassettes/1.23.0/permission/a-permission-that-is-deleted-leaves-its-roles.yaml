formatVersion: 1
scenario: a permission that is deleted leaves its roles
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-10501-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-10501-repository" self="http://appng.invalid/appNGizer/repository/contract-10501-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-10501-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-10501-repository/upload"/>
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
      line: POST /repository/contract-10501-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTEwNTAxLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQ8f5rkH4CAAB+AgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC0xMDUwMS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC0xMDUwMS1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPkVkaXRvcjwvbmFtZT48ZGVz
        Y3JpcHRpb24+Um9sZSBFZGl0b3I8L2Rlc2NyaXB0aW9uPjxwZXJtaXNzaW9uIGlkPSJyZWFkIi8+PHBlcm1pc3Npb24gaWQ9Indy
        aXRlIi8+PC9yb2xlPjwvcm9sZXM+PHBlcm1pc3Npb25zPjxwZXJtaXNzaW9uIGlkPSJyZWFkIj5QZXJtaXNzaW9uIHJlYWQ8L3Bl
        cm1pc3Npb24+PHBlcm1pc3Npb24gaWQ9IndyaXRlIj5QZXJtaXNzaW9uIHdyaXRlPC9wZXJtaXNzaW9uPjwvcGVybWlzc2lvbnM+
        PHByb3BlcnRpZXMvPjwvYXBwbGljYXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHht
        bG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMu
        b3JnLzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3Jr
        Lm9yZy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMu
        eHNkIi8+UEsBAhQAFAAAAAAAAAAhUPH+a5B+AgAAfgIAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQA
        AAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAAAAAAAAAAAAAAKsCAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAwgMAAAAADQotLWFw
        cG5nLWNvbnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-10501-app" self="http://appng.invalid/appNGizer/repository/contract-10501-repository/contract-10501-app/1.0.0/20200101-1200">
         <displayName>Application contract-10501-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-10501-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-10501-app">
         <displayName>contract-10501-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-10501-app" self="http://appng.invalid/appNGizer/repository/contract-10501-repository/contract-10501-app/1.0.0/20200101-1200">
         <displayName>Application contract-10501-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: DELETE /application/contract-10501-app/permission/write
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.dao.DataIntegrityViolationException: could not execute statement; SQL [n&#47;a]; constraint [FK_BD67Q67CMK1XK23K1WAGX1H72]; nested exception is org.hibernate.exception.ConstraintViolationException: could not execute statement</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.dao.DataIntegrityViolationException: could not execute statement; SQL [n&#47;a]; constraint [FK_BD67Q67CMK1XK23K1WAGX1H72]; nested exception is org.hibernate.exception.ConstraintViolationException: could not execute statement\n</pre><p><b>Root Cause</b></p><pre>org.springframework.dao.DataIntegrityViolationException: could not execute statement; SQL [n&#47;a]; constraint [FK_BD67Q67CMK1XK23K1WAGX1H72]; nested exception is org.hibernate.exception.ConstraintViolationException: could not execute statement\n\torg.appng.appngizer.controller.PermissionController.deletePermission(PermissionController.java:127)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.ConstraintViolationException: could not execute statement\n\torg.appng.appngizer.controller.PermissionController.deletePermission(PermissionController.java:127)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLIntegrityConstraintViolationException: integrity constraint violation: foreign key no action; FK_BD67Q67CMK1XK23K1WAGX1H72 table: ROLE_PERMISSION\n\torg.appng.appngizer.controller.PermissionController.deletePermission(PermissionController.java:127)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 5
    request:
      line: GET /application/contract-10501-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/contract-10501-app/role/Editor">
         <application>contract-10501-app</application>
         <description>Role Editor</description>
         <permissions>
          <permission name="read" self="http://appng.invalid/appNGizer/application/contract-10501-app/permission/read">
           <application>contract-10501-app</application>
           <description>Permission read</description>
          </permission>
          <permission name="write" self="http://appng.invalid/appNGizer/application/contract-10501-app/permission/write">
           <application>contract-10501-app</application>
           <description>Permission write</description>
          </permission>
         </permissions>
        </role>
  - step: 6
    request:
      line: DELETE /application/contract-10501-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 7
    request:
      line: DELETE /repository/contract-10501-repository/contract-10501-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
    request:
      line: DELETE /repository/contract-10501-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
