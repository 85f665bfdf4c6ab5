formatVersion: 1
scenario: a name may hold a percent sign
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-86e8b-site">
         <host>host-d1450fa4.invalid</host>
         <domain>http://127.210.70.16:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-86e8b-site" self="http://appng.invalid/appNGizer/site/contract-86e8b-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-86e8b-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-86e8b-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-86e8b-site/database"/>
         </links>
         <host>host-d1450fa4.invalid</host>
         <domain>http://127.210.70.16:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-86e8b-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="100%">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.dao.InvalidDataAccessApiUsageException: Conversion = &#39;%&#39;; nested exception is java.util.UnknownFormatConversionException: Conversion = &#39;%&#39;</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.dao.InvalidDataAccessApiUsageException: Conversion = &#39;%&#39;; nested exception is java.util.UnknownFormatConversionException: Conversion = &#39;%&#39;\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>org.springframework.dao.InvalidDataAccessApiUsageException: Conversion = &#39;%&#39;; nested exception is java.util.UnknownFormatConversionException: Conversion = &#39;%&#39;\n\torg.appng.core.service.CoreService.saveProperty(CoreService.java:376)\n\torg.appng.core.service.CoreService.createProperty(CoreService.java:320)\n\torg.appng.appngizer.controller.PropertyBase.createProperty(PropertyBase.java:61)\n</pre><p><b>Root Cause</b></p><pre>java.util.UnknownFormatConversionException: Conversion = &#39;%&#39;\n\torg.appng.core.domain.PlatformEventListener.createEvent(PlatformEventListener.java:94)\n\torg.appng.core.domain.PlatformEventListener.beforeCreate(PlatformEventListener.java:80)\n\torg.appng.core.service.CoreService.saveProperty(CoreService.java:376)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/8.5.100</h3></body></html>"
  - step: 3
    request:
      line: DELETE /site/contract-86e8b-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
