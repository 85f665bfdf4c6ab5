formatVersion: 1
scenario: 405 for a method that a path does not have
exchanges:
  - step: 1
    request:
      line: PATCH /
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 405 – Method Not Allowed</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 405 – Method Not Allowed</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Message</b> Request method &#39;PATCH&#39; not supported</p><p><b>Description</b> The method received in the request-line is known by the origin server but not supported by the target resource.</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
  - step: 2
    request:
      line: PATCH /platform
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 3
    request:
      line: PATCH /platform/system
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 4
    request:
      line: PATCH /platform/environment
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 5
    request:
      line: PATCH /platform/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 6
    request:
      line: PATCH /platform/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 7
    request:
      line: PATCH /platform/database/initialize
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 8
    request:
      line: PATCH /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 9
    request:
      line: PATCH /platform/property/contract-bb775-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 10
    request:
      line: PATCH /application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 11
    request:
      line: PATCH /application/contract-bb775-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 12
    request:
      line: PATCH /application/contract-bb775-unknown-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 13
    request:
      line: PATCH /application/contract-bb775-unknown-app/property/contract-bb775-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 14
    request:
      line: PATCH /application/contract-bb775-unknown-app/role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 15
    request:
      line: PATCH /application/contract-bb775-unknown-app/role/contract-bb775-unknown-role
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 16
    request:
      line: PATCH /application/contract-bb775-unknown-app/permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 17
    request:
      line: PATCH /application/contract-bb775-unknown-app/permission/contract-bb775-unknown-permission
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 18
    request:
      line: PATCH /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 19
    request:
      line: PATCH /site/contract-bb775-unknown-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 20
    request:
      line: PATCH /site/contract-bb775-unknown-site/reload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 21
    request:
      line: PATCH /site/contract-bb775-unknown-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 22
    request:
      line: PATCH /site/contract-bb775-unknown-site/property/contract-bb775-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 23
    request:
      line: PATCH /site/contract-bb775-unknown-site/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 24
    request:
      line: PATCH /site/contract-bb775-unknown-site/database/999999
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 25
    request:
      line: PATCH /site/contract-bb775-unknown-site/application
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 26
    request:
      line: PATCH /site/contract-bb775-unknown-site/application/contract-bb775-unknown-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 27
    request:
      line: PATCH /site/contract-bb775-unknown-site/application/contract-bb775-unknown-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 28
    request:
      line: PATCH /site/contract-bb775-unknown-site/application/contract-bb775-unknown-app/property/contract-bb775-unknown-property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 29
    request:
      line: PATCH /site/contract-bb775-unknown-site/application/contract-bb775-unknown-app/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 30
    request:
      line: PATCH /site/contract-bb775-unknown-site/application/contract-bb775-unknown-app/grants
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 31
    request:
      line: PATCH /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 32
    request:
      line: PATCH /repository/contract-bb775-unknown-repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 33
    request:
      line: PATCH /repository/contract-bb775-unknown-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 34
    request:
      line: PATCH /repository/contract-bb775-unknown-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 35
    request:
      line: PATCH /repository/contract-bb775-unknown-repository/contract-bb775-unknown-package
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 36
    request:
      line: PATCH /repository/contract-bb775-unknown-repository/contract-bb775-unknown-package/9.9.9/20991231-2359
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 37
    request:
      line: PATCH /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 38
    request:
      line: PATCH /group/contract-bb775-unknown-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 39
    request:
      line: PATCH /subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: GET, POST
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
  - step: 40
    request:
      line: PATCH /subject/contract-bb775-unknown-subject
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 405
      headers:
        allow: DELETE, GET, PUT
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 1
complete: true
