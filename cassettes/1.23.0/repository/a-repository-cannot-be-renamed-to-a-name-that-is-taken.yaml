formatVersion: 1
scenario: a repository cannot be renamed to a name that is taken
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-934d6-first">
         <description>A repository</description>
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-934d6-first" self="http://appng.invalid/appNGizer/repository/contract-934d6-first">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-934d6-first/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-934d6-first/upload"/>
         </links>
         <description>A repository</description>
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
      line: GET /repository/contract-934d6-first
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
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-934d6-second">
         <description>A repository</description>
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-934d6-second" self="http://appng.invalid/appNGizer/repository/contract-934d6-second">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-934d6-second/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-934d6-second/upload"/>
         </links>
         <description>A repository</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 4
    request:
      line: GET /repository/contract-934d6-second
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
      line: PUT /repository/contract-934d6-first
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-934d6-second">
         <description>Changed</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_/</uri>
         <enabled>false</enabled>
         <strict>true</strict>
         <published>true</published>
         <mode>STABLE</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 409
  - step: 6
    request:
      line: GET /repository/contract-934d6-first
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 7
    request:
      line: GET /repository/contract-934d6-second
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 3
  - step: 8
    request:
      line: DELETE /repository/contract-934d6-second/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
  - step: 9
    request:
      line: DELETE /repository/contract-934d6-first/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
