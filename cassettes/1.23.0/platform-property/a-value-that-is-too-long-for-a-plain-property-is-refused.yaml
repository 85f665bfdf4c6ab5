formatVersion: 1
scenario: a value that is too long for a plain property is refused
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-5095b-long">
         <value>xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.dao.DataIntegrityViolationException: could not execute statement; SQL [n&#47;a]; nested exception is org.hibernate.exception.DataException: could not execute statement</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.dao.DataIntegrityViolationException: could not execute statement; SQL [n&#47;a]; nested exception is org.hibernate.exception.DataException: could not execute statement\n</pre><p><b>Root Cause</b></p><pre>org.springframework.dao.DataIntegrityViolationException: could not execute statement; SQL [n&#47;a]; nested exception is org.hibernate.exception.DataException: could not execute statement\n\torg.appng.appngizer.controller.PropertyBase.createProperty(PropertyBase.java:59)\n\torg.appng.appngizer.controller.PlatformPropertyController.createProperty(PlatformPropertyController.java:48)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.DataException: could not execute statement\n\torg.appng.appngizer.controller.PropertyBase.createProperty(PropertyBase.java:59)\n\torg.appng.appngizer.controller.PlatformPropertyController.createProperty(PlatformPropertyController.java:48)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLDataException: data exception: string data, right truncation;  table: PROPERTY column: VALUE\n\torg.appng.appngizer.controller.PropertyBase.createProperty(PropertyBase.java:59)\n\torg.appng.appngizer.controller.PlatformPropertyController.createProperty(PlatformPropertyController.java:48)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 2
    request:
      line: GET /platform/property/contract-5095b-long
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 3
    request:
      line: DELETE /platform/property/contract-5095b-long/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
