formatVersion: 1
scenario: a session needs a User-Agent from 1.23.0
exchanges:
  - step: 1
    request:
      line: POST /
      headers:
        accept: '*/*'
        content-type: text/plain; charset=UTF-8
        user-agent: ''
      text: '{{secret}}'
    response:
      status: 200
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/; HttpOnly
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <home xmlns="http://www.appng.org/schema/appngizer" version="1.25.0" self="http://appng.invalid/appNGizer/">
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
      line: GET /group
      headers:
        accept: '*/*'
        cookie: JSESSIONID={{session-1}}
        user-agent: ''
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-2}}; Path=/; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 403 – Forbidden</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 403 – Forbidden</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Message</b> Please authenticate first!</p><p><b>Description</b> The server understood the request but refuses to authorize it.</p><hr class="line" /><h3>Apache Tomcat/9.0.117</h3></body></html>
complete: true
