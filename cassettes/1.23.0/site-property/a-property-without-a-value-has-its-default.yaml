formatVersion: 1
scenario: a property without a value has its default
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-639dd-site">
         <host>host-2a44c33f.invalid</host>
         <domain>http://127.43.69.196:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-639dd-site" self="http://appng.invalid/appNGizer/site/contract-639dd-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-639dd-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-639dd-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-639dd-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-639dd-site/reload"/>
         </links>
         <host>host-2a44c33f.invalid</host>
         <domain>http://127.43.69.196:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-639dd-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-639dd-reset">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-639dd-reset" self="http://appng.invalid/appNGizer/site/contract-639dd-site/property/contract-639dd-reset">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-639dd-site/property/contract-639dd-reset
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-639dd-reset" self="http://appng.invalid/appNGizer/site/contract-639dd-site/property/contract-639dd-reset">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: PUT /site/contract-639dd-site/property/contract-639dd-reset
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-639dd-reset">
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-639dd-reset" self="http://appng.invalid/appNGizer/site/contract-639dd-site/property/contract-639dd-reset">
         <value>default</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 5
    request:
      line: GET /site/contract-639dd-site/property/contract-639dd-reset
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-639dd-reset" self="http://appng.invalid/appNGizer/site/contract-639dd-site/property/contract-639dd-reset">
         <value>default</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 6
    request:
      line: DELETE /site/contract-639dd-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
