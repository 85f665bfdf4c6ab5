formatVersion: 1
scenario: a property keeps any text as its value
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-site">
         <host>host-b39f22c4.invalid</host>
         <domain>http://127.180.160.35:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-site" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/reload"/>
         </links>
         <host>host-b39f22c4.invalid</host>
         <domain>http://127.180.160.35:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-d5cf4-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: PUT /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text">
         <value>Grüße, Ελλάδα, 日本語, é</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>Grüße, Ελλάδα, 日本語, é</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 5
    request:
      line: GET /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>Grüße, Ελλάδα, 日本語, é</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 6
    request:
      line: PUT /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text">
         <value>&lt;b class=&quot;x&quot;&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 7
    request:
      line: GET /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 8
    request:
      line: PUT /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text">
         <value>first line&#10;  &lt;second&gt; &amp; line&#10;&#9;third line</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-d5cf4-text\" self=\"http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text\">\n <value><![CDATA[first line\n  <second> & line\n\tthird line]]></value>\n <defaultValue>default</defaultValue>\n <description>A property</description>\n</property>"
  - step: 9
    request:
      line: GET /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-d5cf4-text\" self=\"http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text\">\n <value><![CDATA[first line\n  <second> & line\n\tthird line]]></value>\n <defaultValue>default</defaultValue>\n <description>A property</description>\n</property>"
  - step: 10
    request:
      line: PUT /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text">
         <value>  padded  </value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>  padded  </value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 11
    request:
      line: GET /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>  padded  </value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 12
    request:
      line: PUT /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text">
         <value>007</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>007</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 13
    request:
      line: GET /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>007</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 14
    request:
      line: PUT /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text">
         <value>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d5cf4-text" self="http://appng.invalid/appNGizer/site/contract-d5cf4-site/property/contract-d5cf4-text">
         <value>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 15
    request:
      line: GET /site/contract-d5cf4-site/property/contract-d5cf4-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 14
  - step: 16
    request:
      line: DELETE /site/contract-d5cf4-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
