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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-44480-site/property">
         <property name="DatasourceConfigurer" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/DatasourceConfigurer">
          <value>org.appng.core.repository.config.HikariCPConfigurer</value>
          <defaultValue>org.appng.core.repository.config.HikariCPConfigurer</defaultValue>
          <description>The fully qualified name of a class implementing org.appng.core.repository.config.DatasourceConfigurer, which is responsible for JDBC connection-pooling. Supported are 'org.appng.core.repository.config.HikariCPConfigurer' and 'org.appng.core.repository.config.TomcatJdbcConfigurer'</description>
         </property>
         <property name="allowSkipRender" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/allowSkipRender">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Allow skipping of the render phase using render=false for the manager GUI or the XSLT based rendering of taglets.</description>
         </property>
         <property name="appendTabId" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/appendTabId">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>If set to true, the name of the currently selected tab is being appended to the URL as a get-parameter. Addresses the issue that IE loses the anchor on a redirect.</description>
         </property>
         <property name="assetsDir" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/assetsDir">
          <value>/assets</value>
          <defaultValue>/assets</defaultValue>
          <description>A semicolon-separated list of folder-names (relative to 'wwwDir') containing static resources such as images or pdfs</description>
         </property>
         <property name="authApplication" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/authApplication">
          <value>appng-authentication</value>
          <defaultValue>appng-authentication</defaultValue>
          <description>The name of the application which is responsible for the authentication</description>
         </property>
         <property name="authLoginPage" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/authLoginPage">
          <value>webform</value>
          <defaultValue>webform</defaultValue>
          <description>The names of the login-pages (comma-separated) within the application defined in 'authApplication'. The number of comma-separated pages must be the same as in 'authLoginRef', because 'authLoginRef[n]' refers to 'authLoginPage[n]'!</description>
         </property>
         <property name="authLoginRef" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/authLoginRef">
          <value>webform</value>
          <defaultValue>webform</defaultValue>
          <description>The action names (comma-separated) for the pages defined in 'authLoginPage'. The number of comma-separated names must be the same as in 'authLoginPage', because 'authLoginRef[n]' refers to 'authLoginPage[n]'!</description>
         </property>
         <property name="authLogoutActionName" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/authLogoutActionName">
          <value>action</value>
          <defaultValue>action</defaultValue>
          <description>The name for the parameter defining the action on the logout-page</description>
         </property>
         <property name="authLogoutActionValue" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/authLogoutActionValue">
          <value>logout</value>
          <defaultValue>logout</defaultValue>
          <description>The value for the parameter defining the action on the logout-page</description>
         </property>
         <property name="authLogoutPage" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/authLogoutPage">
          <value>webform</value>
          <defaultValue>webform</defaultValue>
          <description>The name of the logout-page within the application defined in 'authApplication'</description>
         </property>
         <property name="authLogoutRef" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/authLogoutRef">
          <value>webform/logout</value>
          <defaultValue>webform/logout</defaultValue>
          <description>The reference-path for the logout-action</description>
         </property>
         <property name="cacheClearOnShutdown" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheClearOnShutdown">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Whether or not the cache is cleared on a site shutdown/reload</description>
         </property>
         <property name="cacheEnabled" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable caching for this site</description>
         </property>
         <property clob="true" name="cacheExceptions" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheExceptions">
          <value>/manager</value>
          <description>URL path prefixes which are never cached. Contains one prefix per line (multiline value).</description>
         </property>
         <property name="cacheStatistics" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheStatistics">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable cache statistics</description>
         </property>
         <property name="cacheTimeToLive" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheTimeToLive">
          <value>1800</value>
          <defaultValue>1800</defaultValue>
          <description>The default TTL for a cache entry in seconds, if there's no matching path defined in 'cacheTimeouts'.</description>
         </property>
         <property clob="true" name="cacheTimeouts" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheTimeouts">
          <value></value>
          <description>The cache timeouts as a multiline property, key=value</description>
         </property>
         <property name="cacheTimeoutsAntStyle" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/cacheTimeoutsAntStyle">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Use Ant-style path matching for 'cacheTimeouts'?</description>
         </property>
         <property name="contract-44480-property" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/contract-44480-property">
          <value>value</value>
          <defaultValue>default</defaultValue>
         </property>
         <property name="csrfProtectedMethods" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/csrfProtectedMethods">
          <value>POST,PUT</value>
          <defaultValue>POST,PUT</defaultValue>
          <description>a comma-separated list of HTTP-methods to enable CSRF protection for</description>
         </property>
         <property name="csrfProtectedPaths" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/csrfProtectedPaths">
          <value>/manager</value>
          <defaultValue>/manager</defaultValue>
          <description>a comma-separated list of path-prefixes to enable CSRF protection for</description>
         </property>
         <property name="csrfProtectionEnabled" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/csrfProtectionEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable CSRF-protection for this site</description>
         </property>
         <property name="defaultApplication" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/defaultApplication">
          <value>appng-manager</value>
          <defaultValue>appng-manager</defaultValue>
          <description>The application to be called after a successful login</description>
         </property>
         <property name="defaultPage" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/defaultPage">
          <value>index</value>
          <defaultValue>index</defaultValue>
          <description>The name of the default-page (without extension) relative to one of the directories defined in 'documentDir'</description>
         </property>
         <property name="defaultPageSize" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/defaultPageSize">
          <value>25</value>
          <defaultValue>25</defaultValue>
          <description>The default page size (items per page)</description>
         </property>
         <property name="documentDir" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/documentDir">
          <value>/de</value>
          <defaultValue>/de</defaultValue>
          <description>A semicolon-separated list of folder-names (relative to 'wwwDir') containing JSP-files and static resources</description>
         </property>
         <property name="encoding" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/encoding">
          <value>UTF-8</value>
          <defaultValue>UTF-8</defaultValue>
          <description>The encoding for file-resources</description>
         </property>
         <property name="enforcePrimaryDomain" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/enforcePrimaryDomain">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enforce the protocol used by the site (http or https)</description>
         </property>
         <property name="errorPage" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/errorPage">
          <value>error</value>
          <defaultValue>error</defaultValue>
          <description>The name of the default error-page (without extension) relative to 'wwwDir'</description>
         </property>
         <property name="errorPages" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/errorPages">
          <value>/de=fehler|/en=error</value>
          <defaultValue>/de=fehler|/en=error</defaultValue>
          <description>The name of the error-page per document-directory (see 'documentDir'), multiple entries separated by a pipe (|)</description>
         </property>
         <property name="host" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/host">
          <value>host-a5de0ec1.invalid</value>
          <defaultValue>host-a5de0ec1.invalid</defaultValue>
          <description>The host of the site. For convenience only, do not change!</description>
         </property>
         <property name="indexConfig" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/indexConfig">
          <value>/de;de;GermanAnalyzer|/assets;de;GermanAnalyzer</value>
          <defaultValue>/de;de;GermanAnalyzer|/assets;de;GermanAnalyzer</defaultValue>
          <description>For each directory defined in 'documentDir', there can be defined which locale and which Lucene-analyzer to use for indexing.</description>
         </property>
         <property name="indexDir" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/indexDir">
          <value>/index</value>
          <defaultValue>/index</defaultValue>
          <description>The folder containing the Lucene-Index, relative to 'wwwDir'</description>
         </property>
         <property name="indexFileSystemQueueSize" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/indexFileSystemQueueSize">
          <value>2500</value>
          <defaultValue>2500</defaultValue>
          <description>the queue size used per directory when indexing the file system</description>
         </property>
         <property name="indexFileTypes" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/indexFileTypes">
          <value>jsp,pdf,doc</value>
          <defaultValue>jsp,pdf,doc</defaultValue>
          <description>A list of comma-separated file-extensions (without leading dot) which are being indexed</description>
         </property>
         <property name="indexQueueSize" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/indexQueueSize">
          <value>1000</value>
          <defaultValue>1000</defaultValue>
          <description>The queue size used for document indexing</description>
         </property>
         <property name="indexTimeout" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/indexTimeout">
          <value>5000</value>
          <defaultValue>5000</defaultValue>
          <description>The timeout in milliseconds for indexing</description>
         </property>
         <property name="jdbcConnectionTimeout" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/jdbcConnectionTimeout">
          <value>5000</value>
          <defaultValue>5000</defaultValue>
          <description>The maximum number of milliseconds that a client will wait for a connection from the connection pool</description>
         </property>
         <property name="jdbcLogPerformance" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/jdbcLogPerformance">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to 'true' to enable JDBC Performance Logger</description>
         </property>
         <property name="jdbcValidationTimeout" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/jdbcValidationTimeout">
          <value>5000</value>
          <defaultValue>5000</defaultValue>
          <description>The maximum number of milliseconds that the connection pool will wait for a connection to be validated as alive.</description>
         </property>
         <property name="ldapDomain" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapDomain">
          <value>EXAMPLE</value>
          <defaultValue>EXAMPLE</defaultValue>
          <description>The Domain for the LDAP authentication</description>
         </property>
         <property name="ldapGroupBaseDn" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapGroupBaseDn">
          <value>OU=Groups,DC=example,DC=com</value>
          <defaultValue>OU=Groups,DC=example,DC=com</defaultValue>
          <description>The base-DN for LDAP-groups</description>
         </property>
         <property name="ldapHost" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapHost">
          <value>ldap(s):&lt;host&gt;:&lt;port&gt;</value>
          <defaultValue>ldap(s):&lt;host&gt;:&lt;port&gt;</defaultValue>
          <description>The LDAP host in provider URL format ("ldap(s)://&lt;host&gt;:&lt;port&gt;"). Note that you might need to add CA certificates to the truststore of the executing JVM if you enable "ldaps://".</description>
         </property>
         <property name="ldapIdAttribute" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapIdAttribute">
          <value>sAMAccountName</value>
          <defaultValue>sAMAccountName</defaultValue>
          <description>The name of the LDAP-attribute containing the user-id used for authentication</description>
         </property>
         <property name="ldapPassword" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapPassword">
          <value>{{server-password-1}}</value>
          <defaultValue>{{server-password-1}}</defaultValue>
          <description>Password of the LDAP service-user</description>
         </property>
         <property name="ldapPrincipalScheme" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapPrincipalScheme">
          <value>SAM</value>
          <defaultValue>SAM</defaultValue>
          <description>How the LDAP principal is built from a given username when logging in. ["DN": results in "${site.ldapIdAttribute}=&lt;username&gt;,${site.ldapUserBaseDn}" - "UPN": results in "&lt;username&gt;@${site.ldapDomain}" - "SAM": results in "${site.ldapDomain}\\&lt;username&gt;"]. "UPN" and "SAM" are ActiveDirectory specific and "SAM" is the default to stay backward compatible.</description>
         </property>
         <property name="ldapStartTls" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapStartTls">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Use STARTTLS for the LDAP connection. If you set this to "true" the value of ${site.ldapHost} should begin with "ldap://" (not "ldaps://"), because STARTTLS and LDAP over SSL (which is used when "ldaps://" is in place) are mutually exclusive.</description>
         </property>
         <property name="ldapUser" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapUser">
          <value>serviceUser</value>
          <defaultValue>serviceUser</defaultValue>
          <description>The name of the LDAP service-user for general LDAP lookups. If the value is a Distinguished Name (e.g. "cn=Service User,dc=mycompany,dc=com") it will be used directly as LDAP principal. Otherwise the principal will be derived according to the value specified for ${site.ldapPrincipalScheme}.</description>
         </property>
         <property name="ldapUserBaseDn" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/ldapUserBaseDn">
          <value>OU=Users,DC=example,DC=com</value>
          <defaultValue>OU=Users,DC=example,DC=com</defaultValue>
          <description>The base-DN which is used to map a plain username to a Distinguished Name, if "DN" is used as principal scheme (see property "ldapPrincipalScheme").</description>
         </property>
         <property name="locale" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/locale">
          <value>en</value>
          <defaultValue>en</defaultValue>
          <description>The default locale for the site. Use one of java.util.Locale.getAvailableLocales()</description>
         </property>
         <property name="mailDisabled" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/mailDisabled">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Set to 'true' to disable mailing and log the e-mails instead.</description>
         </property>
         <property name="mailHost" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/mailHost">
          <value>localhost</value>
          <defaultValue>localhost</defaultValue>
          <description>The mail-host to use.</description>
         </property>
         <property name="mailPort" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/mailPort">
          <value>25</value>
          <defaultValue>25</defaultValue>
          <description>The mail-port to use</description>
         </property>
         <property name="manager-path" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/manager-path">
          <value>/manager</value>
          <defaultValue>/manager</defaultValue>
          <description>The path-suffix for the appNG-Webapplication</description>
         </property>
         <property name="name" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/name">
          <value>contract-44480-site</value>
          <defaultValue>contract-44480-site</defaultValue>
          <description>The name of the site. For convenience only, do not change!</description>
         </property>
         <property name="rewriteConfig" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/rewriteConfig">
          <value>/meta/conf/urlrewrite.xml</value>
          <defaultValue>/meta/conf/urlrewrite.xml</defaultValue>
          <description>the location of the rewrite rules for UrlRewriteFilter (http://tuckey.org/urlrewrite), relative to 'siteRootDir'.</description>
         </property>
         <property name="searchChunkSize" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/searchChunkSize">
          <value>20</value>
          <defaultValue>20</defaultValue>
          <description>The chunksize (items per page) for the search-tag</description>
         </property>
         <property name="searchMaxHits" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/searchMaxHits">
          <value>100</value>
          <defaultValue>100</defaultValue>
          <description>The maximum number of hits for the search-tag</description>
         </property>
         <property name="service-path" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/service-path">
          <value>/service</value>
          <defaultValue>/service</defaultValue>
          <description>The path-suffix for the services offered by appNG (such as Webservices, SOAP, Actions, Datasources)</description>
         </property>
         <property name="serviceOutputFormat" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/serviceOutputFormat">
          <value>html</value>
          <defaultValue>html</defaultValue>
          <description>The output format to be used when actions/datasources are being called through service URLs</description>
         </property>
         <property name="serviceOutputType" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/serviceOutputType">
          <value>service</value>
          <defaultValue>service</defaultValue>
          <description>The output type to be used when actions/datasources are being called through service URLs</description>
         </property>
         <property name="siteRootDir" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/siteRootDir">
          <value>/_server_/webapps/ROOT/repository/contract-44480-site</value>
          <defaultValue>/_server_/webapps/ROOT/repository/contract-44480-site</defaultValue>
          <description>The absolute path to the sites root-directory</description>
         </property>
         <property name="supportReloadFile" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/supportReloadFile">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>If true, a site reload is performed when a file named .reload is created in the site's root directory.</description>
         </property>
         <property name="supportedLanguages" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/supportedLanguages">
          <value>en, de</value>
          <defaultValue>en, de</defaultValue>
          <description>A comma-separated list of the languages supported by the site.</description>
         </property>
         <property name="tagPrefix" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/tagPrefix">
          <value>appNG</value>
          <defaultValue>appNG</defaultValue>
          <description>The prefix used for the appNG JSP-tags.</description>
         </property>
         <property name="template" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/template">
          <value>appng</value>
          <defaultValue>appng</defaultValue>
          <description>The name of the template to use</description>
         </property>
         <property name="timeZone" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/timeZone">
          <value>UTC</value>
          <defaultValue>UTC</defaultValue>
          <description>The default timezone for the site. Use one of java.util.TimeZone.getAvailableIDs().</description>
         </property>
         <property name="wwwDir" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/wwwDir">
          <value>/www</value>
          <defaultValue>/www</defaultValue>
          <description>The name of the folder containing the web-contents, relative to 'repositoryPath' configured at the platform</description>
         </property>
         <property clob="true" name="xssExceptions" self="http://appng.invalid/appNGizer/site/contract-44480-site/property/xssExceptions">
          <value><![CDATA[# template
        /template
        # appng-manager
        /manager/contract-44480-site/appng-manager
        ]]></value>
          <description>URL path prefixes where XSS protection is omitted. Contains one prefix per line (multiline value). Supports blank lines and comments (#).</description>
         </property>
        </properties>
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
        content-type: application/xml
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
