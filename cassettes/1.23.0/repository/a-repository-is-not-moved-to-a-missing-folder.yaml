formatVersion: 1
scenario: a repository is not moved to a missing folder
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-def78-repository">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-def78-repository" self="http://appng.invalid/appNGizer/repository/contract-def78-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-def78-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-def78-repository/upload"/>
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
      line: PUT /repository/contract-def78-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-def78-repository">
         <description>A repository</description>
         <uri>file:/_packages_/missing</uri>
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-def78-repository" self="http://appng.invalid/appNGizer/repository/contract-def78-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-def78-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-def78-repository/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_/missing</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
  - step: 3
    request:
      line: DELETE /repository/contract-def78-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
