formatVersion: 1
scenario: an upgrade brings new defaults, and keeps an administrator's values
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-10c2c-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-10c2c-repository" self="http://appng.invalid/appNGizer/repository/contract-10c2c-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-10c2c-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-10c2c-repository/upload"/>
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
      line: POST /repository/contract-10c2c-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTEwYzJjLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQ7ZU53b0CAAC9AgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC0xMGMyYy1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC0xMGMyYy1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzPjxw
        cm9wZXJ0eSBpZD0iY29sb3VyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgY29sb3VyIj5yZWQ8L3Byb3BlcnR5Pjxwcm9wZXJ0eSBp
        ZD0ic2l6ZSIgZGVzY3JpcHRpb249IlByb3BlcnR5IHNpemUiPnNtYWxsPC9wcm9wZXJ0eT48cHJvcGVydHkgaWQ9InJldGlyZWQi
        IGRlc2NyaXB0aW9uPSJQcm9wZXJ0eSByZXRpcmVkIj5vbGQ8L3Byb3BlcnR5Pjxwcm9wZXJ0eSBpZD0iZm9vdGVyIiBkZXNjcmlw
        dGlvbj0iUHJvcGVydHkgZm9vdGVyIiBjbG9iPSJ0cnVlIj5maXJzdCYjMTA7dmVyc2lvbjwvcHJvcGVydHk+PC9wcm9wZXJ0aWVz
        PjwvYXBwbGljYXRpb24+UEsDBBQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8v
        d3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1M
        U2NoZW1hLWluc3RhbmNlIiB4c2k6c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEv
        YmVhbnMgaHR0cDovL3d3dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQA
        FAAAAAAAAAAhUO2VOd29AgAAvQIAAA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc
        8AAAAPAAAAAJAAAAAAAAAAAAAAAAAOoCAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAAAQQAAAAADQotLWFwcG5nLWNvbnRyYWN0
        LWJvdW5kYXJ5LTdmM2E5MWMyLS0NCg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-10c2c-app" self="http://appng.invalid/appNGizer/repository/contract-10c2c-repository/contract-10c2c-app/1.0.0/20200101-1200">
         <displayName>Application contract-10c2c-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: POST /repository/contract-10c2c-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LTEwYzJjLWFwcC0xLjEuMC0yMDIwMDIwMi0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQidjY8PMCAADzAgAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC0xMGMyYy1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC0xMGMyYy1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjEuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMjAyLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzPjxw
        cm9wZXJ0eSBpZD0iY29sb3VyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgY29sb3VyLCByZXZpc2VkIj5ncmVlbjwvcHJvcGVydHk+
        PHByb3BlcnR5IGlkPSJzaXplIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgc2l6ZSwgcmV2aXNlZCI+bGFyZ2U8L3Byb3BlcnR5Pjxw
        cm9wZXJ0eSBpZD0iZm9vdGVyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgZm9vdGVyLCByZXZpc2VkIiBjbG9iPSJ0cnVlIj5zZWNv
        bmQmIzEwO3ZlcnNpb248L3Byb3BlcnR5Pjxwcm9wZXJ0eSBpZD0iaGVhZGVyIiBkZXNjcmlwdGlvbj0iUHJvcGVydHkgaGVhZGVy
        LCByZXZpc2VkIiBjbG9iPSJ0cnVlIj5vbmUgbGluZTwvcHJvcGVydHk+PC9wcm9wZXJ0aWVzPjwvYXBwbGljYXRpb24+UEsDBBQA
        AAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAYmVhbnMueG1sPGJlYW5zIHhtbG5zPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5v
        cmcvc2NoZW1hL2JlYW5zIiB4bWxuczp4c2k9Imh0dHA6Ly93d3cudzMub3JnLzIwMDEvWE1MU2NoZW1hLWluc3RhbmNlIiB4c2k6
        c2NoZW1hTG9jYXRpb249Imh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMgaHR0cDovL3d3dy5zcHJp
        bmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucy9zcHJpbmctYmVhbnMueHNkIi8+UEsBAhQAFAAAAAAAAAAhUInY2PDzAgAA8wIA
        AA8AAAAAAAAAAAAAAAAAAAAAAGFwcGxpY2F0aW9uLnhtbFBLAQIUABQAAAAAAAAAIVDZ4Jyc8AAAAPAAAAAJAAAAAAAAAAAAAAAA
        ACADAABiZWFucy54bWxQSwUGAAAAAAIAAgB0AAAANwQAAAAADQotLWFwcG5nLWNvbnRyYWN0LWJvdW5kYXJ5LTdmM2E5MWMyLS0N
        Cg==
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-10c2c-app" self="http://appng.invalid/appNGizer/repository/contract-10c2c-repository/contract-10c2c-app/1.1.0/20200202-1200">
         <displayName>Application contract-10c2c-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: PUT /repository/contract-10c2c-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-10c2c-app">
         <displayName>contract-10c2c-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-10c2c-app" self="http://appng.invalid/appNGizer/repository/contract-10c2c-repository/contract-10c2c-app/1.0.0/20200101-1200">
         <displayName>Application contract-10c2c-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 5
    request:
      line: GET /application/contract-10c2c-app/property/footer
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="footer" self="http://appng.invalid/appNGizer/application/contract-10c2c-app/property/footer">
         <value><![CDATA[first
        version]]></value>
         <description>Property footer</description>
        </property>
  - step: 6
    request:
      line: PUT /application/contract-10c2c-app/property/colour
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="colour" self="http://appng.invalid/appNGizer/application/contract-10c2c-app/property/colour">
         <value>blue</value>
         <defaultValue>red</defaultValue>
        </property>
  - step: 7
    request:
      line: PUT /repository/contract-10c2c-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-10c2c-app">
         <displayName>contract-10c2c-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-10c2c-app" self="http://appng.invalid/appNGizer/repository/contract-10c2c-repository/contract-10c2c-app/1.1.0/20200202-1200">
         <displayName>Application contract-10c2c-app</displayName>
         <version>1.1.0</version>
         <timestamp>20200202-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 8
    request:
      line: GET /application/contract-10c2c-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-10c2c-app/property">
         <property name="colour" self="http://appng.invalid/appNGizer/application/contract-10c2c-app/property/colour">
          <value>blue</value>
          <defaultValue>green</defaultValue>
          <description>Property colour, revised</description>
         </property>
         <property clob="true" name="footer" self="http://appng.invalid/appNGizer/application/contract-10c2c-app/property/footer">
          <value><![CDATA[second
        version]]></value>
          <description>Property footer, revised</description>
         </property>
         <property clob="true" name="header" self="http://appng.invalid/appNGizer/application/contract-10c2c-app/property/header">
          <value>one line</value>
          <description>Property header, revised</description>
         </property>
         <property name="retired" self="http://appng.invalid/appNGizer/application/contract-10c2c-app/property/retired">
          <value>old</value>
          <defaultValue>old</defaultValue>
          <description>Property retired</description>
         </property>
         <property name="size" self="http://appng.invalid/appNGizer/application/contract-10c2c-app/property/size">
          <value>large</value>
          <defaultValue>large</defaultValue>
          <description>Property size, revised</description>
         </property>
        </properties>
  - step: 9
    request:
      line: PUT /repository/contract-10c2c-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-10c2c-app">
         <displayName>contract-10c2c-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 4
  - step: 10
    request:
      line: GET /application/contract-10c2c-app/property/colour
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="colour" self="http://appng.invalid/appNGizer/application/contract-10c2c-app/property/colour">
         <value>blue</value>
         <defaultValue>red</defaultValue>
         <description>Property colour</description>
        </property>
  - step: 11
    request:
      line: DELETE /application/contract-10c2c-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 12
    request:
      line: DELETE /repository/contract-10c2c-repository/contract-10c2c-app/1.1.0/20200202-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <packages xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository/contract-10c2c-repository/contract-10c2c-app">
         <package name="contract-10c2c-app" self="http://appng.invalid/appNGizer/repository/contract-10c2c-repository/contract-10c2c-app/1.0.0/20200101-1200">
          <displayName>Application contract-10c2c-app</displayName>
          <version>1.0.0</version>
          <timestamp>20200101-1200</timestamp>
          <installed>false</installed>
          <type>APPLICATION</type>
         </package>
        </packages>
  - step: 13
    request:
      line: DELETE /repository/contract-10c2c-repository/contract-10c2c-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 14
    request:
      line: DELETE /repository/contract-10c2c-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
