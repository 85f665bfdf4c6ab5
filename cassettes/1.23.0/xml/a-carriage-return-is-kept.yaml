formatVersion: 1
scenario: a carriage return is kept
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-25104-group">
         <description>first&#13;&#10;second</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<group xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-25104-group\" self=\"http://appng.invalid/appNGizer/group/contract-25104-group\">\n <description><![CDATA[first\r\nsecond]]></description>\n <roles/>\n</group>"
  - step: 2
    request:
      line: GET /group/contract-25104-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<group xmlns=\"http://www.appng.org/schema/appngizer\" name=\"contract-25104-group\" self=\"http://appng.invalid/appNGizer/group/contract-25104-group\">\n <description><![CDATA[first\r\nsecond]]></description>\n <roles/>\n</group>"
  - step: 3
    request:
      line: DELETE /group/contract-25104-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
