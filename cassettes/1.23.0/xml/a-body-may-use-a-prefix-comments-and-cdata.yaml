formatVersion: 1
scenario: a body may use a prefix, comments and CDATA
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      text: |-
        <?xml version="1.0"?>
        <a:group xmlns:a="http://www.appng.org/schema/appngizer" name="contract-58970-prefixed">
            <!-- a comment --><a:description><![CDATA[<b>]]>&#228;</a:description></a:group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-58970-prefixed" self="http://appng.invalid/appNGizer/group/contract-58970-prefixed">
         <description>&lt;b&gt;ä</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-58970-prefixed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-58970-prefixed" self="http://appng.invalid/appNGizer/group/contract-58970-prefixed">
         <description>&lt;b&gt;ä</description>
         <roles/>
        </group>
  - step: 3
    request:
      line: DELETE /group/contract-58970-prefixed/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
