formatVersion: 1
scenario: a client's traffic
exchanges:
  - step: 1
    request:
      line: POST /
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        content-type: text/plain
      text: '{{secret}}'
    response:
      status: 200
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/; HttpOnly
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <home xmlns="http://www.appng.org/schema/appngizer" version="1.22.1" self="http://appng.invalid/appNGizer/">
         <links>
          <link name="platform" self="http://appng.invalid/appNGizer/platform"/>
          <link name="site" self="http://appng.invalid/appNGizer/site"/>
          <link name="application" self="http://appng.invalid/appNGizer/application"/>
          <link name="repository" self="http://appng.invalid/appNGizer/repository"/>
          <link name="subject" self="http://appng.invalid/appNGizer/subject"/>
          <link name="group" self="http://appng.invalid/appNGizer/group"/>
         </links>
        </home>
  - step: 2
    request:
      line: POST /group
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: application/xml
      xml: |-
        <group xmlns="http://www.appng.org/schema/appngizer" name="Editors">
         <description>first</description>
        </group>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="Editors" self="http://appng.invalid/appNGizer/group/Editors">
         <description>first</description>
         <roles/>
        </group>
  - step: 3
    request:
      line: POST /subject
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: application/xml
      xml: |-
        <subject xmlns="http://www.appng.org/schema/appngizer" name="jane">
         <realName>Jane</realName>
         <email>jane@example.invalid</email>
         <digest>{{password-1}}</digest>
         <language>en</language>
         <type>LOCAL_USER</type>
         <groups>
          <group name="Editors"/>
         </groups>
        </subject>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <subject xmlns="http://www.appng.org/schema/appngizer" name="jane" self="http://appng.invalid/appNGizer/subject/jane">
         <realName>Jane</realName>
         <email>jane@example.invalid</email>
         <digest>{{server-hash-1}}</digest>
         <language>en</language>
         <locked>false</locked>
         <failedLoginAttempts>0</failedLoginAttempts>
         <passwordChangePolicy>MAY</passwordChangePolicy>
         <type>LOCAL_USER</type>
         <groups>
          <group name="Editors" self="http://appng.invalid/appNGizer/group/Editors">
           <description>first</description>
          </group>
         </groups>
        </subject>
  - step: 4
    request:
      line: POST /platform/property
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="mailPassword">
         <value>{{password-2}}</value>
         <defaultValue>{{password-3}}</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="mailPassword" self="http://appng.invalid/appNGizer/platform/property/mailPassword">
         <value>{{password-2}}</value>
         <defaultValue>{{password-3}}</defaultValue>
        </property>
  - step: 5
    request:
      line: GET /platform/property/mailPassword
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: application/xml
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="mailPassword" self="http://appng.invalid/appNGizer/platform/property/mailPassword">
         <value>{{password-2}}</value>
         <defaultValue>{{password-3}}</defaultValue>
        </property>
  - step: 6
    request:
      line: GET /subject/jane
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: application/xml
    response:
      status: 200
      headers:
        content-type: application/xml
      bodyOfStep: 3
  - step: 7
    request:
      line: POST /group
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: application/xml
      xml: <group xmlns="http://www.appng.org/schema/appngizer"/>
    response:
      status: 400
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 400 – Bad Request</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 400 – Bad Request</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Description</b> The server cannot or will not process the request due to something that is perceived to be a client error (e.g., malformed request syntax, invalid request message framing, or deceptive request routing).</p><hr class="line" /><h3>Apache Tomcat/9.0.117</h3></body></html>
  - step: 8
    request:
      line: DELETE /subject/jane
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: application/xml
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/subject
  - step: 9
    request:
      line: DELETE /group/Editors
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: application/xml
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 10
    request:
      line: DELETE /platform/property/mailPassword
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        content-type: application/xml
    response:
      status: 204
complete: true
