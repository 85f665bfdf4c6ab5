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
      status: 200
      headers:
        content-type: application/json;charset=UTF-8
      text: '{"links":null,"self":"http://appng.invalid/appNGizer/platform/property/encoding","name":"encoding","value":"UTF-8","defaultValue":"UTF-8","description":"The charset/encoding used for http-responses.","clob":null,"statusCode":null,"statusMessage":null}'
complete: true
