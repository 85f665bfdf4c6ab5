formatVersion: 1
scenario: 500 while the database is gone, and recovery
exchanges:
  - step: 1
    request:
      line: GET /
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.flywaydb.core.api.MigrationInfoService.current()&quot; because the return value of &quot;org.appng.core.domain.DatabaseConnection.getMigrationInfoService()&quot; is null</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.flywaydb.core.api.MigrationInfoService.current()&quot; because the return value of &quot;org.appng.core.domain.DatabaseConnection.getMigrationInfoService()&quot; is null\n</pre><p><b>Root Cause</b></p><pre>java.lang.NullPointerException: Cannot invoke &quot;org.flywaydb.core.api.MigrationInfoService.current()&quot; because the return value of &quot;org.appng.core.domain.DatabaseConnection.getMigrationInfoService()&quot; is null\n\torg.appng.appngizer.controller.ControllerBase.getDatabaseStatus(ControllerBase.java:166)\n\torg.appng.appngizer.controller.Home.welcome(Home.java:62)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 2
    request:
      line: POST /
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: text/plain; charset=UTF-8
      text: '{{secret}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSharedSecret(ControllerBase.java:170)\n\torg.appng.appngizer.controller.Home.login(Home.java:44)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSharedSecret(ControllerBase.java:170)\n\torg.appng.appngizer.controller.Home.login(Home.java:44)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSharedSecret(ControllerBase.java:170)\n\torg.appng.appngizer.controller.Home.login(Home.java:44)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 3
    request:
      line: GET /platform
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.flywaydb.core.api.MigrationInfoService.current()&quot; because the return value of &quot;org.appng.core.domain.DatabaseConnection.getMigrationInfoService()&quot; is null</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is java.lang.NullPointerException: Cannot invoke &quot;org.flywaydb.core.api.MigrationInfoService.current()&quot; because the return value of &quot;org.appng.core.domain.DatabaseConnection.getMigrationInfoService()&quot; is null\n</pre><p><b>Root Cause</b></p><pre>java.lang.NullPointerException: Cannot invoke &quot;org.flywaydb.core.api.MigrationInfoService.current()&quot; because the return value of &quot;org.appng.core.domain.DatabaseConnection.getMigrationInfoService()&quot; is null\n\torg.appng.appngizer.controller.ControllerBase.getDatabaseStatus(ControllerBase.java:166)\n\torg.appng.appngizer.controller.PlatformController.showPlatform(PlatformController.java:48)\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 4
    request:
      line: GET /platform/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.dao.DataAccessResourceFailureException: Unable to acquire JDBC Connection; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.dao.DataAccessResourceFailureException: Unable to acquire JDBC Connection; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.dao.DataAccessResourceFailureException: Unable to acquire JDBC Connection; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.core.service.DatabaseService.getRootConnectionOfType(DatabaseService.java:388)\n\torg.appng.appngizer.controller.DatabaseController.info(DatabaseController.java:57)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.core.service.DatabaseService.getRootConnectionOfType(DatabaseService.java:388)\n\torg.appng.appngizer.controller.DatabaseController.info(DatabaseController.java:57)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.core.service.DatabaseService.getRootConnectionOfType(DatabaseService.java:388)\n\torg.appng.appngizer.controller.DatabaseController.info(DatabaseController.java:57)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 5
    request:
      line: PUT /platform/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer">
         <type>HSQL</type>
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
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.dao.DataAccessResourceFailureException: Unable to acquire JDBC Connection; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.dao.DataAccessResourceFailureException: Unable to acquire JDBC Connection; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.dao.DataAccessResourceFailureException: Unable to acquire JDBC Connection; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.core.service.DatabaseService.getRootConnectionOfType(DatabaseService.java:388)\n\torg.appng.appngizer.controller.DatabaseController.updateRootConnection(DatabaseController.java:66)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.core.service.DatabaseService.getRootConnectionOfType(DatabaseService.java:388)\n\torg.appng.appngizer.controller.DatabaseController.updateRootConnection(DatabaseController.java:66)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.core.service.DatabaseService.getRootConnectionOfType(DatabaseService.java:388)\n\torg.appng.appngizer.controller.DatabaseController.updateRootConnection(DatabaseController.java:66)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 6
    request:
      line: POST /platform/database/initialize
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.DatabaseController.initialize(DatabaseController.java:82)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.DatabaseController.initialize(DatabaseController.java:82)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.DatabaseController.initialize(DatabaseController.java:82)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 7
    request:
      line: GET /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PropertyBase.getProperties(PropertyBase.java:33)\n\torg.appng.appngizer.controller.PlatformPropertyController.listProperties(PlatformPropertyController.java:38)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PropertyBase.getProperties(PropertyBase.java:33)\n\torg.appng.appngizer.controller.PlatformPropertyController.listProperties(PlatformPropertyController.java:38)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.PropertyBase.getProperties(PropertyBase.java:33)\n\torg.appng.appngizer.controller.PlatformPropertyController.listProperties(PlatformPropertyController.java:38)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 8
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.createProperty(PropertyBase.java:54)\n\torg.appng.appngizer.controller.PlatformPropertyController.createProperty(PlatformPropertyController.java:48)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.createProperty(PropertyBase.java:54)\n\torg.appng.appngizer.controller.PlatformPropertyController.createProperty(PlatformPropertyController.java:48)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.createProperty(PropertyBase.java:54)\n\torg.appng.appngizer.controller.PlatformPropertyController.createProperty(PlatformPropertyController.java:48)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 9
    request:
      line: GET /platform/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.getPropertyResponse(PropertyBase.java:43)\n\torg.appng.appngizer.controller.PlatformPropertyController.getProperty(PlatformPropertyController.java:43)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.getPropertyResponse(PropertyBase.java:43)\n\torg.appng.appngizer.controller.PlatformPropertyController.getProperty(PlatformPropertyController.java:43)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.getPropertyResponse(PropertyBase.java:43)\n\torg.appng.appngizer.controller.PlatformPropertyController.getProperty(PlatformPropertyController.java:43)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 10
    request:
      line: PUT /platform/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.updateProperty(PropertyBase.java:65)\n\torg.appng.appngizer.controller.PlatformPropertyController.updateProperty(PlatformPropertyController.java:53)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.updateProperty(PropertyBase.java:65)\n\torg.appng.appngizer.controller.PlatformPropertyController.updateProperty(PlatformPropertyController.java:53)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.updateProperty(PropertyBase.java:65)\n\torg.appng.appngizer.controller.PlatformPropertyController.updateProperty(PlatformPropertyController.java:53)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 11
    request:
      line: GET /application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ApplicationController.listApplications(ApplicationController.java:48)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ApplicationController.listApplications(ApplicationController.java:48)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ApplicationController.listApplications(ApplicationController.java:48)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 12
    request:
      line: GET /application/contract-a2e71-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.getApplication(ApplicationController.java:58)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.getApplication(ApplicationController.java:58)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.getApplication(ApplicationController.java:58)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 13
    request:
      line: PUT /application/contract-a2e71-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <application xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-app">
         <displayName>Other</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.updateApplication(ApplicationController.java:81)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.updateApplication(ApplicationController.java:81)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.updateApplication(ApplicationController.java:81)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 14
    request:
      line: GET /application/contract-a2e71-unknown-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.listProperties(ApplicationController.java:107)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.listProperties(ApplicationController.java:107)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.listProperties(ApplicationController.java:107)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 15
    request:
      line: POST /application/contract-a2e71-unknown-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.createProperty(ApplicationController.java:118)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.createProperty(ApplicationController.java:118)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.createProperty(ApplicationController.java:118)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 16
    request:
      line: GET /application/contract-a2e71-unknown-app/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.getProperty(ApplicationController.java:112)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.getProperty(ApplicationController.java:112)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.getProperty(ApplicationController.java:112)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 17
    request:
      line: PUT /application/contract-a2e71-unknown-app/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.updateProperty(ApplicationController.java:124)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.updateProperty(ApplicationController.java:124)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.updateProperty(ApplicationController.java:124)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 18
    request:
      line: GET /application/contract-a2e71-unknown-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.RoleController.listRoles(RoleController.java:48)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.RoleController.listRoles(RoleController.java:48)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.RoleController.listRoles(RoleController.java:48)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 19
    request:
      line: POST /application/contract-a2e71-unknown-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-new-role">
         <application>contract-a2e71-unknown-app</application>
         <permissions/>
        </role>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.createRole(RoleController.java:79)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.createRole(RoleController.java:79)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.createRole(RoleController.java:79)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 20
    request:
      line: GET /application/contract-a2e71-unknown-app/role/contract-a2e71-unknown-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.getRole(RoleController.java:63)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.getRole(RoleController.java:63)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.getRole(RoleController.java:63)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 21
    request:
      line: PUT /application/contract-a2e71-unknown-app/role/contract-a2e71-unknown-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <role xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-role">
         <application>contract-a2e71-unknown-app</application>
         <permissions/>
        </role>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.updateRole(RoleController.java:93)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.updateRole(RoleController.java:93)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.updateRole(RoleController.java:93)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 22
    request:
      line: GET /application/contract-a2e71-unknown-app/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.PermissionController.listPermissions(PermissionController.java:45)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.PermissionController.listPermissions(PermissionController.java:45)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.PermissionController.listPermissions(PermissionController.java:45)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 23
    request:
      line: POST /application/contract-a2e71-unknown-app/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-new-permission"/>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.PermissionController.createPermission(PermissionController.java:80)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.PermissionController.createPermission(PermissionController.java:80)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.PermissionController.createPermission(PermissionController.java:80)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 24
    request:
      line: GET /application/contract-a2e71-unknown-app/permission/contract-a2e71-unknown-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.PermissionController.getPermission(PermissionController.java:63)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.PermissionController.getPermission(PermissionController.java:63)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.PermissionController.getPermission(PermissionController.java:63)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 25
    request:
      line: PUT /application/contract-a2e71-unknown-app/permission/contract-a2e71-unknown-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <permission xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-permission"/>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PermissionController.updatePermission(PermissionController.java:105)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PermissionController.updatePermission(PermissionController.java:105)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.PermissionController.updatePermission(PermissionController.java:105)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 26
    request:
      line: GET /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SiteController.listSites(SiteController.java:64)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SiteController.listSites(SiteController.java:64)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.SiteController.listSites(SiteController.java:64)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 27
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-new-site">
         <host>host-1de33ff6.invalid</host>
         <domain>http://127.30.228.64:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.createSite(SiteController.java:135)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.createSite(SiteController.java:135)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.createSite(SiteController.java:135)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 28
    request:
      line: GET /site/contract-a2e71-unknown-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.getSite(SiteController.java:76)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.getSite(SiteController.java:76)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.getSite(SiteController.java:76)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 29
    request:
      line: PUT /site/contract-a2e71-unknown-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-site">
         <host>host-8942160f.invalid</host>
         <domain>http://127.138.67.23:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.updateSite(SiteController.java:146)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.updateSite(SiteController.java:146)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.updateSite(SiteController.java:146)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 30
    request:
      line: PUT /site/contract-a2e71-unknown-site/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.reloadSite(SiteController.java:102)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.reloadSite(SiteController.java:102)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.reloadSite(SiteController.java:102)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 31
    request:
      line: GET /site/contract-a2e71-unknown-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.listProperties(SitePropertyController.java:43)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.listProperties(SitePropertyController.java:43)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.listProperties(SitePropertyController.java:43)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 32
    request:
      line: POST /site/contract-a2e71-unknown-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.createProperty(SitePropertyController.java:122)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.createProperty(SitePropertyController.java:122)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.createProperty(SitePropertyController.java:122)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 33
    request:
      line: GET /site/contract-a2e71-unknown-site/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.getProperty(SitePropertyController.java:112)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.getProperty(SitePropertyController.java:112)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.getProperty(SitePropertyController.java:112)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 34
    request:
      line: PUT /site/contract-a2e71-unknown-site/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.updateProperty(SitePropertyController.java:132)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.updateProperty(SitePropertyController.java:132)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.updateProperty(SitePropertyController.java:132)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 35
    request:
      line: GET /site/contract-a2e71-unknown-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 31
  - step: 36
    request:
      line: POST /site/contract-a2e71-unknown-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <properties xmlns="http://www.appng.org/schema/appngizer">
         <property name="contract-a2e71-new-properties">
          <value>other</value>
          <defaultValue>default</defaultValue>
         </property>
        </properties>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.createProperties(SitePropertyController.java:83)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.createProperties(SitePropertyController.java:83)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.createProperties(SitePropertyController.java:83)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 37
    request:
      line: PUT /site/contract-a2e71-unknown-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <properties xmlns="http://www.appng.org/schema/appngizer">
         <property name="contract-a2e71-unknown-property">
          <value>other</value>
          <defaultValue>default</defaultValue>
         </property>
        </properties>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.updateProperties(SitePropertyController.java:53)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.updateProperties(SitePropertyController.java:53)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.updateProperties(SitePropertyController.java:53)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 38
    request:
      line: GET /site/contract-a2e71-unknown-site/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.DatabaseController.getDatabaseConnections(DatabaseController.java:100)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.DatabaseController.getDatabaseConnections(DatabaseController.java:100)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.DatabaseController.getDatabaseConnections(DatabaseController.java:100)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 39
    request:
      line: GET /site/contract-a2e71-unknown-site/database/999999
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.DatabaseController.getDatabaseConnection(DatabaseController.java:169)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.DatabaseController.getDatabaseConnection(DatabaseController.java:169)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.DatabaseController.getDatabaseConnection(DatabaseController.java:169)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 40
    request:
      line: PUT /site/contract-a2e71-unknown-site/database/999999
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer">
         <type>HSQL</type>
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
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.DatabaseController.updateDatabaseConnection(DatabaseController.java:187)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.DatabaseController.updateDatabaseConnection(DatabaseController.java:187)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.DatabaseController.updateDatabaseConnection(DatabaseController.java:187)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 41
    request:
      line: GET /site/contract-a2e71-unknown-site/application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.listApplications(SiteApplicationController.java:56)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.listApplications(SiteApplicationController.java:56)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.listApplications(SiteApplicationController.java:56)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 42
    request:
      line: GET /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.getApplication(SiteApplicationController.java:75)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.getApplication(SiteApplicationController.java:75)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.getApplication(SiteApplicationController.java:75)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 43
    request:
      line: POST /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.activateApplication(SiteApplicationController.java:139)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.activateApplication(SiteApplicationController.java:139)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.activateApplication(SiteApplicationController.java:139)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 44
    request:
      line: GET /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.listProperties(SiteApplicationPropertyController.java:41)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.listProperties(SiteApplicationPropertyController.java:41)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.listProperties(SiteApplicationPropertyController.java:41)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 45
    request:
      line: POST /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-new-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.createProperty(SiteApplicationPropertyController.java:69)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.createProperty(SiteApplicationPropertyController.java:69)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.createProperty(SiteApplicationPropertyController.java:69)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 46
    request:
      line: GET /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.getProperty(SiteApplicationPropertyController.java:55)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.getProperty(SiteApplicationPropertyController.java:55)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.getProperty(SiteApplicationPropertyController.java:55)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 47
    request:
      line: PUT /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-property">
         <value>other</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.updateProperty(SiteApplicationPropertyController.java:83)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.updateProperty(SiteApplicationPropertyController.java:83)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.updateProperty(SiteApplicationPropertyController.java:83)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 48
    request:
      line: GET /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.DatabaseController.getDatabaseConnectionForApplication(DatabaseController.java:127)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.DatabaseController.getDatabaseConnectionForApplication(DatabaseController.java:127)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.DatabaseController.getDatabaseConnectionForApplication(DatabaseController.java:127)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 49
    request:
      line: PUT /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer">
         <type>HSQL</type>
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
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.DatabaseController.updateDatabaseConnectionforApplication(DatabaseController.java:152)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.DatabaseController.updateDatabaseConnectionforApplication(DatabaseController.java:152)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.DatabaseController.updateDatabaseConnectionforApplication(DatabaseController.java:152)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 50
    request:
      line: GET /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app/grants
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteApplication(ControllerBase.java:105)\n\torg.appng.appngizer.controller.SiteApplicationController.getGrantsForApplication(SiteApplicationController.java:116)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteApplication(ControllerBase.java:105)\n\torg.appng.appngizer.controller.SiteApplicationController.getGrantsForApplication(SiteApplicationController.java:116)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteApplication(ControllerBase.java:105)\n\torg.appng.appngizer.controller.SiteApplicationController.getGrantsForApplication(SiteApplicationController.java:116)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 51
    request:
      line: PUT /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app/grants
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <grants xmlns="http://www.appng.org/schema/appngizer"/>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteApplication(ControllerBase.java:105)\n\torg.appng.appngizer.controller.SiteApplicationController.grantApplicationForSites(SiteApplicationController.java:99)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteApplication(ControllerBase.java:105)\n\torg.appng.appngizer.controller.SiteApplicationController.grantApplicationForSites(SiteApplicationController.java:99)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteApplication(ControllerBase.java:105)\n\torg.appng.appngizer.controller.SiteApplicationController.grantApplicationForSites(SiteApplicationController.java:99)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 52
    request:
      line: GET /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.listRepositories(RepositoryController.java:71)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.listRepositories(RepositoryController.java:71)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RepositoryController.listRepositories(RepositoryController.java:71)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 53
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-new-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.createRepository(RepositoryController.java:195)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.createRepository(RepositoryController.java:195)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RepositoryController.createRepository(RepositoryController.java:195)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 54
    request:
      line: GET /repository/contract-a2e71-unknown-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.getRepository(RepositoryController.java:81)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.getRepository(RepositoryController.java:81)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RepositoryController.getRepository(RepositoryController.java:81)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 55
    request:
      line: PUT /repository/contract-a2e71-unknown-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.updateRepository(RepositoryController.java:216)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.updateRepository(RepositoryController.java:216)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RepositoryController.updateRepository(RepositoryController.java:216)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 56
    request:
      line: PUT /repository/contract-a2e71-unknown-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-package">
         <displayName>contract-a2e71-unknown-package</displayName>
         <version>9.9.9</version>
         <timestamp>20991231-2359</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.installPackage(RepositoryController.java:240)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.installPackage(RepositoryController.java:240)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RepositoryController.installPackage(RepositoryController.java:240)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 57
    request:
      line: POST /repository/contract-a2e71-unknown-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWEyZTcxLW5ldy1wYWNrYWdlLTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVu
        dC1UeXBlOiBhcHBsaWNhdGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVC280XRnwEAAJ8BAAAPAAAAYXBwbGljYXRpb24ueG1sPGFw
        cGxpY2F0aW9uIHhtbG5zPSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmNvbnRyYWN0LWEy
        ZTcxLW5ldy1wYWNrYWdlPC9uYW1lPjxkaXNwbGF5LW5hbWU+QXBwbGljYXRpb24gY29udHJhY3QtYTJlNzEtbmV3LXBhY2thZ2U8
        L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3Jp
        cHRpb24+SXQgZG9lcyBub3RoaW5nLjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1w
        PjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVy
        bWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnht
        bDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRw
        Oi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmlu
        Z2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3By
        aW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAAIVC280XRnwEAAJ8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54
        bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAADMAQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAOMC
        AAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.uploadPackage(RepositoryController.java:267)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.uploadPackage(RepositoryController.java:267)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RepositoryController.uploadPackage(RepositoryController.java:267)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 58
    request:
      line: GET /repository/contract-a2e71-unknown-repository/contract-a2e71-unknown-package
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.getRepositoryPackages(RepositoryController.java:108)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.getRepositoryPackages(RepositoryController.java:108)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RepositoryController.getRepositoryPackages(RepositoryController.java:108)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 59
    request:
      line: GET /repository/contract-a2e71-unknown-repository/contract-a2e71-unknown-package/9.9.9/20991231-2359
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.getRepositoryPackage(RepositoryController.java:147)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.getRepositoryPackage(RepositoryController.java:147)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RepositoryController.getRepositoryPackage(RepositoryController.java:147)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 60
    request:
      line: GET /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.GroupController.listGroups(GroupController.java:47)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.GroupController.listGroups(GroupController.java:47)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.GroupController.listGroups(GroupController.java:47)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 61
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-new-group">
         <description>A group</description>
        </group>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.GroupController.createGroup(GroupController.java:76)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.GroupController.createGroup(GroupController.java:76)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.GroupController.createGroup(GroupController.java:76)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 62
    request:
      line: GET /group/contract-a2e71-unknown-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.GroupController.getGroup(GroupController.java:57)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.GroupController.getGroup(GroupController.java:57)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.GroupController.getGroup(GroupController.java:57)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 63
    request:
      line: PUT /group/contract-a2e71-unknown-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-group">
         <description>A group</description>
        </group>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.GroupController.updateGroup(GroupController.java:96)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.GroupController.updateGroup(GroupController.java:96)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.GroupController.updateGroup(GroupController.java:96)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 64
    request:
      line: GET /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SubjectController.listSubjects(SubjectController.java:52)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SubjectController.listSubjects(SubjectController.java:52)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.SubjectController.listSubjects(SubjectController.java:52)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 65
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-new-subject">
         <realName>A Subject</realName>
         <email>user-ac7b3695@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SubjectController.createSubject(SubjectController.java:87)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SubjectController.createSubject(SubjectController.java:87)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.SubjectController.createSubject(SubjectController.java:87)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 66
    request:
      line: GET /subject/contract-a2e71-unknown-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SubjectController.getSubject(SubjectController.java:62)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SubjectController.getSubject(SubjectController.java:62)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.SubjectController.getSubject(SubjectController.java:62)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 67
    request:
      line: PUT /subject/contract-a2e71-unknown-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-a2e71-unknown-subject">
         <realName>A Subject</realName>
         <email>user-607cc731@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SubjectController.updateSubject(SubjectController.java:102)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SubjectController.updateSubject(SubjectController.java:102)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.SubjectController.updateSubject(SubjectController.java:102)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 68
    request:
      line: DELETE /subject/contract-a2e71-unknown-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SubjectController.deleteSubject(SubjectController.java:155)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.SubjectController.deleteSubject(SubjectController.java:155)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.SubjectController.deleteSubject(SubjectController.java:155)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 69
    request:
      line: DELETE /group/contract-a2e71-unknown-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.GroupController.deleteGroup(GroupController.java:131)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.GroupController.deleteGroup(GroupController.java:131)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.GroupController.deleteGroup(GroupController.java:131)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 70
    request:
      line: DELETE /repository/contract-a2e71-unknown-repository/contract-a2e71-unknown-package/9.9.9/20991231-2359
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.deleteRepositoryPackage(RepositoryController.java:169)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.deleteRepositoryPackage(RepositoryController.java:169)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RepositoryController.deleteRepositoryPackage(RepositoryController.java:169)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 71
    request:
      line: DELETE /repository/contract-a2e71-unknown-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.deleteRepository(RepositoryController.java:313)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RepositoryController.deleteRepository(RepositoryController.java:313)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RepositoryController.deleteRepository(RepositoryController.java:313)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 72
    request:
      line: DELETE /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.deleteProperty(SiteApplicationPropertyController.java:97)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.deleteProperty(SiteApplicationPropertyController.java:97)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationPropertyController.deleteProperty(SiteApplicationPropertyController.java:97)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 73
    request:
      line: DELETE /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.deactivateApplication(SiteApplicationController.java:161)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.deactivateApplication(SiteApplicationController.java:161)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteApplicationController.deactivateApplication(SiteApplicationController.java:161)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 74
    request:
      line: DELETE /site/contract-a2e71-unknown-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <properties xmlns="http://www.appng.org/schema/appngizer">
         <property name="contract-a2e71-unknown-property">
          <value>other</value>
          <defaultValue>default</defaultValue>
         </property>
        </properties>
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.deleteProperties(SitePropertyController.java:98)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.deleteProperties(SitePropertyController.java:98)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.deleteProperties(SitePropertyController.java:98)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 75
    request:
      line: DELETE /site/contract-a2e71-unknown-site/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.deleteProperty(SitePropertyController.java:142)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.deleteProperty(SitePropertyController.java:142)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SitePropertyController.deleteProperty(SitePropertyController.java:142)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 76
    request:
      line: DELETE /site/contract-a2e71-unknown-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.deleteSite(SiteController.java:161)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.deleteSite(SiteController.java:161)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getSiteByName(ControllerBase.java:101)\n\torg.appng.appngizer.controller.SiteController.deleteSite(SiteController.java:161)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 77
    request:
      line: DELETE /application/contract-a2e71-unknown-app/permission/contract-a2e71-unknown-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PermissionController.deletePermission(PermissionController.java:123)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PermissionController.deletePermission(PermissionController.java:123)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.PermissionController.deletePermission(PermissionController.java:123)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 78
    request:
      line: DELETE /application/contract-a2e71-unknown-app/role/contract-a2e71-unknown-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.deleteRole(RoleController.java:121)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.deleteRole(RoleController.java:121)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.RoleController.getApplicationRole(RoleController.java:132)\n\torg.appng.appngizer.controller.RoleController.deleteRole(RoleController.java:121)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 79
    request:
      line: DELETE /application/contract-a2e71-unknown-app/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.deleteProperty(ApplicationController.java:130)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.deleteProperty(ApplicationController.java:130)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.deleteProperty(ApplicationController.java:130)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 80
    request:
      line: DELETE /application/contract-a2e71-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.deleteApplication(ApplicationController.java:94)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.deleteApplication(ApplicationController.java:94)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.ControllerBase.getApplicationByName(ControllerBase.java:97)\n\torg.appng.appngizer.controller.ApplicationController.deleteApplication(ApplicationController.java:94)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 81
    request:
      line: DELETE /platform/property/contract-a2e71-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 500
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: "<!doctype html><html lang=\"en\"><head><title>HTTP Status 500 – Internal Server Error</title><style type=\"text/css\">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 500 – Internal Server Error</h1><hr class=\"line\" /><p><b>Type</b> Exception Report</p><p><b>Message</b> Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection</p><p><b>Description</b> The server encountered an unexpected condition that prevented it from fulfilling the request.</p><p><b>Exception</b></p><pre>org.springframework.web.util.NestedServletException: Request processing failed; nested exception is org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n</pre><p><b>Root Cause</b></p><pre>org.springframework.transaction.CannotCreateTransactionException: Could not open JPA EntityManager for transaction; nested exception is org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.deleteProperty(PropertyBase.java:89)\n\torg.appng.appngizer.controller.PlatformPropertyController.deleteProperty(PlatformPropertyController.java:58)\n</pre><p><b>Root Cause</b></p><pre>org.hibernate.exception.JDBCConnectionException: Unable to acquire JDBC Connection\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.deleteProperty(PropertyBase.java:89)\n\torg.appng.appngizer.controller.PlatformPropertyController.deleteProperty(PlatformPropertyController.java:58)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: appNGizer Root Connection - Connection is not available, request timed out after 0 ms.\n\torg.appng.appngizer.controller.PropertyBase.getProperty(PropertyBase.java:84)\n\torg.appng.appngizer.controller.PropertyBase.deleteProperty(PropertyBase.java:89)\n\torg.appng.appngizer.controller.PlatformPropertyController.deleteProperty(PlatformPropertyController.java:58)\n</pre><p><b>Root Cause</b></p><pre>java.sql.SQLTransientConnectionException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Root Cause</b></p><pre>org.hsqldb.HsqlException: connection exception: connection failure: java.io.IOException: connection lost\n</pre><p><b>Note</b> The full stack trace of the root cause is available in the server logs.</p><hr class=\"line\" /><h3>Apache Tomcat/9.0.117</h3></body></html>"
  - step: 82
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
  - step: 83
    request:
      line: DELETE /subject/contract-a2e71-new-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 84
    request:
      line: DELETE /group/contract-a2e71-new-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 85
    request:
      line: DELETE /repository/contract-a2e71-unknown-repository/contract-a2e71-new-package/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 86
    request:
      line: DELETE /application/contract-a2e71-unknown-package/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 87
    request:
      line: DELETE /repository/contract-a2e71-new-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 88
    request:
      line: DELETE /site/contract-a2e71-unknown-site/application/contract-a2e71-unknown-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 89
    request:
      line: DELETE /site/contract-a2e71-new-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 90
    request:
      line: DELETE /platform/property/contract-a2e71-new-property/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
