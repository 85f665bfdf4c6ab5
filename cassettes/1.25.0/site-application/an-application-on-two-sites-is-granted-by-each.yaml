formatVersion: 1
scenario: an application on two sites is granted by each
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-repository" self="http://appng.invalid/appNGizer/repository/contract-8d3d2-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-8d3d2-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-8d3d2-repository/upload"/>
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
      line: POST /repository/contract-8d3d2-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LThkM2QyLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQhIqKHo8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC04ZDNkMi1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC04ZDNkMi1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVCEiooejwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-app" self="http://appng.invalid/appNGizer/repository/contract-8d3d2-repository/contract-8d3d2-app/1.0.0/20200101-1200">
         <displayName>Application contract-8d3d2-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-8d3d2-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-app">
         <displayName>contract-8d3d2-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-app" self="http://appng.invalid/appNGizer/repository/contract-8d3d2-repository/contract-8d3d2-app/1.0.0/20200101-1200">
         <displayName>Application contract-8d3d2-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-site">
         <host>host-7c74c0b0.invalid</host>
         <domain>http://127.125.117.193:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-site" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site/reload"/>
         </links>
         <host>host-7c74c0b0.invalid</host>
         <domain>http://127.125.117.193:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-site2">
         <host>host-20458368.invalid</host>
         <domain>http://127.33.70.132:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-site2" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site2">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site2/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site2/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site2/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site2/reload"/>
         </links>
         <host>host-20458368.invalid</host>
         <domain>http://127.33.70.132:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 6
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-site3">
         <host>host-227a4f86.invalid</host>
         <domain>http://127.35.123.80:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8d3d2-site3" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site3">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site3/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site3/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site3/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site3/reload"/>
         </links>
         <host>host-227a4f86.invalid</host>
         <domain>http://127.35.123.80:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 7
    request:
      line: POST /site/contract-8d3d2-site/application/contract-8d3d2-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-8d3d2-site/application/contract-8d3d2-app
  - step: 8
    request:
      line: PUT /site/contract-8d3d2-site/application/contract-8d3d2-app/grants
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <grants xmlns="http://www.appng.org/schema/appngizer">
         <grant site="contract-8d3d2-site3">true</grant>
        </grants>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <grants xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-8d3d2-site/application/contract-8d3d2-app/grants">
         <grant site="contract-8d3d2-site2">false</grant>
         <grant site="contract-8d3d2-site3">true</grant>
        </grants>
  - step: 9
    request:
      line: DELETE /site/contract-8d3d2-site/application/contract-8d3d2-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-8d3d2-site/application
  - step: 10
    request:
      line: POST /site/contract-8d3d2-site2/application/contract-8d3d2-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-8d3d2-site2/application/contract-8d3d2-app
  - step: 11
    request:
      line: PUT /site/contract-8d3d2-site2/application/contract-8d3d2-app/grants
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <grants xmlns="http://www.appng.org/schema/appngizer">
         <grant site="contract-8d3d2-site3">true</grant>
        </grants>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.dao.DataIntegrityViolationException: could not execute statement; SQL [n&#47;a]; constraint [FK_9EF52F2R713EQQO4W6DDUYCT7]; nested exception is org.hibernate.exception.ConstraintViolationException: could not execute statement</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.dao.DataIntegrityViolationException: could not execute statement; SQL [n&#47;a]; constraint [FK_9EF52F2R713EQQO4W6DDUYCT7]; nested exception is org.hibernate.exception.ConstraintViolationException: could not execute statement\n\torg.appng.core.controller.filter.EnvironmentFilter.doFilterInternal(EnvironmentFilter.java:68)\n</pre><p><b>Root Cause</b></p><pre>org.springframework.dao.DataIntegrityViolationException: could not execute statement; SQL [n&#47;a]; constraint [FK_9EF52F2R713EQQO4W6DDUYCT7]; nested exception is org.hibernate.exception.ConstraintViolationException: could not execute statement\n\torg.appng.appngizer.controller.SiteApplicationController.grantApplicationForSites(SiteApplicationController.java:109)\n\torg.appng.core.controller.filter.EnvironmentFilter.doFilterInternal(EnvironmentFilter.java:68)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.ConstraintViolationException: could not execute statement\n\torg.appng.appngizer.controller.SiteApplicationController.grantApplicationForSites(SiteApplicationController.java:109)\n\torg.appng.core.controller.filter.EnvironmentFilter.doFilterInternal(EnvironmentFilter.java:68)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLIntegrityConstraintViolationException: integrity constraint violation: foreign key no parent; FK_9EF52F2R713EQQO4W6DDUYCT7 table: SITES_GRANTED value: 0\n\torg.appng.appngizer.controller.SiteApplicationController.grantApplicationForSites(SiteApplicationController.java:109)\n\torg.appng.core.controller.filter.EnvironmentFilter.doFilterInternal(EnvironmentFilter.java:68)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 12
    request:
      line: DELETE /site/contract-8d3d2-site2/application/contract-8d3d2-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-8d3d2-site2/application
  - step: 13
    request:
      line: DELETE /site/contract-8d3d2-site3/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 14
    request:
      line: DELETE /site/contract-8d3d2-site2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 15
    request:
      line: DELETE /site/contract-8d3d2-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 16
    request:
      line: DELETE /application/contract-8d3d2-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 17
    request:
      line: DELETE /repository/contract-8d3d2-repository/contract-8d3d2-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 18
    request:
      line: DELETE /repository/contract-8d3d2-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
