formatVersion: 1
scenario: a repository keeps any text as its description
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text">
         <description>Grüße, Ελλάδα, 日本語, é</description>
         <remoteName>Remote name</remoteName>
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text" self="http://appng.invalid/appNGizer/repository/contract-eff80-text">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/upload"/>
         </links>
         <description>Grüße, Ελλάδα, 日本語, é</description>
         <remoteName>Remote name</remoteName>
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
      line: GET /repository/contract-eff80-text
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
      line: PUT /repository/contract-eff80-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text">
         <description>&lt;b class=&quot;x&quot;&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text" self="http://appng.invalid/appNGizer/repository/contract-eff80-text">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/upload"/>
         </links>
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
  - step: 4
    request:
      line: GET /repository/contract-eff80-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text" self="http://appng.invalid/appNGizer/repository/contract-eff80-text">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/upload"/>
         </links>
         <description>&lt;b class="x"&gt;&amp;amp; it's 100%&lt;/b&gt; ${name} \n ]]&gt;</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 5
    request:
      line: PUT /repository/contract-eff80-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text">
         <description>first line&#10;  &lt;second&gt; &amp; line&#10;&#9;third line</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<repository xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-eff80-text\" self=\"http://appng.invalid/appNGizer/repository/contract-eff80-text\">\n <links>\n  <link name=\"install\" self=\"http://appng.invalid/appNGizer/repository/contract-eff80-text/install\"/>\n  <link name=\"upload\" self=\"http://appng.invalid/appNGizer/repository/contract-eff80-text/upload\"/>\n </links>\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n <remoteName>Remote name</remoteName>\n <uri>file:/_packages_</uri>\n <enabled>true</enabled>\n <strict>false</strict>\n <published>false</published>\n <mode>ALL</mode>\n <type>LOCAL</type>\n</repository>"
  - step: 6
    request:
      line: GET /repository/contract-eff80-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<repository xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-eff80-text\" self=\"http://appng.invalid/appNGizer/repository/contract-eff80-text\">\n <links>\n  <link name=\"install\" self=\"http://appng.invalid/appNGizer/repository/contract-eff80-text/install\"/>\n  <link name=\"upload\" self=\"http://appng.invalid/appNGizer/repository/contract-eff80-text/upload\"/>\n </links>\n <description><![CDATA[first line\n  <second> & line\n\tthird line]]></description>\n <remoteName>Remote name</remoteName>\n <uri>file:/_packages_</uri>\n <enabled>true</enabled>\n <strict>false</strict>\n <published>false</published>\n <mode>ALL</mode>\n <type>LOCAL</type>\n <packages/>\n</repository>"
  - step: 7
    request:
      line: PUT /repository/contract-eff80-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text">
         <description>  padded  </description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text" self="http://appng.invalid/appNGizer/repository/contract-eff80-text">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/upload"/>
         </links>
         <description>  padded  </description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
  - step: 8
    request:
      line: GET /repository/contract-eff80-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text" self="http://appng.invalid/appNGizer/repository/contract-eff80-text">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/upload"/>
         </links>
         <description>  padded  </description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 9
    request:
      line: PUT /repository/contract-eff80-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text">
         <description>007</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text" self="http://appng.invalid/appNGizer/repository/contract-eff80-text">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/upload"/>
         </links>
         <description>007</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
  - step: 10
    request:
      line: GET /repository/contract-eff80-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text" self="http://appng.invalid/appNGizer/repository/contract-eff80-text">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/upload"/>
         </links>
         <description>007</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 11
    request:
      line: PUT /repository/contract-eff80-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text">
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text" self="http://appng.invalid/appNGizer/repository/contract-eff80-text">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/upload"/>
         </links>
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
  - step: 12
    request:
      line: GET /repository/contract-eff80-text
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-eff80-text" self="http://appng.invalid/appNGizer/repository/contract-eff80-text">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-eff80-text/upload"/>
         </links>
         <description>long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 13
    request:
      line: DELETE /repository/contract-eff80-text/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
