formatVersion: 1
scenario: operations that came later are absent before their release
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-repository" self="http://appng.invalid/appNGizer/repository/contract-44480-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-44480-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-44480-repository/upload"/>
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
      line: POST /repository/contract-44480-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTQ0NDgwLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQi7xQS/8CAAD/AgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC00NDQ4MC1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC00NDQ4MC1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzPjxyb2xlPjxuYW1lPmNvbnRyYWN0LTQ0NDgwLXJv
        bGU8L25hbWU+PGRlc2NyaXB0aW9uPlJvbGUgY29udHJhY3QtNDQ0ODAtcm9sZTwvZGVzY3JpcHRpb24+PHBlcm1pc3Npb24gaWQ9
        ImNvbnRyYWN0LTQ0NDgwLXBlcm1pc3Npb24iLz48L3JvbGU+PC9yb2xlcz48cGVybWlzc2lvbnM+PHBlcm1pc3Npb24gaWQ9ImNv
        bnRyYWN0LTQ0NDgwLXBlcm1pc3Npb24iPlBlcm1pc3Npb24gY29udHJhY3QtNDQ0ODAtcGVybWlzc2lvbjwvcGVybWlzc2lvbj48
        L3Blcm1pc3Npb25zPjxwcm9wZXJ0aWVzPjxwcm9wZXJ0eSBpZD0iY29udHJhY3QtNDQ0ODAtcHJvcGVydHkiIGRlc2NyaXB0aW9u
        PSJQcm9wZXJ0eSBjb250cmFjdC00NDQ4MC1wcm9wZXJ0eSI+ZGVmYXVsdDwvcHJvcGVydHk+PC9wcm9wZXJ0aWVzPjwvYXBwbGlj
        YXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmlu
        Z2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWlu
        c3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0
        cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQAFAAAAAAAAAAh
        UIu8UEv/AgAA/wIAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJ
        AAAAAAAAAAAAAAAAACwDAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAQwQAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJvdW5kYXJ5
        LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-app" self="http://appng.invalid/appNGizer/repository/contract-44480-repository/contract-44480-app/1.0.0/20200101-1200">
         <displayName>Application contract-44480-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-44480-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-app">
         <displayName>contract-44480-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-app" self="http://appng.invalid/appNGizer/repository/contract-44480-repository/contract-44480-app/1.0.0/20200101-1200">
         <displayName>Application contract-44480-app</displayName>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-site">
         <host>host-a5de0ec1.invalid</host>
         <domain>http://127.166.223.15:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-site" self="http://appng.invalid/appNGizer/site/contract-44480-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-44480-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-44480-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-44480-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-44480-site/reload"/>
         </links>
         <host>host-a5de0ec1.invalid</host>
         <domain>http://127.166.223.15:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/contract-44480-site/application/contract-44480-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-44480-site/application/contract-44480-app
  - step: 6
    request:
      line: POST /repository/contract-44480-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTQ0NDgwLWFwcDItMS4wLjAtMjAyMDAxMDEtMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhUNgjuHyRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtNDQ0ODAtYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LTQ0NDgwLWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVDYI7h8kQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-app2" self="http://appng.invalid/appNGizer/repository/contract-44480-repository/contract-44480-app2/1.0.0/20200101-1200">
         <displayName>Application contract-44480-app2</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 7
    request:
      line: POST /repository/contract-44480-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTQ0NDgwLWFwcDItMS4xLjAtMjAyMDAyMDItMTIwMC56aXAiDQpDb250ZW50LVR5cGU6
        IGFwcGxpY2F0aW9uL3ppcA0KDQpQSwMEFAAAAAAAAAAhULgBiQyRAQAAkQEAAA8AAABhcHBsaWNhdGlvbi54bWw8YXBwbGljYXRp
        b24geG1sbnM9Imh0dHA6Ly93d3cuYXBwbmcub3JnL3NjaGVtYS9hcHBsaWNhdGlvbiI+PG5hbWU+Y29udHJhY3QtNDQ0ODAtYXBw
        MjwvbmFtZT48ZGlzcGxheS1uYW1lPkFwcGxpY2F0aW9uIGNvbnRyYWN0LTQ0NDgwLWFwcDI8L2Rpc3BsYXktbmFtZT48ZGVzY3Jp
        cHRpb24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5n
        LjwvbG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVz
        dGFtcD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVz
        Lz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDov
        L3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hN
        TFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1h
        L2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIU
        ABQAAAAAAAAAIVC4AYkMkQEAAJEBAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCc
        nPAAAADwAAAACQAAAAAAAAAAAAAAAAC+AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANUCAAAAAA0KLS1hcHBuZy1jb250cmFj
        dC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-app2" self="http://appng.invalid/appNGizer/repository/contract-44480-repository/contract-44480-app2/1.1.0/20200202-1200">
         <displayName>Application contract-44480-app2</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 8
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-property" self="http://appng.invalid/appNGizer/platform/property/contract-44480-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 9
    request:
      line: POST /site/contract-44480-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-property" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/contract-44480-property">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 10
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-group" self="http://appng.invalid/appNGizer/group/contract-44480-group">
         <description>A group</description>
         <roles/>
        </group>
  - step: 11
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-subject">
         <realName>A Subject</realName>
         <email>user-1b658b37@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
        </subject>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="contract-44480-subject" self="http://appng.invalid/appNGizer/subject/contract-44480-subject">
         <realName>A Subject</realName>
         <email>user-1b658b37@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups/>
        </subject>
  - step: 12
    request:
      line: GET /platform/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="1" self="http://appng.invalid/appNGizer/platform/database">
         <links>
          <link name="initialize" self="http://appng.invalid/appNGizer/platform/database/initialize"/>
         </links>
         <type>HSQL</type>
         <user>sa</user>
         <password>{{server-hash-1}}</password>
         <dbVersion>HSQL Database Engine 2.5.0</dbVersion>
         <driver>org.hsqldb.jdbc.JDBCDriver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <managed>false</managed>
         <versions>
          <version version="4.2.1" state="Success" description="change subject name length" checksum="-1403960313" installed="2000-01-01T00:00:00Z"/>
          <version version="4.2" state="Success" description="add subject columns" checksum="-1022623583" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.2" state="Success" description="add property type" checksum="-1851785451" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.1" state="Success" description="add site reload count" checksum="1311349447" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.0" state="Success" description="change caching properties" checksum="1292263725" installed="2000-01-01T00:00:00Z"/>
          <version version="4.0.0" state="Success" description="add job execution record" checksum="1364852815" installed="2000-01-01T00:00:00Z"/>
          <version version="2.0.0" state="Success" description="add platform event" checksum="1137969222" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.2" state="Success" description="add repository accepted certs" checksum="1710103480" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.1" state="Success" description="add global admin role" checksum="1230735742" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.0" state="Success" description="add type to template" checksum="727633006" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.3" state="Success" description="set resource bytes not null" checksum="-652001277" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.2" state="Success" description="add repository digest" checksum="-222577107" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.1" state="Success" description="add repository strict" checksum="-780205616" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2" state="Success" description="add template" checksum="1088238598" installed="2000-01-01T00:00:00Z"/>
          <version version="1.1" state="Success" description="Quartz initial setup" checksum="1129524243" installed="2000-01-01T00:00:00Z"/>
          <version version="1.0" state="Success" description="appNG initial setup" checksum="1411118267" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
  - step: 13
    request:
      line: PUT /platform/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <database xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/database" id="1">
         <links>
          <link self="http://appng.invalid/appNGizer/platform/database/initialize" name="initialize"/>
         </links>
         <type>HSQL</type>
         <user>sa</user>
         <password>{{server-hash-1}}</password>
         <dbVersion>HSQL Database Engine 2.5.0</dbVersion>
         <driver>org.hsqldb.jdbc.JDBCDriver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <managed>false</managed>
         <versions>
          <version version="4.2.1" state="Success" description="change subject name length" checksum="-1403960313" installed="2000-01-01T00:00:00Z"/>
          <version version="4.2" state="Success" description="add subject columns" checksum="-1022623583" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.2" state="Success" description="add property type" checksum="-1851785451" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.1" state="Success" description="add site reload count" checksum="1311349447" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.0" state="Success" description="change caching properties" checksum="1292263725" installed="2000-01-01T00:00:00Z"/>
          <version version="4.0.0" state="Success" description="add job execution record" checksum="1364852815" installed="2000-01-01T00:00:00Z"/>
          <version version="2.0.0" state="Success" description="add platform event" checksum="1137969222" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.2" state="Success" description="add repository accepted certs" checksum="1710103480" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.1" state="Success" description="add global admin role" checksum="1230735742" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.0" state="Success" description="add type to template" checksum="727633006" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.3" state="Success" description="set resource bytes not null" checksum="-652001277" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.2" state="Success" description="add repository digest" checksum="-222577107" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.1" state="Success" description="add repository strict" checksum="-780205616" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2" state="Success" description="add template" checksum="1088238598" installed="2000-01-01T00:00:00Z"/>
          <version version="1.1" state="Success" description="Quartz initial setup" checksum="1129524243" installed="2000-01-01T00:00:00Z"/>
          <version version="1.0" state="Success" description="appNG initial setup" checksum="1411118267" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 12
  - step: 14
    request:
      line: GET /site/contract-44480-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<properties xmlns=\"http://www.appng.org/schema/appngizer\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property\">\n <property name=\"DatasourceConfigurer\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/DatasourceConfigurer\">\n  <value>org.appng.core.repository.config.HikariCPConfigurer</value>\n  <defaultValue>org.appng.core.repository.config.HikariCPConfigurer</defaultValue>\n  <description>The fully qualified name of a class implementing org.appng.core.repository.config.DatasourceConfigurer, which is responsible for JDBC connection-pooling. Supported are 'org.appng.core.repository.config.HikariCPConfigurer' and 'org.appng.core.repository.config.TomcatJdbcConfigurer'</description>\n </property>\n <property name=\"allowSkipRender\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/allowSkipRender\">\n  <value>false</value>\n  <defaultValue>false</defaultValue>\n  <description>Allow skipping of the render phase using render=false for the manager GUI or the XSLT based rendering of taglets.</description>\n </property>\n <property name=\"appendTabId\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/appendTabId\">\n  <value>false</value>\n  <defaultValue>false</defaultValue>\n  <description>If set to true, the name of the currently selected tab is being appended to the URL as a get-parameter. Addresses the issue that IE loses the anchor on a redirect.</description>\n </property>\n <property name=\"assetsDir\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/assetsDir\">\n  <value>/assets</value>\n  <defaultValue>/assets</defaultValue>\n  <description>A semicolon-separated list of folder-names (relative to 'wwwDir') containing static resources such as images or pdfs</description>\n </property>\n <property name=\"authApplication\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/authApplication\">\n  <value>appng-authentication</value>\n  <defaultValue>appng-authentication</defaultValue>\n  <description>The name of the application which is responsible for the authentication</description>\n </property>\n <property name=\"authLoginPage\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/authLoginPage\">\n  <value>webform</value>\n  <defaultValue>webform</defaultValue>\n  <description>The names of the login-pages (comma-separated) within the application defined in 'authApplication'. The number of comma-separated pages must be the same as in 'authLoginRef', because 'authLoginRef[n]' refers to 'authLoginPage[n]'!</description>\n </property>\n <property name=\"authLoginRef\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/authLoginRef\">\n  <value>webform</value>\n  <defaultValue>webform</defaultValue>\n  <description>The action names (comma-separated) for the pages defined in 'authLoginPage'. The number of comma-separated names must be the same as in 'authLoginPage', because 'authLoginRef[n]' refers to 'authLoginPage[n]'!</description>\n </property>\n <property name=\"authLogoutActionName\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/authLogoutActionName\">\n  <value>action</value>\n  <defaultValue>action</defaultValue>\n  <description>The name for the parameter defining the action on the logout-page</description>\n </property>\n <property name=\"authLogoutActionValue\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/authLogoutActionValue\">\n  <value>logout</value>\n  <defaultValue>logout</defaultValue>\n  <description>The value for the parameter defining the action on the logout-page</description>\n </property>\n <property name=\"authLogoutPage\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/authLogoutPage\">\n  <value>webform</value>\n  <defaultValue>webform</defaultValue>\n  <description>The name of the logout-page within the application defined in 'authApplication'</description>\n </property>\n <property name=\"authLogoutRef\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/authLogoutRef\">\n  <value>webform/logout</value>\n  <defaultValue>webform/logout</defaultValue>\n  <description>The reference-path for the logout-action</description>\n </property>\n <property name=\"cacheClearOnShutdown\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheClearOnShutdown\">\n  <value>true</value>\n  <defaultValue>true</defaultValue>\n  <description>Whether or not the cache is cleared on a site shutdown/reload</description>\n </property>\n <property name=\"cacheEnabled\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheEnabled\">\n  <value>false</value>\n  <defaultValue>false</defaultValue>\n  <description>Set to true to enable caching for this site</description>\n </property>\n <property clob=\"true\" name=\"cacheExceptions\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheExceptions\">\n  <value><![CDATA[/manager\r\n/health]]></value>\n  <description>URL path prefixes which are never cached. Contains one prefix per line (multiline value).</description>\n </property>\n <property name=\"cacheStatistics\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheStatistics\">\n  <value>false</value>\n  <defaultValue>false</defaultValue>\n  <description>Set to true to enable cache statistics</description>\n </property>\n <property name=\"cacheTimeToLive\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheTimeToLive\">\n  <value>1800</value>\n  <defaultValue>1800</defaultValue>\n  <description>The default TTL for a cache entry in seconds, if there's no matching path defined in 'cacheTimeouts'.</description>\n </property>\n <property clob=\"true\" name=\"cacheTimeouts\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheTimeouts\">\n  <value></value>\n  <description>The cache timeouts as a multiline property, key=value</description>\n </property>\n <property name=\"cacheTimeoutsAntStyle\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheTimeoutsAntStyle\">\n  <value>true</value>\n  <defaultValue>true</defaultValue>\n  <description>Use Ant-style path matching for 'cacheTimeouts'?</description>\n </property>\n <property name=\"contract-44480-property\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/contract-44480-property\">\n  <value>value</value>\n  <defaultValue>default</defaultValue>\n </property>\n <property name=\"csrfProtectedMethods\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/csrfProtectedMethods\">\n  <value>POST,PUT</value>\n  <defaultValue>POST,PUT</defaultValue>\n  <description>a comma-separated list of HTTP-methods to enable CSRF protection for</description>\n </property>\n <property name=\"csrfProtectedPaths\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/csrfProtectedPaths\">\n  <value>/manager</value>\n  <defaultValue>/manager</defaultValue>\n  <description>a comma-separated list of path-prefixes to enable CSRF protection for</description>\n </property>\n <property name=\"csrfProtectionEnabled\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/csrfProtectionEnabled\">\n  <value>false</value>\n  <defaultValue>false</defaultValue>\n  <description>Set to true to enable CSRF-protection for this site</description>\n </property>\n <property name=\"defaultApplication\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/defaultApplication\">\n  <value>appng-manager</value>\n  <defaultValue>appng-manager</defaultValue>\n  <description>The application to be called after a successful login</description>\n </property>\n <property name=\"defaultPage\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/defaultPage\">\n  <value>index</value>\n  <defaultValue>index</defaultValue>\n  <description>The name of the default-page (without extension) relative to one of the directories defined in 'documentDir'</description>\n </property>\n <property name=\"defaultPageSize\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/defaultPageSize\">\n  <value>25</value>\n  <defaultValue>25</defaultValue>\n  <description>The default page size (items per page)</description>\n </property>\n <property name=\"documentDir\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/documentDir\">\n  <value>/de</value>\n  <defaultValue>/de</defaultValue>\n  <description>A semicolon-separated list of folder-names (relative to 'wwwDir') containing JSP-files and static resources</description>\n </property>\n <property name=\"encoding\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/encoding\">\n  <value>UTF-8</value>\n  <defaultValue>UTF-8</defaultValue>\n  <description>The encoding for file-resources</description>\n </property>\n <property name=\"enforcePrimaryDomain\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/enforcePrimaryDomain\">\n  <value>false</value>\n  <defaultValue>false</defaultValue>\n  <description>Set to true to enforce the protocol used by the site (http or https)</description>\n </property>\n <property name=\"errorPage\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/errorPage\">\n  <value>error</value>\n  <defaultValue>error</defaultValue>\n  <description>The name of the default error-page (without extension) relative to 'wwwDir'</description>\n </property>\n <property name=\"errorPages\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/errorPages\">\n  <value>/de=fehler|/en=error</value>\n  <defaultValue>/de=fehler|/en=error</defaultValue>\n  <description>The name of the error-page per document-directory (see 'documentDir'), multiple entries separated by a pipe (|)</description>\n </property>\n <property name=\"host\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/host\">\n  <value>host-a5de0ec1.invalid</value>\n  <defaultValue>host-a5de0ec1.invalid</defaultValue>\n  <description>The host of the site. For convenience only, do not change!</description>\n </property>\n <property name=\"indexConfig\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/indexConfig\">\n  <value>/de;de;GermanAnalyzer|/assets;de;GermanAnalyzer</value>\n  <defaultValue>/de;de;GermanAnalyzer|/assets;de;GermanAnalyzer</defaultValue>\n  <description>For each directory defined in 'documentDir', there can be defined which locale and which Lucene-analyzer to use for indexing.</description>\n </property>\n <property name=\"indexDir\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/indexDir\">\n  <value>/index</value>\n  <defaultValue>/index</defaultValue>\n  <description>The folder containing the Lucene-Index, relative to 'wwwDir'</description>\n </property>\n <property name=\"indexFileSystemQueueSize\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/indexFileSystemQueueSize\">\n  <value>2500</value>\n  <defaultValue>2500</defaultValue>\n  <description>the queue size used per directory when indexing the file system</description>\n </property>\n <property name=\"indexFileTypes\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/indexFileTypes\">\n  <value>jsp,pdf,doc</value>\n  <defaultValue>jsp,pdf,doc</defaultValue>\n  <description>A list of comma-separated file-extensions (without leading dot) which are being indexed</description>\n </property>\n <property name=\"indexQueueSize\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/indexQueueSize\">\n  <value>1000</value>\n  <defaultValue>1000</defaultValue>\n  <description>The queue size used for document indexing</description>\n </property>\n <property name=\"indexTimeout\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/indexTimeout\">\n  <value>5000</value>\n  <defaultValue>5000</defaultValue>\n  <description>The timeout in milliseconds for indexing</description>\n </property>\n <property name=\"jdbcConnectionTimeout\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/jdbcConnectionTimeout\">\n  <value>5000</value>\n  <defaultValue>5000</defaultValue>\n  <description>The maximum number of milliseconds that a client will wait for a connection from the connection pool</description>\n </property>\n <property name=\"jdbcLogPerformance\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/jdbcLogPerformance\">\n  <value>false</value>\n  <defaultValue>false</defaultValue>\n  <description>Set to 'true' to enable JDBC Performance Logger</description>\n </property>\n <property name=\"jdbcMaxLifetime\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/jdbcMaxLifetime\">\n  <value>900000</value>\n  <defaultValue>900000</defaultValue>\n  <description>The maximum lifetime in milliseconds for a connection in the pool.</description>\n </property>\n <property name=\"jdbcValidationTimeout\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/jdbcValidationTimeout\">\n  <value>5000</value>\n  <defaultValue>5000</defaultValue>\n  <description>The maximum number of milliseconds that the connection pool will wait for a connection to be validated as alive.</description>\n </property>\n <property name=\"ldapDisabled\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapDisabled\">\n  <value>false</value>\n  <defaultValue>false</defaultValue>\n  <description>Set to 'true' to disable LDAP authentication</description>\n </property>\n <property name=\"ldapDomain\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapDomain\">\n  <value>EXAMPLE</value>\n  <defaultValue>EXAMPLE</defaultValue>\n  <description>The Domain for the LDAP authentication</description>\n </property>\n <property name=\"ldapGroupBaseDn\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapGroupBaseDn\">\n  <value>OU=Groups,DC=example,DC=com</value>\n  <defaultValue>OU=Groups,DC=example,DC=com</defaultValue>\n  <description>The base-DN for LDAP-groups</description>\n </property>\n <property name=\"ldapHost\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapHost\">\n  <value>ldap(s):&lt;host&gt;:&lt;port&gt;</value>\n  <defaultValue>ldap(s):&lt;host&gt;:&lt;port&gt;</defaultValue>\n  <description>The LDAP host in provider URL format (\"ldap(s)://&lt;host&gt;:&lt;port&gt;\"). Note that you might need to add CA certificates to the truststore of the executing JVM if you enable \"ldaps://\".</description>\n </property>\n <property name=\"ldapIdAttribute\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapIdAttribute\">\n  <value>sAMAccountName</value>\n  <defaultValue>sAMAccountName</defaultValue>\n  <description>The name of the LDAP-attribute containing the user-id used for authentication</description>\n </property>\n <property name=\"ldapPassword\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapPassword\">\n  <value>{{server-password-1}}</value>\n  <defaultValue>{{server-password-1}}</defaultValue>\n  <description>Password of the LDAP service-user</description>\n </property>\n <property name=\"ldapPrincipalScheme\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapPrincipalScheme\">\n  <value>SAM</value>\n  <defaultValue>SAM</defaultValue>\n  <description>How the LDAP principal is built from a given username when logging in. [\"DN\": results in \"${site.ldapIdAttribute}=&lt;username&gt;,${site.ldapUserBaseDn}\" - \"UPN\": results in \"&lt;username&gt;@${site.ldapDomain}\" - \"SAM\": results in \"${site.ldapDomain}\\\\&lt;username&gt;\"]. \"UPN\" and \"SAM\" are ActiveDirectory specific and \"SAM\" is the default to stay backward compatible.</description>\n </property>\n <property name=\"ldapStartTls\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapStartTls\">\n  <value>false</value>\n  <defaultValue>false</defaultValue>\n  <description>Use STARTTLS for the LDAP connection. If you set this to \"true\" the value of ${site.ldapHost} should begin with \"ldap://\" (not \"ldaps://\"), because STARTTLS and LDAP over SSL (which is used when \"ldaps://\" is in place) are mutually exclusive.</description>\n </property>\n <property name=\"ldapUser\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapUser\">\n  <value>serviceUser</value>\n  <defaultValue>serviceUser</defaultValue>\n  <description>The name of the LDAP service-user for general LDAP lookups. If the value is a Distinguished Name (e.g. \"cn=Service User,dc=mycompany,dc=com\") it will be used directly as LDAP principal. Otherwise the principal will be derived according to the value specified for ${site.ldapPrincipalScheme}.</description>\n </property>\n <property name=\"ldapUserBaseDn\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapUserBaseDn\">\n  <value>OU=Users,DC=example,DC=com</value>\n  <defaultValue>OU=Users,DC=example,DC=com</defaultValue>\n  <description>The base-DN which is used to map a plain username to a Distinguished Name, if \"DN\" is used as principal scheme (see property \"ldapPrincipalScheme\").</description>\n </property>\n <property name=\"locale\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/locale\">\n  <value>en</value>\n  <defaultValue>en</defaultValue>\n  <description>The default locale for the site. Use one of java.util.Locale.getAvailableLocales()</description>\n </property>\n <property name=\"mailDisabled\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/mailDisabled\">\n  <value>true</value>\n  <defaultValue>true</defaultValue>\n  <description>Set to 'true' to disable mailing and log the e-mails instead.</description>\n </property>\n <property name=\"mailHost\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/mailHost\">\n  <value>localhost</value>\n  <defaultValue>localhost</defaultValue>\n  <description>The mail-host to use.</description>\n </property>\n <property name=\"mailPort\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/mailPort\">\n  <value>25</value>\n  <defaultValue>25</defaultValue>\n  <description>The mail-port to use</description>\n </property>\n <property name=\"manager-path\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/manager-path\">\n  <value>/manager</value>\n  <defaultValue>/manager</defaultValue>\n  <description>The path-suffix for the appNG-Webapplication</description>\n </property>\n <property name=\"name\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/name\">\n  <value>contract-44480-site</value>\n  <defaultValue>contract-44480-site</defaultValue>\n  <description>The name of the site. For convenience only, do not change!</description>\n </property>\n <property name=\"rewriteConfig\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/rewriteConfig\">\n  <value>/meta/conf/urlrewrite.xml</value>\n  <defaultValue>/meta/conf/urlrewrite.xml</defaultValue>\n  <description>the location of the rewrite rules for UrlRewriteFilter (http://tuckey.org/urlrewrite), relative to 'siteRootDir'.</description>\n </property>\n <property name=\"searchChunkSize\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/searchChunkSize\">\n  <value>20</value>\n  <defaultValue>20</defaultValue>\n  <description>The chunksize (items per page) for the search-tag</description>\n </property>\n <property name=\"searchMaxHits\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/searchMaxHits\">\n  <value>100</value>\n  <defaultValue>100</defaultValue>\n  <description>The maximum number of hits for the search-tag</description>\n </property>\n <property name=\"service-path\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/service-path\">\n  <value>/service</value>\n  <defaultValue>/service</defaultValue>\n  <description>The path-suffix for the services offered by appNG (such as Webservices, SOAP, Actions, Datasources)</description>\n </property>\n <property name=\"serviceOutputFormat\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/serviceOutputFormat\">\n  <value>html</value>\n  <defaultValue>html</defaultValue>\n  <description>The output format to be used when actions/datasources are being called through service URLs</description>\n </property>\n <property name=\"serviceOutputType\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/serviceOutputType\">\n  <value>service</value>\n  <defaultValue>service</defaultValue>\n  <description>The output type to be used when actions/datasources are being called through service URLs</description>\n </property>\n <property name=\"sessionTrackingEnabled\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/sessionTrackingEnabled\">\n  <value>true</value>\n  <defaultValue>true</defaultValue>\n  <description>Track usage of HTTP sessions?</description>\n </property>\n <property name=\"siteRootDir\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/siteRootDir\">\n  <value>/_server_/webapps/ROOT/repository/contract-44480-site</value>\n  <defaultValue>/_server_/webapps/ROOT/repository/contract-44480-site</defaultValue>\n  <description>The absolute path to the sites root-directory</description>\n </property>\n <property name=\"supportReloadFile\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/supportReloadFile\">\n  <value>true</value>\n  <defaultValue>true</defaultValue>\n  <description>If true, a site reload is performed when a file named .reload is created in the site's root directory.</description>\n </property>\n <property name=\"supportedLanguages\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/supportedLanguages\">\n  <value>en, de</value>\n  <defaultValue>en, de</defaultValue>\n  <description>A comma-separated list of the languages supported by the site.</description>\n </property>\n <property name=\"tagPrefix\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/tagPrefix\">\n  <value>appNG</value>\n  <defaultValue>appNG</defaultValue>\n  <description>The prefix used for the appNG JSP-tags.</description>\n </property>\n <property name=\"template\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/template\">\n  <value>appng</value>\n  <defaultValue>appng</defaultValue>\n  <description>The name of the template to use</description>\n </property>\n <property name=\"timeZone\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/timeZone\">\n  <value>UTC</value>\n  <defaultValue>UTC</defaultValue>\n  <description>The default timezone for the site. Use one of java.util.TimeZone.getAvailableIDs().</description>\n </property>\n <property name=\"wwwDir\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/wwwDir\">\n  <value>/www</value>\n  <defaultValue>/www</defaultValue>\n  <description>The name of the folder containing the web-contents, relative to 'repositoryPath' configured at the platform</description>\n </property>\n <property clob=\"true\" name=\"xssExceptions\" self=\"http://appng.invalid/appNGizer/site/contract-44480-site/property/xssExceptions\">\n  <value><![CDATA[# template\n/template\n# appng-manager\n/manager/contract-44480-site/appng-manager\n]]></value>\n  <description>URL path prefixes where XSS protection is omitted. Contains one prefix per line (multiline value). Supports blank lines and comments (#).</description>\n </property>\n</properties>"
  - step: 15
    request:
      line: POST /site/contract-44480-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <properties xmlns="http://www.appng.org/schema/appngizer">
         <property name="contract-44480-new-properties">
          <value>other</value>
          <defaultValue>default</defaultValue>
         </property>
        </properties>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="/site/contract-44480-site/property">
         <property status-code="201" status-message="Created" name="contract-44480-new-properties" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/contract-44480-new-properties">
          <value>other</value>
          <defaultValue>default</defaultValue>
         </property>
        </properties>
  - step: 16
    request:
      line: PUT /site/contract-44480-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <properties xmlns="http://www.appng.org/schema/appngizer">
         <property name="contract-44480-property">
          <value>other</value>
          <defaultValue>default</defaultValue>
         </property>
        </properties>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="/site/contract-44480-site/property">
         <property status-code="200" status-message="OK" name="contract-44480-property" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/contract-44480-property">
          <value>other</value>
          <defaultValue>default</defaultValue>
         </property>
        </properties>
  - step: 17
    request:
      line: DELETE /site/contract-44480-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <properties xmlns="http://www.appng.org/schema/appngizer">
         <property name="contract-44480-property">
          <value>other</value>
          <defaultValue>default</defaultValue>
         </property>
        </properties>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="/site/contract-44480-site/property">
         <property status-code="204" status-message="No Content" name="contract-44480-property"/>
        </properties>
  - step: 18
    request:
      line: GET /site/contract-44480-site/application/contract-44480-app/grants
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <grants xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-44480-site/application/contract-44480-app/grants"/>
  - step: 19
    request:
      line: PUT /site/contract-44480-site/application/contract-44480-app/grants
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: <grants xmlns="http://www.appng.org/schema/appngizer"/>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <grants xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-44480-site/application/contract-44480-app/grants"/>
  - step: 20
    request:
      line: DELETE /repository/contract-44480-repository/contract-44480-app2/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-44480-repository/contract-44480-app2">
         <package name="contract-44480-app2" self="http://appng.invalid/appNGizer/repository/contract-44480-repository/contract-44480-app2/1.1.0/20200202-1200">
          <displayName>Application contract-44480-app2</displayName>
          <version>1.1.0</version>
          <timestamp>20200202-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 21
    request:
      line: DELETE /subject/contract-44480-subject/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 22
    request:
      line: DELETE /group/contract-44480-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 23
    request:
      line: DELETE /platform/property/contract-44480-property/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 24
    request:
      line: DELETE /repository/contract-44480-repository/contract-44480-app2/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 25
    request:
      line: DELETE /site/contract-44480-site/application/contract-44480-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-44480-site/application
  - step: 26
    request:
      line: DELETE /site/contract-44480-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 27
    request:
      line: DELETE /application/contract-44480-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 28
    request:
      line: DELETE /repository/contract-44480-repository/contract-44480-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 29
    request:
      line: DELETE /repository/contract-44480-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
