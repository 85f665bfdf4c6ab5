formatVersion: 1
scenario: a database of an unknown type is refused
exchanges:
  - step: 1
    request:
      line: PUT /platform/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer">
         <type>PAPER</type>
         <user>none</user>
         <password/>
         <dbVersion/>
         <driver>none</driver>
         <url/>
         <ok>true</ok>
        </database>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is java.lang.IllegalArgumentException: No enum constant org.appng.core.domain.DatabaseConnection.DatabaseType.PAPER</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is java.lang.IllegalArgumentException: No enum constant org.appng.core.domain.DatabaseConnection.DatabaseType.PAPER\n</pre><p><b>Root Cause</b></p><pre>java.lang.IllegalArgumentException: No enum constant org.appng.core.domain.DatabaseConnection.DatabaseType.PAPER\n\torg.appng.core.domain.DatabaseConnection$DatabaseType.valueOf(DatabaseConnection.java:95)\n\torg.appng.appngizer.controller.DatabaseController.updateRootConnection(DatabaseController.java:66)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
complete: true
