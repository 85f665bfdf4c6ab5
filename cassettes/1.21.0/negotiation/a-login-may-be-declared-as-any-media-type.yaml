formatVersion: 1
scenario: a login may be declared as any media type
exchanges:
  - step: 1
    request:
      line: POST /
      headers:
        accept: '*/*'
        content-type: application/xml
      text: '{{secret}}'
    response:
      status: 200
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/appNGizer; HttpOnly
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <home xmlns="http://www.appng.org/schema/appngizer" version="1.21.0" self="http://appng.invalid/appNGizer/">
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
      line: POST /
      headers:
        accept: '*/*'
        content-type: application/octet-stream
      text: '{{secret}}'
    response:
      status: 200
      headers:
        set-cookie: JSESSIONID={{session-2}}; Path=/appNGizer; HttpOnly
        content-type: application/xml
      bodyOfStep: 1
complete: true
