formatVersion: 1
scenario: a property keeps any text as its description
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text" self="http://appng.invalid/appNGizer/platform/property/contract-98ace-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Grüße, Ελλάδα, 日本語, é</description>
        </property>
  - step: 2
    request:
      line: GET /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text" self="http://appng.invalid/appNGizer/platform/property/contract-98ace-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>Grüße, Ελλάδα, 日本語, é</description>
        </property>
  - step: 3
    request:
      line: PUT /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text" self="http://appng.invalid/appNGizer/platform/property/contract-98ace-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
        </property>
  - step: 4
    request:
      line: GET /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text" self="http://appng.invalid/appNGizer/platform/property/contract-98ace-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
        </property>
  - step: 5
    request:
      line: PUT /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>first line&#10;  &lt;second&gt; &amp; line&#10;&#9;third line</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-98ace-text\" self=\"http://appng.invalid/appNGizer/platform/property/contract-98ace-text\">\n <value>value</value>\n <defaultValue>default</defaultValue>\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n</property>"
  - step: 6
    request:
      line: GET /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-98ace-text\" self=\"http://appng.invalid/appNGizer/platform/property/contract-98ace-text\">\n <value>value</value>\n <defaultValue>default</defaultValue>\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n</property>"
  - step: 7
    request:
      line: PUT /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text" self="http://appng.invalid/appNGizer/platform/property/contract-98ace-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>  padded  </description>
        </property>
  - step: 8
    request:
      line: GET /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text" self="http://appng.invalid/appNGizer/platform/property/contract-98ace-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>  padded  </description>
        </property>
  - step: 9
    request:
      line: PUT /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text" self="http://appng.invalid/appNGizer/platform/property/contract-98ace-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>007</description>
        </property>
  - step: 10
    request:
      line: GET /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text" self="http://appng.invalid/appNGizer/platform/property/contract-98ace-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>007</description>
        </property>
  - step: 11
    request:
      line: PUT /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-98ace-text" self="http://appng.invalid/appNGizer/platform/property/contract-98ace-text">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
        </property>
  - step: 12
    request:
      line: GET /platform/property/contract-98ace-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 11
  - step: 13
    request:
      line: DELETE /platform/property/contract-98ace-text/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
complete: true
