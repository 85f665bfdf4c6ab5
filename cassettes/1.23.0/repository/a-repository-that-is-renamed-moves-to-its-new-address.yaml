formatVersion: 1
scenario: a repository that is renamed moves to its new address
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-846dd-old">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-846dd-old" self="http://appng.invalid/appNGizer/repository/contract-846dd-old">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-846dd-old/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-846dd-old/upload"/>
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
      line: GET /repository/contract-846dd-old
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
      line: PUT /repository/contract-846dd-old
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-846dd-new">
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
      status: 303
      headers:
        location: http://appng.invalid/appNGizerhttp:/appng.invalid/appNGizer/repository/contract-846dd-new
  - step: 4
    request:
      line: GET /repository/contract-846dd-new
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-846dd-new" self="http://appng.invalid/appNGizer/repository/contract-846dd-new">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-846dd-new/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-846dd-new/upload"/>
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
  - step: 5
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
         <repository name="contract-846dd-new" self="http://appng.invalid/appNGizer/repository/contract-846dd-new">
          <links>
           <link name="install" self="http://appng.invalid/appNGizer/repository/contract-846dd-new/install"/>
           <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-846dd-new/upload"/>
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
        </repositories>
  - step: 6
    request:
      line: DELETE /repository/contract-846dd-new/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
