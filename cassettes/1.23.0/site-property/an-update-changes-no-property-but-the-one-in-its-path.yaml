formatVersion: 1
scenario: an update changes no property but the one in its path
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-site">
         <host>host-fb89c146.invalid</host>
         <domain>http://127.252.138.194:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-site" self="http://appng.invalid/appNGizer/site/contract-15579-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-15579-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-15579-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-15579-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-15579-site/reload"/>
         </links>
         <host>host-fb89c146.invalid</host>
         <domain>http://127.252.138.194:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-15579-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-addressed">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-addressed" self="http://appng.invalid/appNGizer/site/contract-15579-site/property/contract-15579-addressed">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-15579-site/property/contract-15579-addressed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-addressed" self="http://appng.invalid/appNGizer/site/contract-15579-site/property/contract-15579-addressed">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: POST /site/contract-15579-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-bystander">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-bystander" self="http://appng.invalid/appNGizer/site/contract-15579-site/property/contract-15579-bystander">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 5
    request:
      line: GET /site/contract-15579-site/property/contract-15579-bystander
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-bystander" self="http://appng.invalid/appNGizer/site/contract-15579-site/property/contract-15579-bystander">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 6
    request:
      line: PUT /site/contract-15579-site/property/contract-15579-addressed
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-bystander">
         <value>stray</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-bystander" self="http://appng.invalid/appNGizer/site/contract-15579-site/property/contract-15579-bystander">
         <value>stray</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 7
    request:
      line: GET /site/contract-15579-site/property/contract-15579-bystander
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-15579-bystander" self="http://appng.invalid/appNGizer/site/contract-15579-site/property/contract-15579-bystander">
         <value>stray</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 8
    request:
      line: DELETE /site/contract-15579-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
