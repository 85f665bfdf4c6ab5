formatVersion: 1
scenario: a property keeps any text as its value
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 2
    request:
      line: GET /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: PUT /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>Grüße, Ελλάδα, 日本語, é</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: GET /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>Grüße, Ελλάδα, 日本語, é</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 5
    request:
      line: PUT /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 6
    request:
      line: GET /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 7
    request:
      line: PUT /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text">
         <value>first line&#10;  &lt;second&gt; &amp; line&#10;&#9;third line</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-d85fb-text\" self=\"http://appng.invalid/appNGizer/platform/property/contract-d85fb-text\">\n <value><![CDATA[first line\n  <second> & line\n\tthird line]]></value>\n <defaultValue>default</defaultValue>\n <description>A property</description>\n</property>"
  - step: 8
    request:
      line: GET /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-d85fb-text\" self=\"http://appng.invalid/appNGizer/platform/property/contract-d85fb-text\">\n <value><![CDATA[first line\n  <second> & line\n\tthird line]]></value>\n <defaultValue>default</defaultValue>\n <description>A property</description>\n</property>"
  - step: 9
    request:
      line: PUT /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>  padded  </value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 10
    request:
      line: GET /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>  padded  </value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 11
    request:
      line: PUT /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>007</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 12
    request:
      line: GET /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>007</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 13
    request:
      line: PUT /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-d85fb-text" self="http://appng.invalid/appNGizer/platform/property/contract-d85fb-text">
         <value>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 14
    request:
      line: GET /platform/property/contract-d85fb-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 13
  - step: 15
    request:
      line: DELETE /platform/property/contract-d85fb-text/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
complete: true
