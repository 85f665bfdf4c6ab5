formatVersion: 1
scenario: a property keeps any text as its description
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-repository" self="http://appng.invalid/appNGizer/repository/contract-f058f-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-f058f-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-f058f-repository/upload"/>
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
      line: POST /repository/contract-f058f-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWYwNThmLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQLEb2WY8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1mMDU4Zi1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1mMDU4Zi1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVAsRvZZjwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-app" self="http://appng.invalid/appNGizer/repository/contract-f058f-repository/contract-f058f-app/1.0.0/20200101-1200">
         <displayName>Application contract-f058f-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-f058f-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-app">
         <displayName>contract-f058f-app</displayName>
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
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-app" self="http://appng.invalid/appNGizer/repository/contract-f058f-repository/contract-f058f-app/1.0.0/20200101-1200">
         <displayName>Application contract-f058f-app</displayName>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-site">
         <host>host-2778ae0b.invalid</host>
         <domain>http://127.40.121.175:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-site" self="http://appng.invalid/appNGizer/site/contract-f058f-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-f058f-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-f058f-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-f058f-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-f058f-site/reload"/>
         </links>
         <host>host-2778ae0b.invalid</host>
         <domain>http://127.40.121.175:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/contract-f058f-site/application/contract-f058f-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-f058f-site/application/contract-f058f-app
  - step: 6
    request:
      line: POST /site/contract-f058f-site/application/contract-f058f-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Grüße, Ελλάδα, 日本語, é</description>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text" self="http://appng.invalid/appNGizer/site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Grüße, Ελλάδα, 日本語, é</description>
        </property>
  - step: 7
    request:
      line: GET /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text" self="http://appng.invalid/appNGizer/site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Grüße, Ελλάδα, 日本語, é</description>
        </property>
  - step: 8
    request:
      line: PUT /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>&lt;b class=&quot;x&quot;&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text" self="http://appng.invalid/appNGizer/site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
        </property>
  - step: 9
    request:
      line: GET /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 8
  - step: 10
    request:
      line: PUT /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>first line&#10;  &lt;second&gt; &amp; line&#10;&#9;third line</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-f058f-text\" self=\"http://appng.invalid/appNGizer/site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text\">\n <value>value</value>\n <defaultValue>default</defaultValue>\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n</property>"
  - step: 11
    request:
      line: GET /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 10
  - step: 12
    request:
      line: PUT /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>  padded  </description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text" self="http://appng.invalid/appNGizer/site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>  padded  </description>
        </property>
  - step: 13
    request:
      line: GET /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text" self="http://appng.invalid/appNGizer/site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>  padded  </description>
        </property>
  - step: 14
    request:
      line: PUT /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>007</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text" self="http://appng.invalid/appNGizer/site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>007</description>
        </property>
  - step: 15
    request:
      line: GET /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text" self="http://appng.invalid/appNGizer/site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>007</description>
        </property>
  - step: 16
    request:
      line: PUT /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-f058f-text" self="http://appng.invalid/appNGizer/site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
        </property>
  - step: 17
    request:
      line: GET /site/contract-f058f-site/application/contract-f058f-app/property/contract-f058f-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 16
  - step: 18
    request:
      line: DELETE /site/contract-f058f-site/application/contract-f058f-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-f058f-site/application
  - step: 19
    request:
      line: DELETE /site/contract-f058f-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 20
    request:
      line: DELETE /application/contract-f058f-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 21
    request:
      line: DELETE /repository/contract-f058f-repository/contract-f058f-app/1.0.0/20200101-1200/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 22
    request:
      line: DELETE /repository/contract-f058f-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
