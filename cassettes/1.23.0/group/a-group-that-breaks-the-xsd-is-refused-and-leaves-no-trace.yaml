formatVersion: 1
scenario: a group that breaks the XSD is refused and leaves no trace
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1a516-valid">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1a516-valid" self="http://appng.invalid/appNGizer/group/contract-1a516-valid">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-1a516-valid
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1a516-valid" self="http://appng.invalid/appNGizer/group/contract-1a516-valid">
         <description>A group</description>
         <roles/>
        </group>
  - step: 3
    request:
      line: PUT /group/contract-1a516-valid
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1a516-valid">
         <description>Changed</description>
         <unknown/>
        </group>
    response:
      status: 400
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 400 – Bad Request</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 400 – Bad Request</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Description</b> The server cannot or will not process the request due to something that is perceived to be a client error (e.g., malformed request syntax, invalid request message framing, or deceptive request routing).</p><hr class="line" /><h3>Apache Tomcat/9.0.117</h3></body></html>
  - step: 4
    request:
      line: GET /group/contract-1a516-valid
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1a516-valid" self="http://appng.invalid/appNGizer/group/contract-1a516-valid">
         <description>A group</description>
         <roles/>
        </group>
  - step: 5
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-1a516-invalid">
         <description>A group</description>
         <unknown/>
        </group>
    response:
      status: 400
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 3
  - step: 6
    request:
      line: DELETE /group/contract-1a516-invalid
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 7
    request:
      line: DELETE /group/contract-1a516-invalid/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
    request:
      line: DELETE /group/contract-1a516-valid/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
