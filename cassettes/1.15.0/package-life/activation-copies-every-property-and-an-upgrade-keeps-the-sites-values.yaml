formatVersion: 1
scenario: activation copies every property, and an upgrade keeps the site's values
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-f9cfd-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-f9cfd-repository" self="http://appng.invalid/appNGizer/repository/contract-f9cfd-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-f9cfd-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-f9cfd-repository/upload"/>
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
      line: POST /repository/contract-f9cfd-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWY5Y2ZkLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQ5pu0s3kCAAB5AgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1mOWNmZC1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1mOWNmZC1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzPjxw
        cm9wZXJ0eSBpZD0iY29sb3VyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgY29sb3VyIj5yZWQ8L3Byb3BlcnR5Pjxwcm9wZXJ0eSBp
        ZD0ic2l6ZSIgZGVzY3JpcHRpb249IlByb3BlcnR5IHNpemUiPnNtYWxsPC9wcm9wZXJ0eT48cHJvcGVydHkgaWQ9ImZvb3RlciIg
        ZGVzY3JpcHRpb249IlByb3BlcnR5IGZvb3RlciIgY2xvYj0idHJ1ZSI+Zmlyc3QmIzEwO3ZlcnNpb248L3Byb3BlcnR5PjwvcHJv
        cGVydGllcz48L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0i
        aHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8y
        MDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcv
        c2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIv
        PlBLAQIUABQAAAAAAAAAIVDmm7SzeQIAAHkCAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAA
        ACFQ2eCcnPAAAADwAAAACQAAAAAAAAAAAAAAAACmAgAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAL0DAAAAAA0KLS1hcHBuZy1j
        b250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-f9cfd-app" self="http://appng.invalid/appNGizer/repository/contract-f9cfd-repository/contract-f9cfd-app/1.0.0/20200101-1200">
         <displayName>Application contract-f9cfd-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: POST /repository/contract-f9cfd-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWY5Y2ZkLWFwcC0xLjEuMC0yMDIwMDIwMi0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQkJe+xUIDAABCAwAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1mOWNmZC1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1mOWNmZC1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzPjxw
        cm9wZXJ0eSBpZD0iY29sb3VyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgY29sb3VyLCByZXZpc2VkIj5ncmVlbjwvcHJvcGVydHk+
        PHByb3BlcnR5IGlkPSJzaXplIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgc2l6ZSwgcmV2aXNlZCI+bGFyZ2U8L3Byb3BlcnR5Pjxw
        cm9wZXJ0eSBpZD0ic2hhcGUiIGRlc2NyaXB0aW9uPSJQcm9wZXJ0eSBzaGFwZSwgcmV2aXNlZCI+cm91bmQ8L3Byb3BlcnR5Pjxw
        cm9wZXJ0eSBpZD0iZm9vdGVyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgZm9vdGVyLCByZXZpc2VkIiBjbG9iPSJ0cnVlIj5zZWNv
        bmQmIzEwO3ZlcnNpb248L3Byb3BlcnR5Pjxwcm9wZXJ0eSBpZD0iaGVhZGVyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgaGVhZGVy
        LCByZXZpc2VkIiBjbG9iPSJ0cnVlIj5uZXcmIzEwO3RleHQ8L3Byb3BlcnR5PjwvcHJvcGVydGllcz48L2FwcGxpY2F0aW9uPlBL
        AwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdv
        cmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNjaGVtYS1pbnN0YW5jZSIg
        eHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIGh0dHA6Ly93d3cu
        c3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQAAAAAAAAAIVCQl77FQgMA
        AEIDAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAAAAAAAA
        AAAAAABvAwAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAAIYEAAAAAA0KLS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFj
        Mi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-f9cfd-app" self="http://appng.invalid/appNGizer/repository/contract-f9cfd-repository/contract-f9cfd-app/1.1.0/20200202-1200">
         <displayName>Application contract-f9cfd-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-f9cfd-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-f9cfd-app">
         <displayName>contract-f9cfd-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-f9cfd-app" self="http://appng.invalid/appNGizer/repository/contract-f9cfd-repository/contract-f9cfd-app/1.0.0/20200101-1200">
         <displayName>Application contract-f9cfd-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-f9cfd-site">
         <host>host-a0f76da9.invalid</host>
         <domain>http://127.161.248.110:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-f9cfd-site" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/database"/>
         </links>
         <host>host-a0f76da9.invalid</host>
         <domain>http://127.161.248.110:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 6
    request:
      line: PUT /application/contract-f9cfd-app/property/size
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="size">
         <value>tiny</value>
         <description>Ours</description>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="size" self="http://appng.invalid/appNGizer/application/contract-f9cfd-app/property/size">
         <value>tiny</value>
         <defaultValue>small</defaultValue>
         <description>Ours</description>
        </property>
  - step: 7
    request:
      line: POST /site/contract-f9cfd-site/application/contract-f9cfd-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app
  - step: 8
    request:
      line: GET /site/contract-f9cfd-site/application/contract-f9cfd-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property">
         <property name="colour" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property/colour">
          <value>red</value>
          <defaultValue>red</defaultValue>
          <description>Property colour</description>
         </property>
         <property clob="true" name="footer" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property/footer">
          <value><![CDATA[first
        version]]></value>
          <description>Property footer</description>
         </property>
         <property name="size" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property/size">
          <value>small</value>
          <defaultValue>small</defaultValue>
          <description>Ours</description>
         </property>
        </properties>
  - step: 9
    request:
      line: PUT /site/contract-f9cfd-site/application/contract-f9cfd-app/property/colour
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="colour">
         <value>blue</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="colour" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property/colour">
         <value>blue</value>
         <defaultValue>red</defaultValue>
        </property>
  - step: 10
    request:
      line: PUT /site/contract-f9cfd-site/application/contract-f9cfd-app/property/footer
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="footer" clob="true">
         <value>our&#10;own</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="footer" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property/footer">
         <value><![CDATA[our
        own]]></value>
        </property>
  - step: 11
    request:
      line: PUT /repository/contract-f9cfd-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-f9cfd-app">
         <displayName>contract-f9cfd-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-f9cfd-app" self="http://appng.invalid/appNGizer/repository/contract-f9cfd-repository/contract-f9cfd-app/1.1.0/20200202-1200">
         <displayName>Application contract-f9cfd-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 12
    request:
      line: GET /site/contract-f9cfd-site/application/contract-f9cfd-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property">
         <property name="colour" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property/colour">
          <value>blue</value>
          <defaultValue>green</defaultValue>
          <description>Property colour, revised</description>
         </property>
         <property clob="true" name="footer" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property/footer">
          <value><![CDATA[our
        own]]></value>
          <description>Property footer, revised</description>
         </property>
         <property clob="true" name="header" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property/header">
          <value><![CDATA[new
        text]]></value>
          <description>Property header, revised</description>
         </property>
         <property name="shape" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property/shape">
          <value>round</value>
          <defaultValue>round</defaultValue>
          <description>Property shape, revised</description>
         </property>
         <property name="size" self="http://appng.invalid/appNGizer/site/contract-f9cfd-site/application/contract-f9cfd-app/property/size">
          <value>large</value>
          <defaultValue>large</defaultValue>
          <description>Property size, revised</description>
         </property>
        </properties>
  - step: 13
    request:
      line: DELETE /site/contract-f9cfd-site/application/contract-f9cfd-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-f9cfd-site/application
  - step: 14
    request:
      line: DELETE /site/contract-f9cfd-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 15
    request:
      line: DELETE /application/contract-f9cfd-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 16
    request:
      line: DELETE /repository/contract-f9cfd-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
