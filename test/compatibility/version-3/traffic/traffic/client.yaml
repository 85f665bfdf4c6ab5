formatVersion: 2
scenario: a client's traffic
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        authorization: Bearer {{secret}}
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name='Local'>
         <uri>file:/srv/packages</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 201
      headers:
        set-cookie: JSESSIONID={{session-1}}; Path=/; HttpOnly
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="Local" self="http://appng.invalid/appNGizer/repository/Local">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/Local/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/Local/upload"/>
         </links>
         <uri>file:/srv/packages</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 2
    request:
      line: POST /repository/Local/upload?install=true
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        authorization: Bearer {{secret}}
        content-type: multipart/form-data; boundary=------------------------1363ec8ecaa32dd8
      file: 2eef0bd501ea271ed858f2dc8307ef04be2f4a18eed378b71c1626e5c542a285
    response:
      status: 200
      headers:
        set-cookie: JSESSIONID={{session-2}}; Path=/; HttpOnly
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="notes" self="http://appng.invalid/appNGizer/repository/Local/notes/1.0.0/20200101-1200">
         <displayName>Notes</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: GET /application
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        authorization: Bearer {{secret}}
        content-type: application/xml
    response:
      status: 200
      headers:
        set-cookie: JSESSIONID={{session-3}}; Path=/; HttpOnly
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <applications xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application">
         <application name="notes" self="http://appng.invalid/appNGizer/application/notes">
          <displayName>Notes</displayName>
          <privileged>false</privileged>
          <fileBased>true</fileBased>
          <hidden>false</hidden>
          <version>1.0.0</version>
         </application>
        </applications>
  - step: 4
    request:
      line: GET /application/notes/property
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        authorization: Bearer {{secret}}
        content-type: application/xml
    response:
      status: 200
      headers:
        set-cookie: JSESSIONID={{session-4}}; Path=/; HttpOnly
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/notes/property"/>
  - step: 5
    request:
      line: DELETE /application/notes
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        authorization: Bearer {{secret}}
        content-type: application/xml
    response:
      status: 204
      headers:
        set-cookie: JSESSIONID={{session-5}}; Path=/; HttpOnly
        location: http://appng.invalid/appNGizer/application
  - step: 6
    request:
      line: DELETE /repository/Local
      headers:
        user-agent: curl/7.88.1
        accept: '*/*'
        authorization: Bearer {{secret}}
        content-type: application/xml
    response:
      status: 204
      headers:
        set-cookie: JSESSIONID={{session-6}}; Path=/; HttpOnly
        location: http://appng.invalid/appNGizer/repository
complete: true
