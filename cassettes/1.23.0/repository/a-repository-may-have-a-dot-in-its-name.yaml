formatVersion: 1
scenario: a repository may have a dot in its name
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-0bae1-repo.one">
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
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-0bae1-repo.one" self="http://appng.invalid/appNGizer/repository/contract-0bae1-repo.one">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-0bae1-repo.one/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-0bae1-repo.one/upload"/>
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
      line: GET /repository/contract-0bae1-repo.one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 3
    request:
      line: PUT /repository/contract-0bae1-repo.one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-0bae1-repo.one">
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
      line: DELETE /repository/contract-0bae1-repo.one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 5
    request:
      line: DELETE /repository/contract-0bae1-repo.one/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
