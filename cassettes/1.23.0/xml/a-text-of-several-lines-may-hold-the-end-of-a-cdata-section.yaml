formatVersion: 1
scenario: a text of several lines may hold the end of a CDATA section
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1002a-group">
         <description>first&#10;second ]]&gt; &lt;</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1002a-group" self="http://appng.invalid/appNGizer/group/contract-1002a-group">
         <description><![CDATA[first
        second ]]> <]]></description>
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-1002a-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1002a-group" self="http://appng.invalid/appNGizer/group/contract-1002a-group">
         <description><![CDATA[first
        second ]]> <]]></description>
         <roles/>
        </group>
  - step: 3
    request:
      line: DELETE /group/contract-1002a-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
