formatVersion: 1
scenario: a subject may be named as in a directory from 1.21.0
exchanges:
  - step: 1
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="cn=contract-7a337-team,ou=groups,dc=example,dc=org">
         <realName>A Subject</realName>
         <email>user-c3178601@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>GLOBAL_GROUP</type>
        </subject>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is javax.validation.ConstraintViolationException: Validation failed for classes [org.appng.core.domain.SubjectImpl] during persist time for groups [javax.validation.groups.Default, ]</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is javax.validation.ConstraintViolationException: Validation failed for classes [org.appng.core.domain.SubjectImpl] during persist time for groups [javax.validation.groups.Default, ]\nList of constraint violations:[\n\tConstraintViolationImpl{interpolatedMessage=&#39;{validation.username}&#39;, propertyPath=name, rootBeanClass=class org.appng.core.domain.SubjectImpl, messageTemplate=&#39;{validation.username}&#39;}\n]\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>javax.validation.ConstraintViolationException: Validation failed for classes [org.appng.core.domain.SubjectImpl] during persist time for groups [javax.validation.groups.Default, ]\nList of constraint violations:[\n\tConstraintViolationImpl{interpolatedMessage=&#39;{validation.username}&#39;, propertyPath=name, rootBeanClass=class org.appng.core.domain.SubjectImpl, messageTemplate=&#39;{validation.username}&#39;}\n]\n\torg.appng.core.service.CoreService.createSubject(CoreService.java:192)\n\torg.appng.appngizer.controller.SubjectController.createSubject(SubjectController.java:92)\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
complete: true
