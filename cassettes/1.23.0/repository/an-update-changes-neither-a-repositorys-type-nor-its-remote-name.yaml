formatVersion: 1
scenario: an update changes neither a repository's type nor its remote name
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-bdaef-repository">
         <description>A repository</description>
         <remoteName>First</remoteName>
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-bdaef-repository" self="http://appng.invalid/appNGizer/repository/contract-bdaef-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-bdaef-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-bdaef-repository/upload"/>
         </links>
         <description>A repository</description>
         <remoteName>First</remoteName>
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
      line: PUT /repository/contract-bdaef-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-bdaef-repository">
         <description>A repository</description>
         <remoteName>Second</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>REMOTE</type>
        </repository>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-bdaef-repository" self="http://appng.invalid/appNGizer/repository/contract-bdaef-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-bdaef-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-bdaef-repository/upload"/>
         </links>
         <description>A repository</description>
         <remoteName>First</remoteName>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
  - step: 3
    request:
      line: GET /repository/contract-bdaef-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 4
    request:
      line: DELETE /repository/contract-bdaef-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
