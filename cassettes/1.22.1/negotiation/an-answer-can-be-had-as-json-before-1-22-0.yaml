formatVersion: 1
scenario: an answer can be had as JSON before 1.22.0
exchanges:
  - step: 1
    request:
      line: GET /platform/property/encoding
      headers:
        accept: application/json
        cookie: '{{session}}'
    response:
      status: 406
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 406 – Not Acceptable</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 406 – Not Acceptable</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Description</b> The target resource does not have a current representation that would be acceptable to the user agent, according to the proactive negotiation header fields received in the request, and the server is unwilling to supply a default representation.</p><hr class="line" /><h3>Apache Tomcat/9.0.117</h3></body></html>
complete: true
