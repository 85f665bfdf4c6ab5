formatVersion: 1
scenario: a repository on a missing folder is refused
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-26f9c-repository">
         <description>A repository</description>
         <uri>file:/_packages_/missing</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 500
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
        <repositories xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/repository"/>
  - step: 3
    request:
      line: DELETE /repository/contract-26f9c-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
