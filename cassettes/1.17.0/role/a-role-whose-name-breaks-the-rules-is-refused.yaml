formatVersion: 1
scenario: a role whose name breaks the rules is refused
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-5398d-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-5398d-repository" self="http://appng.invalid/appNGizer/repository/contract-5398d-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-5398d-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-5398d-repository/upload"/>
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
      line: POST /repository/contract-5398d-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTUzOThkLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQknXSS48BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC01Mzk4ZC1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC01Mzk4ZC1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVCSddJLjwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-5398d-app" self="http://appng.invalid/appNGizer/repository/contract-5398d-repository/contract-5398d-app/1.0.0/20200101-1200">
         <displayName>Application contract-5398d-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-5398d-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-5398d-app">
         <displayName>contract-5398d-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-5398d-app" self="http://appng.invalid/appNGizer/repository/contract-5398d-repository/contract-5398d-app/1.0.0/20200101-1200">
         <displayName>Application contract-5398d-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: POST /application/contract-5398d-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-5398d-a!b">
         <application>contract-5398d-app</application>
         <description>A role</description>
         <permissions/>
        </role>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is javax.validation.ConstraintViolationException: Validation failed for classes [org.appng.core.domain.RoleImpl] during persist time for groups [javax.validation.groups.Default, ]</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is javax.validation.ConstraintViolationException: Validation failed for classes [org.appng.core.domain.RoleImpl] during persist time for groups [javax.validation.groups.Default, ]\nList of constraint violations:[\n\tConstraintViolationImpl{interpolatedMessage=&#39;{validation.name}&#39;, propertyPath=name, rootBeanClass=class org.appng.core.domain.RoleImpl, messageTemplate=&#39;{validation.name}&#39;}\n]\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>javax.validation.ConstraintViolationException: Validation failed for classes [org.appng.core.domain.RoleImpl] during persist time for groups [javax.validation.groups.Default, ]\nList of constraint violations:[\n\tConstraintViolationImpl{interpolatedMessage=&#39;{validation.name}&#39;, propertyPath=name, rootBeanClass=class org.appng.core.domain.RoleImpl, messageTemplate=&#39;{validation.name}&#39;}\n]\n\torg.appng.core.service.CoreService.saveRole(CoreService.java:1374)\n\torg.appng.appngizer.controller.RoleController.addPermissionsAndSave(RoleController.java:113)\n\torg.appng.appngizer.controller.RoleController.createRole(RoleController.java:84)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/8.5.100</h3></body></html>"
  - step: 5
    request:
      line: GET /application/contract-5398d-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <roles xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-5398d-app/role"/>
  - step: 6
    request:
      line: DELETE /application/contract-5398d-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 7
    request:
      line: DELETE /repository/contract-5398d-repository/contract-5398d-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
    request:
      line: DELETE /repository/contract-5398d-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
