formatVersion: 1
scenario: a property keeps numbers and truth values as text
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed">
         <value>042</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed" self="http://appng.invalid/appNGizer/platform/property/contract-59ba4-typed">
         <value>042</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 2
    request:
      line: GET /platform/property/contract-59ba4-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed" self="http://appng.invalid/appNGizer/platform/property/contract-59ba4-typed">
         <value>042</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: PUT /platform/property/contract-59ba4-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed">
         <value>1.50</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed" self="http://appng.invalid/appNGizer/platform/property/contract-59ba4-typed">
         <value>1.50</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: GET /platform/property/contract-59ba4-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed" self="http://appng.invalid/appNGizer/platform/property/contract-59ba4-typed">
         <value>1.50</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 5
    request:
      line: PUT /platform/property/contract-59ba4-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed">
         <value>TRUE</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed" self="http://appng.invalid/appNGizer/platform/property/contract-59ba4-typed">
         <value>TRUE</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 6
    request:
      line: GET /platform/property/contract-59ba4-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed" self="http://appng.invalid/appNGizer/platform/property/contract-59ba4-typed">
         <value>TRUE</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 7
    request:
      line: PUT /platform/property/contract-59ba4-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed">
         <value>no number</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed" self="http://appng.invalid/appNGizer/platform/property/contract-59ba4-typed">
         <value>no number</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 8
    request:
      line: GET /platform/property/contract-59ba4-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-59ba4-typed" self="http://appng.invalid/appNGizer/platform/property/contract-59ba4-typed">
         <value>no number</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 9
    request:
      line: DELETE /platform/property/contract-59ba4-typed/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
complete: true
