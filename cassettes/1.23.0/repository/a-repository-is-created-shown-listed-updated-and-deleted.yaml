formatVersion: 1
scenario: a repository is created, shown, listed, updated and deleted
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-414c0-member">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-414c0-member" self="http://appng.invalid/appNGizer/repository/contract-414c0-member">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-414c0-member/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-414c0-member/upload"/>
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
      line: GET /repository/contract-414c0-member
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
         <repository name="contract-414c0-member" self="http://appng.invalid/appNGizer/repository/contract-414c0-member">
          <links>
           <link name="install" self="http://appng.invalid/appNGizer/repository/contract-414c0-member/install"/>
           <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-414c0-member/upload"/>
          </links>
          <description>A repository</description>
          <remoteName>Remote name</remoteName>
          <uri>file:/_packages_</uri>
          <enabled>true</enabled>
          <strict>false</strict>
          <published>false</published>
          <mode>ALL</mode>
          <type>LOCAL</type>
         </repository>
        </repositories>
  - step: 4
    request:
      line: PUT /repository/contract-414c0-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-414c0-member">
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
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-414c0-member" self="http://appng.invalid/appNGizer/repository/contract-414c0-member">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-414c0-member/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-414c0-member/upload"/>
         </links>
         <description>Changed</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_/</uri>
         <enabled>false</enabled>
         <strict>true</strict>
         <published>true</published>
         <mode>STABLE</mode>
         <type>LOCAL</type>
        </repository>
  - step: 5
    request:
      line: GET /repository/contract-414c0-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-414c0-member" self="http://appng.invalid/appNGizer/repository/contract-414c0-member">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-414c0-member/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-414c0-member/upload"/>
         </links>
         <description>Changed</description>
         <remoteName>Remote name</remoteName>
         <uri>file:/_packages_/</uri>
         <enabled>false</enabled>
         <strict>true</strict>
         <published>true</published>
         <mode>STABLE</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 6
    request:
      line: DELETE /repository/contract-414c0-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
  - step: 7
    request:
      line: GET /repository/contract-414c0-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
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
        <repositories xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository"/>
  - step: 9
    request:
      line: DELETE /repository/contract-414c0-member
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
