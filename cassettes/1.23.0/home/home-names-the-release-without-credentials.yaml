formatVersion: 1
scenario: home names the release without credentials
exchanges:
  - step: 1
    request:
      line: GET /
      headers:
        accept: '*/*'
    response:
      status: 200
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/; HttpOnly
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <home xmlns="http://www.appng.org/schema/appngizer" version="1.23.0" self="http://appng.invalid/appNGizer/">
         <links>
          <link name="platform" self="http://appng.invalid/appNGizer/platform"/>
          <link name="site" self="http://appng.invalid/appNGizer/site"/>
          <link name="application" self="http://appng.invalid/appNGizer/application"/>
          <link name="repository" self="http://appng.invalid/appNGizer/repository"/>
          <link name="subject" self="http://appng.invalid/appNGizer/subject"/>
          <link name="group" self="http://appng.invalid/appNGizer/group"/>
         </links>
        </home>
complete: true
