formatVersion: 1
scenario: a made-up session is refused
exchanges:
  - step: 1
    request:
      line: GET /group
      headers:
        accept: '*/*'
        cookie: JSESSIONID={{cookie-1}}
    response:
      status: 403
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/appNGizer; HttpOnly
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 403 – Forbidden</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 403 – Forbidden</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Message</b> Please authenticate first!</p><p><b>Description</b> The server understood the request but refuses to authorize it.</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
complete: true
