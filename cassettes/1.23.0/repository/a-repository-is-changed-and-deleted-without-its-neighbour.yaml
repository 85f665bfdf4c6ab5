formatVersion: 1
scenario: a repository is changed and deleted without its neighbour
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a012d-one">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a012d-one" self="http://appng.invalid/appNGizer/repository/contract-a012d-one">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-a012d-one/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-a012d-one/upload"/>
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
      line: GET /repository/contract-a012d-one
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a012d-one-more">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a012d-one-more" self="http://appng.invalid/appNGizer/repository/contract-a012d-one-more">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-a012d-one-more/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-a012d-one-more/upload"/>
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
      line: GET /repository/contract-a012d-one-more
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
      line: PUT /repository/contract-a012d-one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a012d-one">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-a012d-one" self="http://appng.invalid/appNGizer/repository/contract-a012d-one">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-a012d-one/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-a012d-one/upload"/>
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
  - step: 6
    request:
      line: DELETE /repository/contract-a012d-one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
  - step: 7
    request:
      line: GET /repository/contract-a012d-one-more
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
      line: DELETE /repository/contract-a012d-one-more/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
