formatVersion: 1
scenario: Accept may list several types, with weights and wildcards
exchanges:
  - step: 1
    request:
      line: GET /platform/property/encoding
      headers:
        accept: text/html,application/xhtml+xml;q=0.1,application/xml;q=0.9,*/*;q=0.8
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="encoding" self="http://appng.invalid/appNGizer/platform/property/encoding">
         <value>UTF-8</value>
         <defaultValue>UTF-8</defaultValue>
         <description>The charset/encoding used for http-responses.</description>
        </property>
  - step: 2
    request:
      line: GET /platform/property/encoding
      headers:
        accept: application/xml;q=0.5, text/xml
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="encoding" self="http://appng.invalid/appNGizer/platform/property/encoding">
         <value>UTF-8</value>
         <defaultValue>UTF-8</defaultValue>
         <description>The charset/encoding used for http-responses.</description>
        </property>
  - step: 3
    request:
      line: GET /platform/property/encoding
      headers:
        accept: image/png, text/*
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="encoding" self="http://appng.invalid/appNGizer/platform/property/encoding">
         <value>UTF-8</value>
         <defaultValue>UTF-8</defaultValue>
         <description>The charset/encoding used for http-responses.</description>
        </property>
complete: true
