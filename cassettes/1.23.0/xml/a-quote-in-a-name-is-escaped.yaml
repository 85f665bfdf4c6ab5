formatVersion: 1
scenario: a quote in a name is escaped
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-d6dd8-a&quot;b">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-d6dd8-a"b" self="http://appng.invalid/appNGizer/repository/contract-d6dd8-a%22b">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-d6dd8-a%22b/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-d6dd8-a%22b/upload"/>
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
      line: GET /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repositories xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository">
         <repository name="contract-d6dd8-a"b" self="http://appng.invalid/appNGizer/repository/contract-d6dd8-a%22b">
          <links>
           <link name="install" self="http://appng.invalid/appNGizer/repository/contract-d6dd8-a%22b/install"/>
           <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-d6dd8-a%22b/upload"/>
          </links>
          <description>A repository</description>
          <uri>file:/_packages_</uri>
          <enabled>true</enabled>
          <strict>false</strict>
          <published>false</published>
          <mode>ALL</mode>
          <type>LOCAL</type>
         </repository>
        </repositories>
  - step: 3
    request:
      line: DELETE /repository/contract-d6dd8-a%22b/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
