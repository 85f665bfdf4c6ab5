formatVersion: 1
scenario: a property may have a dot in its name
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8e78c-site">
         <host>host-9df827b9.invalid</host>
         <domain>http://127.158.249.40:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-8e78c-site" self="http://appng.invalid/appNGizer/site/contract-8e78c-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-8e78c-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-8e78c-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-8e78c-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-8e78c-site/reload"/>
         </links>
         <host>host-9df827b9.invalid</host>
         <domain>http://127.158.249.40:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-8e78c-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-8e78c-mail.host">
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
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-8e78c-mail.host" self="http://appng.invalid/appNGizer/site/contract-8e78c-site/property/contract-8e78c-mail.host">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-8e78c-site/property/contract-8e78c-mail.host
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 4
    request:
      line: PUT /site/contract-8e78c-site/property/contract-8e78c-mail.host
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-8e78c-mail.host">
         <value>other value</value>
         <defaultValue>default</defaultValue>
         <description>Changed</description>
        </property>
    response:
      status: 200
      headers:
        content-disposition: inline;filename=f.txt
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-8e78c-mail.host" self="http://appng.invalid/appNGizer/site/contract-8e78c-site/property/contract-8e78c-mail.host">
         <value>other value</value>
         <defaultValue>default</defaultValue>
         <description>Changed</description>
        </property>
  - step: 5
    request:
      line: DELETE /site/contract-8e78c-site/property/contract-8e78c-mail.host
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 6
    request:
      line: DELETE /site/contract-8e78c-site/property/contract-8e78c-mail.host/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 7
    request:
      line: DELETE /site/contract-8e78c-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
