formatVersion: 1
scenario: an example of everything
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="Examples">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="Examples" self="http://appng.invalid/appNGizer/repository/Examples">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/Examples/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/Examples/upload"/>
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
      line: POST /repository/Examples/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImV4YW1wbGUtYXBwLTEuMC4wLTIwMjAwMTAxLTEyMDAuemlwIg0KQ29udGVudC1UeXBlOiBhcHBsaWNh
        dGlvbi96aXANCg0KUEsDBBQAAAAAAAAAIVATq0vxYgIAAGICAAAPAAAAYXBwbGljYXRpb24ueG1sPGFwcGxpY2F0aW9uIHhtbG5z
        PSJodHRwOi8vd3d3LmFwcG5nLm9yZy9zY2hlbWEvYXBwbGljYXRpb24iPjxuYW1lPmV4YW1wbGUtYXBwPC9uYW1lPjxkaXNwbGF5
        LW5hbWU+RXhhbXBsZTwvZGlzcGxheS1uYW1lPjxkZXNjcmlwdGlvbj5NYWRlIGJ5IGFwcG5nLWNvbnRyYWN0PC9kZXNjcmlwdGlv
        bj48bG9uZy1kZXNjcmlwdGlvbj5JdCBkb2VzIG5vdGhpbmcuPC9sb25nLWRlc2NyaXB0aW9uPjx2ZXJzaW9uPjEuMC4wPC92ZXJz
        aW9uPjx0aW1lc3RhbXA+MjAyMDAxMDEtMTIwMDwvdGltZXN0YW1wPjxhcHBuZy12ZXJzaW9uPjEuMTQuMDwvYXBwbmctdmVyc2lv
        bj48cm9sZXM+PHJvbGU+PG5hbWU+RWRpdG9yPC9uYW1lPjxkZXNjcmlwdGlvbj5Sb2xlIEVkaXRvcjwvZGVzY3JpcHRpb24+PHBl
        cm1pc3Npb24gaWQ9ImVkaXQiLz48L3JvbGU+PC9yb2xlcz48cGVybWlzc2lvbnM+PHBlcm1pc3Npb24gaWQ9ImVkaXQiPlBlcm1p
        c3Npb24gZWRpdDwvcGVybWlzc2lvbj48L3Blcm1pc3Npb25zPjxwcm9wZXJ0aWVzPjxwcm9wZXJ0eSBpZD0iY29sb3VyIiBkZXNj
        cmlwdGlvbj0iUHJvcGVydHkgY29sb3VyIj5yZWQ8L3Byb3BlcnR5PjwvcHJvcGVydGllcz48L2FwcGxpY2F0aW9uPlBLAwQUAAAA
        AAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3Jn
        L3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNj
        aGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5n
        ZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAAIVATq0vxYgIAAGICAAAP
        AAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAACP
        AgAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAKYDAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="example-app" self="http://appng.invalid/appNGizer/repository/Examples/example-app/1.0.0/20200101-1200">
         <displayName>Example</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/Examples/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="example-app">
         <displayName>example-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="example-app" self="http://appng.invalid/appNGizer/repository/Examples/example-app/1.0.0/20200101-1200">
         <displayName>Example</displayName>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="example">
         <host>example.localhost</host>
         <domain>http://example.localhost:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="example" self="http://appng.invalid/appNGizer/site/example">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/example/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/example/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/example/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/example/reload"/>
         </links>
         <host>example.localhost</host>
         <domain>http://example.localhost:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/example/application/example-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/example/application/example-app
  - step: 6
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="Editors">
         <description>A group</description>
         <roles>
          <role name="Editor">
           <application>example-app</application>
          </role>
         </roles>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="Editors" self="http://appng.invalid/appNGizer/group/Editors">
         <description>A group</description>
         <roles>
          <role name="Editor">
           <application>example-app</application>
           <description>Role Editor</description>
          </role>
         </roles>
        </group>
  - step: 7
    request:
      line: POST /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="jane">
         <realName>Jane Example</realName>
         <email>jane@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="Editors"/>
         </groups>
        </subject>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="jane" self="http://appng.invalid/appNGizer/subject/jane">
         <realName>Jane Example</realName>
         <email>jane@example.invalid</email>
         <description>A subject</description>
         <digest>{{hash-1}}</digest>
         <timeZone>Europe/Berlin</timeZone>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="Editors" self="http://appng.invalid/appNGizer/group/Editors">
           <description>A group</description>
          </group>
         </groups>
        </subject>
  - step: 8
    request:
      line: GET /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <sites xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site">
         <site name="example" self="http://appng.invalid/appNGizer/site/example">
          <links>
           <link name="properties" self="http://appng.invalid/appNGizer/site/example/property"/>
           <link name="applications" self="http://appng.invalid/appNGizer/site/example/application"/>
           <link name="databases" self="http://appng.invalid/appNGizer/site/example/database"/>
          </links>
          <host>example.localhost</host>
          <domain>http://example.localhost:9</domain>
          <description>A site</description>
          <active>false</active>
          <createRepositoryPath>false</createRepositoryPath>
         </site>
        </sites>
  - step: 9
    request:
      line: GET /site/example
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 4
  - step: 10
    request:
      line: GET /site/example/application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/example/application">
         <application name="example-app" self="http://appng.invalid/appNGizer/site/example/application/example-app">
          <links>
           <link name="role" self="http://appng.invalid/appNGizer/application/example-app/role"/>
           <link name="permission" self="http://appng.invalid/appNGizer/application/example-app/permission"/>
           <link name="property" self="http://appng.invalid/appNGizer/site/example/application/example-app/property"/>
          </links>
          <displayName>Example</displayName>
          <privileged>false</privileged>
          <fileBased>true</fileBased>
          <hidden>false</hidden>
          <version>1.0.0</version>
         </application>
        </applications>
  - step: 11
    request:
      line: GET /site/example/application/example-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="example-app" self="http://appng.invalid/appNGizer/site/example/application/example-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/example-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/example-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/site/example/application/example-app/property"/>
          <link name="grants" self="http://appng.invalid/appNGizer/site/example/application/example-app/grants"/>
         </links>
         <displayName>Example</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 12
    request:
      line: GET /site/example/property/host
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="host" self="http://appng.invalid/appNGizer/site/example/property/host">
         <value>example.localhost</value>
         <defaultValue>example.localhost</defaultValue>
         <description>The host of the site. For convenience only, do not change!</description>
        </property>
  - step: 13
    request:
      line: GET /application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application">
         <application name="example-app" self="http://appng.invalid/appNGizer/application/example-app">
          <displayName>Example</displayName>
          <privileged>false</privileged>
          <fileBased>true</fileBased>
          <hidden>false</hidden>
          <version>1.0.0</version>
         </application>
        </applications>
  - step: 14
    request:
      line: GET /application/example-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <application xmlns="http://www.appng.org/schema/appngizer" name="example-app" self="http://appng.invalid/appNGizer/application/example-app">
         <links>
          <link name="role" self="http://appng.invalid/appNGizer/application/example-app/role"/>
          <link name="permission" self="http://appng.invalid/appNGizer/application/example-app/permission"/>
          <link name="property" self="http://appng.invalid/appNGizer/application/example-app/property"/>
         </links>
         <displayName>Example</displayName>
         <privileged>false</privileged>
         <fileBased>true</fileBased>
         <hidden>false</hidden>
         <version>1.0.0</version>
        </application>
  - step: 15
    request:
      line: GET /application/example-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <roles xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/example-app/role">
         <role name="Editor" self="http://appng.invalid/appNGizer/application/example-app/role/Editor">
          <application>example-app</application>
          <description>Role Editor</description>
         </role>
        </roles>
  - step: 16
    request:
      line: GET /application/example-app/role/Editor
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <role xmlns="http://www.appng.org/schema/appngizer" name="Editor" self="http://appng.invalid/appNGizer/application/example-app/role/Editor">
         <application>example-app</application>
         <description>Role Editor</description>
         <permissions>
          <permission name="edit" self="http://appng.invalid/appNGizer/application/example-app/permission/edit">
           <application>example-app</application>
           <description>Permission edit</description>
          </permission>
         </permissions>
        </role>
  - step: 17
    request:
      line: GET /application/example-app/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <permissions xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/example-app/permission">
         <permission name="edit" self="http://appng.invalid/appNGizer/application/example-app/permission/edit">
          <application>example-app</application>
          <description>Permission edit</description>
         </permission>
        </permissions>
  - step: 18
    request:
      line: GET /application/example-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/example-app/property">
         <property name="colour" self="http://appng.invalid/appNGizer/application/example-app/property/colour">
          <value>red</value>
          <defaultValue>red</defaultValue>
          <description>Property colour</description>
         </property>
        </properties>
  - step: 19
    request:
      line: GET /application/example-app/property/colour
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="colour" self="http://appng.invalid/appNGizer/application/example-app/property/colour">
         <value>red</value>
         <defaultValue>red</defaultValue>
         <description>Property colour</description>
        </property>
  - step: 20
    request:
      line: GET /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repositories xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository">
         <repository name="Examples" self="http://appng.invalid/appNGizer/repository/Examples">
          <links>
           <link name="install" self="http://appng.invalid/appNGizer/repository/Examples/install"/>
           <link name="upload" self="http://appng.invalid/appNGizer/repository/Examples/upload"/>
          </links>
          <description>A repository</description>
          <uri>file:/_packages_</uri>
          <enabled>true</enabled>
          <strict>false</strict>
          <published>false</published>
          <mode>ALL</mode>
          <type>LOCAL</type>
         </repository>
        </repositories>
  - step: 21
    request:
      line: GET /repository/Examples
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="Examples" self="http://appng.invalid/appNGizer/repository/Examples">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/Examples/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/Examples/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages>
          <package name="example-app" self="http://appng.invalid/appNGizer/repository/Examples/example-app">
           <displayName>Example</displayName>
           <release>1.0.0</release>
           <installed>true</installed>
           <type>APPLICATION</type>
          </package>
         </packages>
        </repository>
  - step: 22
    request:
      line: GET /repository/Examples/example-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/Examples/example-app">
         <package name="example-app" self="http://appng.invalid/appNGizer/repository/Examples/example-app/1.0.0/20200101-1200">
          <displayName>Example</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>true</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 23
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
         <group name="Editors" self="http://appng.invalid/appNGizer/group/Editors">
          <description>A group</description>
         </group>
        </groups>
  - step: 24
    request:
      line: GET /group/Editors
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="Editors" self="http://appng.invalid/appNGizer/group/Editors">
         <description>A group</description>
         <roles>
          <role name="Editor">
           <application>example-app</application>
           <description>Role Editor</description>
          </role>
         </roles>
        </group>
  - step: 25
    request:
      line: GET /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subjects xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/subject">
         <subject name="jane" self="http://appng.invalid/appNGizer/subject/jane">
          <realName>Jane Example</realName>
          <email>jane@example.invalid</email>
          <description>A subject</description>
          <timeZone>Europe/Berlin</timeZone>
          <language>en</language>
          <locked>false</locked>
          <failedLoginAttempts>0</failedLoginAttempts>
          <passwordChangePolicy>MAY</passwordChangePolicy>
          <type>LOCAL_USER</type>
         </subject>
        </subjects>
  - step: 26
    request:
      line: GET /subject/jane
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 7
  - step: 27
    request:
      line: GET /platform
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <platform xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform">
         <links>
          <link name="database" self="http://appng.invalid/appNGizer/platform/database"/>
          <link name="property" self="http://appng.invalid/appNGizer/platform/property"/>
          <link name="reload" self="http://appng.invalid/appNGizer/platform/reload"/>
          <link name="system" self="http://appng.invalid/appNGizer/platform/system"/>
          <link name="environment" self="http://appng.invalid/appNGizer/platform/environment"/>
         </links>
        </platform>
  - step: 28
    request:
      line: GET /platform/property/encoding
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="encoding" self="http://appng.invalid/appNGizer/platform/property/encoding">
         <value>UTF-8</value>
         <defaultValue>UTF-8</defaultValue>
         <description>The charset/encoding used for http-responses.</description>
        </property>
  - step: 29
    request:
      line: GET /site/unknown
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 30
    request:
      line: DELETE /subject/jane
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 31
    request:
      line: DELETE /group/Editors
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 32
    request:
      line: DELETE /site/example
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 33
    request:
      line: DELETE /application/example-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 34
    request:
      line: DELETE /repository/Examples/example-app/1.0.0/20200101-1200
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 35
    request:
      line: DELETE /repository/Examples
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
