formatVersion: 1
scenario: a property keeps numbers and truth values as text
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-site">
         <host>host-6e37147a.invalid</host>
         <domain>http://127.111.56.21:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-site" self="http://appng.invalid/appNGizer/site/contract-25f73-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-25f73-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-25f73-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-25f73-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-25f73-site/reload"/>
         </links>
         <host>host-6e37147a.invalid</host>
         <domain>http://127.111.56.21:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-25f73-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed" self="http://appng.invalid/appNGizer/site/contract-25f73-site/property/contract-25f73-typed">
         <value>042</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-25f73-site/property/contract-25f73-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed" self="http://appng.invalid/appNGizer/site/contract-25f73-site/property/contract-25f73-typed">
         <value>042</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: PUT /site/contract-25f73-site/property/contract-25f73-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed" self="http://appng.invalid/appNGizer/site/contract-25f73-site/property/contract-25f73-typed">
         <value>1.50</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 5
    request:
      line: GET /site/contract-25f73-site/property/contract-25f73-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed" self="http://appng.invalid/appNGizer/site/contract-25f73-site/property/contract-25f73-typed">
         <value>1.50</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 6
    request:
      line: PUT /site/contract-25f73-site/property/contract-25f73-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed" self="http://appng.invalid/appNGizer/site/contract-25f73-site/property/contract-25f73-typed">
         <value>TRUE</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 7
    request:
      line: GET /site/contract-25f73-site/property/contract-25f73-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed" self="http://appng.invalid/appNGizer/site/contract-25f73-site/property/contract-25f73-typed">
         <value>TRUE</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 8
    request:
      line: PUT /site/contract-25f73-site/property/contract-25f73-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed" self="http://appng.invalid/appNGizer/site/contract-25f73-site/property/contract-25f73-typed">
         <value>no number</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 9
    request:
      line: GET /site/contract-25f73-site/property/contract-25f73-typed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-25f73-typed" self="http://appng.invalid/appNGizer/site/contract-25f73-site/property/contract-25f73-typed">
         <value>no number</value>
         <defaultValue>1</defaultValue>
         <description>A property</description>
        </property>
  - step: 10
    request:
      line: DELETE /site/contract-25f73-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
