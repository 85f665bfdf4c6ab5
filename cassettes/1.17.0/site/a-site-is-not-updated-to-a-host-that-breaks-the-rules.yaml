formatVersion: 1
scenario: a site is not updated to a host that breaks the rules
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-aefb4-site">
         <host>host-53bca8aa.invalid</host>
         <domain>http://127.84.189.169:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-aefb4-site" self="http://appng.invalid/appNGizer/site/contract-aefb4-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-aefb4-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-aefb4-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-aefb4-site/database"/>
         </links>
         <host>host-53bca8aa.invalid</host>
         <domain>http://127.84.189.169:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: PUT /site/contract-aefb4-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-aefb4-site">
         <host>not a host</host>
         <domain>http://127.84.189.169:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.TransactionSystemException: Could not commit JPA transaction; nested exception is javax.persistence.RollbackException: Error while committing the transaction</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.TransactionSystemException: Could not commit JPA transaction; nested exception is javax.persistence.RollbackException: Error while committing the transaction\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.TransactionSystemException: Could not commit JPA transaction; nested exception is javax.persistence.RollbackException: Error while committing the transaction\n\torg.appng.appngizer.controller.SiteController.updateSite(SiteController.java:135)\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>javax.persistence.RollbackException: Error while committing the transaction\n\torg.appng.appngizer.controller.SiteController.updateSite(SiteController.java:135)\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>javax.validation.ConstraintViolationException: Validation failed for classes [org.appng.core.domain.SiteImpl] during update time for groups [javax.validation.groups.Default, ]\nList of constraint violations:[\n\tConstraintViolationImpl{interpolatedMessage=&#39;{validation.host}&#39;, propertyPath=host, rootBeanClass=class org.appng.core.domain.SiteImpl, messageTemplate=&#39;{validation.host}&#39;}\n]\n\torg.appng.appngizer.controller.SiteController.updateSite(SiteController.java:135)\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/8.5.100</h3></body></html>"
  - step: 3
    request:
      line: GET /site/contract-aefb4-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 1
  - step: 4
    request:
      line: DELETE /site/contract-aefb4-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
