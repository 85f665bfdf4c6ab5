formatVersion: 1
scenario: a group may have a dot in its name
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-9104b-team.one">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-9104b-team.one" self="http://appng.invalid/appNGizer/group/contract-9104b-team.one">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-9104b-team.one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-disposition: inline;filename=f.txt
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-9104b-team.one" self="http://appng.invalid/appNGizer/group/contract-9104b-team.one">
         <description>A group</description>
         <roles/>
        </group>
  - step: 3
    request:
      line: PUT /group/contract-9104b-team.one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-9104b-team.one">
         <description>Changed</description>
        </group>
    response:
      status: 200
      headers:
        content-disposition: inline;filename=f.txt
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-9104b-team.one" self="http://appng.invalid/appNGizer/group/contract-9104b-team.one">
         <description>Changed</description>
         <roles/>
        </group>
  - step: 4
    request:
      line: DELETE /group/contract-9104b-team.one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
