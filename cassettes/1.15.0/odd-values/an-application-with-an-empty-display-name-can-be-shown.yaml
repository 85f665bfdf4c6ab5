formatVersion: 1
scenario: an application with an empty display name can be shown
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fa55a-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-fa55a-repository" self="http://appng.invalid/appNGizer/repository/contract-fa55a-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-fa55a-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-fa55a-repository/upload"/>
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
      line: POST /repository/contract-fa55a-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWZhNTVhLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQWHbbDGMBAABjAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1mYTU1YS1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZS8+PGRlc2NyaXB0aW9uPk1hZGUgYnkgYXBwbmctY29udHJhY3Q8L2Rlc2NyaXB0aW9uPjxsb25n
        LWRlc2NyaXB0aW9uPkl0IGRvZXMgbm90aGluZy48L2xvbmctZGVzY3JpcHRpb24+PHZlcnNpb24+MS4wLjA8L3ZlcnNpb24+PHRp
        bWVzdGFtcD4yMDIwMDEwMS0xMjAwPC90aW1lc3RhbXA+PGFwcG5nLXZlcnNpb24+MS4xNC4wPC9hcHBuZy12ZXJzaW9uPjxyb2xl
        cy8+PHBlcm1pc3Npb25zLz48cHJvcGVydGllcy8+PC9hcHBsaWNhdGlvbj5QSwMEFAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAABi
        ZWFucy54bWw8YmVhbnMgeG1sbnM9Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMiIHhtbG5zOnhz
        aT0iaHR0cDovL3d3dy53My5vcmcvMjAwMS9YTUxTY2hlbWEtaW5zdGFuY2UiIHhzaTpzY2hlbWFMb2NhdGlvbj0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyBodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zL3NwcmluZy1iZWFucy54c2QiLz5QSwECFAAUAAAAAAAAACFQWHbbDGMBAABjAQAADwAAAAAAAAAAAAAAAAAAAAAAYXBwbGlj
        YXRpb24ueG1sUEsBAhQAFAAAAAAAAAAhUNngnJzwAAAA8AAAAAkAAAAAAAAAAAAAAAAAkAEAAGJlYW5zLnhtbFBLBQYAAAAAAgAC
        AHQAAACnAgAAAAANCi0tYXBwbmctY29udHJhY3QtYm91bmRhcnktN2YzYTkxYzItLQ0K
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-fa55a-app" self="http://appng.invalid/appNGizer/repository/contract-fa55a-repository/contract-fa55a-app/1.0.0/20200101-1200">
         <displayName></displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-fa55a-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-fa55a-app">
         <displayName>contract-fa55a-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-fa55a-app" self="http://appng.invalid/appNGizer/repository/contract-fa55a-repository/contract-fa55a-app/1.0.0/20200101-1200">
         <displayName></displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: GET /application/contract-fa55a-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Could not write [org.appng.appngizer.model.Application@0]; nested exception is org.springframework.oxm.MarshallingFailureException: JAXB marshalling exception; nested exception is javax.xml.bind.MarshalException</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.http.converter.HttpMessageNotWritableException: Could not write [org.appng.appngizer.model.Application@0]; nested exception is org.springframework.oxm.MarshallingFailureException: JAXB marshalling exception; nested exception is javax.xml.bind.MarshalException\n - with linked exception:\n[org.xml.sax.SAXParseException; lineNumber: 0; columnNumber: 0; cvc-pattern-valid: Value &#39;&#39; is not facet-valid with respect to pattern &#39;.*\\S+.*&#39; for type &#39;stringNotBlank&#39;.]\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>org.springframework.oxm.MarshallingFailureException: JAXB marshalling exception; nested exception is javax.xml.bind.MarshalException\n - with linked exception:\n[org.xml.sax.SAXParseException; lineNumber: 0; columnNumber: 0; cvc-pattern-valid: Value &#39;&#39; is not facet-valid with respect to pattern &#39;.*\\S+.*&#39; for type &#39;stringNotBlank&#39;.]\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>javax.xml.bind.MarshalException\n - with linked exception:\n[org.xml.sax.SAXParseException; lineNumber: 0; columnNumber: 0; cvc-pattern-valid: Value &#39;&#39; is not facet-valid with respect to pattern &#39;.*\\S+.*&#39; for type &#39;stringNotBlank&#39;.]\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Root Cause</b></p><pre>org.xml.sax.SAXParseException; lineNumber: 0; columnNumber: 0; cvc-pattern-valid: Value &#39;&#39; is not facet-valid with respect to pattern &#39;.*\\S+.*&#39; for type &#39;stringNotBlank&#39;.\n\torg.appng.appngizer.controller.SessionFilter.doFilter(SessionFilter.java:53)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/8.5.100</h3></body></html>"
  - step: 5
    request:
      line: DELETE /application/contract-fa55a-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 6
    request:
      line: DELETE /repository/contract-fa55a-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
