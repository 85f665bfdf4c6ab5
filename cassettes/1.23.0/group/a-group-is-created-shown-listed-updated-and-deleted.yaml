formatVersion: 1
scenario: a group is created, shown, listed, updated and deleted
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1b85b-member">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1b85b-member" self="http://appng.invalid/appNGizer/group/contract-1b85b-member">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-1b85b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1b85b-member" self="http://appng.invalid/appNGizer/group/contract-1b85b-member">
         <description>A group</description>
         <roles/>
        </group>
  - step: 3
    request:
      line: GET /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <groups xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/group">
         <group name="Administrators" self="http://appng.invalid/appNGizer/group/Administrators">
          <description>appNG Administrators group</description>
         </group>
         <group name="contract-1b85b-member" self="http://appng.invalid/appNGizer/group/contract-1b85b-member">
          <description>A group</description>
         </group>
        </groups>
  - step: 4
    request:
      line: PUT /group/contract-1b85b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1b85b-member">
         <description>Changed</description>
        </group>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1b85b-member" self="http://appng.invalid/appNGizer/group/contract-1b85b-member">
         <description>Changed</description>
         <roles/>
        </group>
  - step: 5
    request:
      line: GET /group/contract-1b85b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1b85b-member" self="http://appng.invalid/appNGizer/group/contract-1b85b-member">
         <description>Changed</description>
         <roles/>
        </group>
  - step: 6
    request:
      line: DELETE /group/contract-1b85b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 7
    request:
      line: GET /group/contract-1b85b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.appng.api.model.Group.getRoles()&quot; because &quot;group&quot; is null</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.appng.api.model.Group.getRoles()&quot; because &quot;group&quot; is null\n</pre><p><b>Root Cause</b></p><pre>java.lang.NullPointerException: Cannot invoke &quot;org.appng.api.model.Group.getRoles()&quot; because &quot;group&quot; is null\n\torg.appng.core.service.CoreService.initGroup(CoreService.java:1982)\n\torg.appng.core.service.CoreService.getGroupByName(CoreService.java:2031)\n\torg.appng.appngizer.controller.GroupController.getGroup(GroupController.java:57)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 8
    request:
      line: GET /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <groups xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/group">
         <group name="Administrators" self="http://appng.invalid/appNGizer/group/Administrators">
          <description>appNG Administrators group</description>
         </group>
        </groups>
  - step: 9
    request:
      line: DELETE /group/contract-1b85b-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
