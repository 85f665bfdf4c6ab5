formatVersion: 1
scenario: a repository cannot take a name twice
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-92a3c-taken">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-92a3c-taken" self="http://appng.invalid/appNGizer/repository/contract-92a3c-taken">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-92a3c-taken/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-92a3c-taken/upload"/>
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
      line: GET /repository/contract-92a3c-taken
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-92a3c-taken">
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
  - step: 4
    request:
      line: GET /repository/contract-92a3c-taken
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 5
    request:
      line: DELETE /repository/contract-92a3c-taken/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
