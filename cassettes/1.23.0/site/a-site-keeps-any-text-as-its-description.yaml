formatVersion: 1
scenario: a site keeps any text as its description
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text">
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>Grüße, Ελλάδα, 日本語, é</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text" self="http://appng.invalid/appNGizer/site/contract-078fa-text">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-078fa-text/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-078fa-text/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-078fa-text/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-078fa-text/reload"/>
         </links>
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>Grüße, Ελλάδα, 日本語, é</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: GET /site/contract-078fa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 3
    request:
      line: PUT /site/contract-078fa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text">
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>&lt;b class=&quot;x&quot;&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text" self="http://appng.invalid/appNGizer/site/contract-078fa-text">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-078fa-text/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-078fa-text/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-078fa-text/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-078fa-text/reload"/>
         </links>
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 4
    request:
      line: GET /site/contract-078fa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 3
  - step: 5
    request:
      line: PUT /site/contract-078fa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text">
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>first line&#10;  &lt;second&gt; &amp; line&#10;&#9;third line</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<site xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-078fa-text\" self=\"http://appng.invalid/appNGizer/site/contract-078fa-text\">\n <links>\n  <link name=\"properties\" self=\"http://appng.invalid/appNGizer/site/contract-078fa-text/property\"/>\n  <link name=\"applications\" self=\"http://appng.invalid/appNGizer/site/contract-078fa-text/application\"/>\n  <link name=\"databases\" self=\"http://appng.invalid/appNGizer/site/contract-078fa-text/database\"/>\n  <link name=\"reload\" self=\"http://appng.invalid/appNGizer/site/contract-078fa-text/reload\"/>\n </links>\n <host>host-57e7778c.invalid</host>\n <domain>http://127.88.232.120:9</domain>\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n <active>false</active>\n <createRepositoryPath>false</createRepositoryPath>\n</site>"
  - step: 6
    request:
      line: GET /site/contract-078fa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 5
  - step: 7
    request:
      line: PUT /site/contract-078fa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text">
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>  padded  </description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text" self="http://appng.invalid/appNGizer/site/contract-078fa-text">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-078fa-text/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-078fa-text/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-078fa-text/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-078fa-text/reload"/>
         </links>
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>  padded  </description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 8
    request:
      line: GET /site/contract-078fa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 7
  - step: 9
    request:
      line: PUT /site/contract-078fa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text">
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>007</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text" self="http://appng.invalid/appNGizer/site/contract-078fa-text">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-078fa-text/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-078fa-text/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-078fa-text/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-078fa-text/reload"/>
         </links>
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>007</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 10
    request:
      line: GET /site/contract-078fa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 9
  - step: 11
    request:
      line: PUT /site/contract-078fa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text">
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-078fa-text" self="http://appng.invalid/appNGizer/site/contract-078fa-text">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-078fa-text/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-078fa-text/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-078fa-text/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-078fa-text/reload"/>
         </links>
         <host>host-57e7778c.invalid</host>
         <domain>http://127.88.232.120:9</domain>
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 12
    request:
      line: GET /site/contract-078fa-text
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
      line: DELETE /site/contract-078fa-text/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
