formatVersion: 1
scenario: a property is changed and deleted without its neighbour
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-site">
         <host>host-fcabfd1f.invalid</host>
         <domain>http://127.253.172.254:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-site" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site/reload"/>
         </links>
         <host>host-fcabfd1f.invalid</host>
         <domain>http://127.253.172.254:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-ae4c5-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-one">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-one" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site/property/contract-ae4c5-one">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-ae4c5-site/property/contract-ae4c5-one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-one" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site/property/contract-ae4c5-one">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: POST /site/contract-ae4c5-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-one-more">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-one-more" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site/property/contract-ae4c5-one-more">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 5
    request:
      line: GET /site/contract-ae4c5-site/property/contract-ae4c5-one-more
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-one-more" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site/property/contract-ae4c5-one-more">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 6
    request:
      line: PUT /site/contract-ae4c5-site/property/contract-ae4c5-one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-one">
         <value>other value</value>
         <defaultValue>default</defaultValue>
         <description>Changed</description>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-one" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site/property/contract-ae4c5-one">
         <value>other value</value>
         <defaultValue>default</defaultValue>
         <description>Changed</description>
        </property>
  - step: 7
    request:
      line: DELETE /site/contract-ae4c5-site/property/contract-ae4c5-one
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 8
    request:
      line: GET /site/contract-ae4c5-site/property/contract-ae4c5-one-more
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-ae4c5-one-more" self="http://appng.invalid/appNGizer/site/contract-ae4c5-site/property/contract-ae4c5-one-more">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 9
    request:
      line: DELETE /site/contract-ae4c5-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
