formatVersion: 1
scenario: a write without credentials has no effect
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-48243-group">
         <description>A group</description>
        </group>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-48243-group" self="http://appng.invalid/appNGizer/group/contract-48243-group">
         <description>A group</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: PUT /group/contract-48243-group
      headers:
        accept: '*/*'
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-48243-group">
         <description>Changed</description>
        </group>
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 403 – Forbidden</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 403 – Forbidden</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Message</b> Please authenticate first!</p><p><b>Description</b> The server understood the request but refuses to authorize it.</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
  - step: 3
    request:
      line: GET /group/contract-48243-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-48243-group" self="http://appng.invalid/appNGizer/group/contract-48243-group">
         <description>A group</description>
         <roles/>
        </group>
  - step: 4
    request:
      line: DELETE /group/contract-48243-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
