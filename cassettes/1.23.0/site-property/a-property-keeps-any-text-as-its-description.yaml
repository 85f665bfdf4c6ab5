formatVersion: 1
scenario: a property keeps any text as its description
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-site">
         <host>host-9c5f0742.invalid</host>
         <domain>http://127.157.96.8:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-site" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/reload"/>
         </links>
         <host>host-9c5f0742.invalid</host>
         <domain>http://127.157.96.8:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-6b1e5-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Grüße, Ελλάδα, 日本語, é</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Grüße, Ελλάδα, 日本語, é</description>
        </property>
  - step: 4
    request:
      line: PUT /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
        </property>
  - step: 5
    request:
      line: GET /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
        </property>
  - step: 6
    request:
      line: PUT /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>first line&#10;  &lt;second&gt; &amp; line&#10;&#9;third line</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-6b1e5-text\" self=\"http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text\">\n <value>value</value>\n <defaultValue>default</defaultValue>\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n</property>"
  - step: 7
    request:
      line: GET /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-6b1e5-text\" self=\"http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text\">\n <value>value</value>\n <defaultValue>default</defaultValue>\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n</property>"
  - step: 8
    request:
      line: PUT /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>  padded  </description>
        </property>
  - step: 9
    request:
      line: GET /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>  padded  </description>
        </property>
  - step: 10
    request:
      line: PUT /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>007</description>
        </property>
  - step: 11
    request:
      line: GET /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>007</description>
        </property>
  - step: 12
    request:
      line: PUT /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-6b1e5-text" self="http://appng.invalid/appNGizer/site/contract-6b1e5-site/property/contract-6b1e5-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
        </property>
  - step: 13
    request:
      line: GET /site/contract-6b1e5-site/property/contract-6b1e5-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 12
  - step: 14
    request:
      line: DELETE /site/contract-6b1e5-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
