formatVersion: 1
scenario: a group keeps any text as its description
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text">
         <description>Grüße, Ελλάδα, 日本語, é</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text" self="http://appng.invalid/appNGizer/group/contract-a99aa-text">
         <description>Grüße, Ελλάδα, 日本語, é</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-a99aa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text" self="http://appng.invalid/appNGizer/group/contract-a99aa-text">
         <description>Grüße, Ελλάδα, 日本語, é</description>
         <roles/>
        </group>
  - step: 3
    request:
      line: PUT /group/contract-a99aa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text">
         <description>&lt;b class=&quot;x&quot;&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
        </group>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text" self="http://appng.invalid/appNGizer/group/contract-a99aa-text">
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
         <roles/>
        </group>
  - step: 4
    request:
      line: GET /group/contract-a99aa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text" self="http://appng.invalid/appNGizer/group/contract-a99aa-text">
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
         <roles/>
        </group>
  - step: 5
    request:
      line: PUT /group/contract-a99aa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text">
         <description>first line&#10;  &lt;second&gt; &amp; line&#10;&#9;third line</description>
        </group>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<group xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-a99aa-text\" self=\"http://appng.invalid/appNGizer/group/contract-a99aa-text\">\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n <roles/>\n</group>"
  - step: 6
    request:
      line: GET /group/contract-a99aa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<group xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-a99aa-text\" self=\"http://appng.invalid/appNGizer/group/contract-a99aa-text\">\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n <roles/>\n</group>"
  - step: 7
    request:
      line: PUT /group/contract-a99aa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text">
         <description>  padded  </description>
        </group>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text" self="http://appng.invalid/appNGizer/group/contract-a99aa-text">
         <description>  padded  </description>
         <roles/>
        </group>
  - step: 8
    request:
      line: GET /group/contract-a99aa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text" self="http://appng.invalid/appNGizer/group/contract-a99aa-text">
         <description>  padded  </description>
         <roles/>
        </group>
  - step: 9
    request:
      line: PUT /group/contract-a99aa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text">
         <description>007</description>
        </group>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text" self="http://appng.invalid/appNGizer/group/contract-a99aa-text">
         <description>007</description>
         <roles/>
        </group>
  - step: 10
    request:
      line: GET /group/contract-a99aa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text" self="http://appng.invalid/appNGizer/group/contract-a99aa-text">
         <description>007</description>
         <roles/>
        </group>
  - step: 11
    request:
      line: PUT /group/contract-a99aa-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text">
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
        </group>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-a99aa-text" self="http://appng.invalid/appNGizer/group/contract-a99aa-text">
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
         <roles/>
        </group>
  - step: 12
    request:
      line: GET /group/contract-a99aa-text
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
      line: DELETE /group/contract-a99aa-text/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
