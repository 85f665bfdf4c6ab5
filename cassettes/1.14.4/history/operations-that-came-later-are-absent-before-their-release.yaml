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
        <database xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/database">
         <links>
          <link name="initialize" self="http://appng.invalid/appNGizer/platform/database/initialize"/>
         </links>
         <type>HSQL</type>
         <user>sa</user>
         <password>{{server-hash-1}}</password>
         <dbVersion>HSQL Database Engine 2.4.0</dbVersion>
         <driver>org.hsqldb.jdbc.JDBCDriver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <versions>
          <version version="1.3.2" state="Success" description="add repository accepted certs" checksum="1710103480" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.1" state="Success" description="add global admin role" checksum="1230735742" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.0" state="Success" description="add type to template" checksum="727633006" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.3" state="Success" description="set resource bytes not null" checksum="-652001277" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.2" state="Success" description="add repository digest" checksum="-222577107" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.1" state="Success" description="add repository strict" checksum="-780205616" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2" state="Success" description="add template" checksum="1088238598" installed="2000-01-01T00:00:00Z"/>
          <version version="1.1" state="Success" description="Quartz initial setup" checksum="1129524243" installed="2000-01-01T00:00:00Z"/>
          <version version="1.0" state="Success" description="appNG initial setup" checksum="-359267528" installed="2000-01-01T00:00:00Z"/>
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
        <database xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/database">
         <links>
          <link self="http://appng.invalid/appNGizer/platform/database/initialize" name="initialize"/>
         </links>
         <type>HSQL</type>
         <user>sa</user>
         <password>{{server-hash-1}}</password>
         <dbVersion>HSQL Database Engine 2.4.0</dbVersion>
         <driver>org.hsqldb.jdbc.JDBCDriver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <versions>
          <version version="1.3.2" state="Success" description="add repository accepted certs" checksum="1710103480" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.1" state="Success" description="add global admin role" checksum="1230735742" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.0" state="Success" description="add type to template" checksum="727633006" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.3" state="Success" description="set resource bytes not null" checksum="-652001277" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.2" state="Success" description="add repository digest" checksum="-222577107" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.1" state="Success" description="add repository strict" checksum="-780205616" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2" state="Success" description="add template" checksum="1088238598" installed="2000-01-01T00:00:00Z"/>
          <version version="1.1" state="Success" description="Quartz initial setup" checksum="1129524243" installed="2000-01-01T00:00:00Z"/>
          <version version="1.0" state="Success" description="appNG initial setup" checksum="-359267528" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 405 – Method Not Allowed</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 405 – Method Not Allowed</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Message</b> Request method &#39;PUT&#39; not supported</p><p><b>Description</b> The method received in the request-line is known by the origin server but not supported by the target resource.</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
  - step: 14
    request:
      line: GET /site/contract-44480-site/properties
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 404 – Not Found</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 404 – Not Found</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Description</b> The origin server did not find a current representation for the target resource or is not willing to disclose that one exists.</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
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
      status: 404
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 14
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
      status: 404
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 14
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
      status: 404
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 14
  - step: 18
    request:
      line: GET /site/contract-44480-site/application/contract-44480-app/grants
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 14
  - step: 19
    request:
      line: PUT /site/contract-44480-site/application/contract-44480-app/grants
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 14
  - step: 20
    request:
      line: DELETE /repository/contract-44480-repository/contract-44480-app2/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 405 – Method Not Allowed</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 405 – Method Not Allowed</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Message</b> Request method &#39;DELETE&#39; not supported</p><p><b>Description</b> The method received in the request-line is known by the origin server but not supported by the target resource.</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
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
      line: DELETE /site/contract-44480-site/application/contract-44480-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-44480-site/application
  - step: 25
    request:
      line: DELETE /site/contract-44480-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 26
    request:
      line: DELETE /application/contract-44480-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 27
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
