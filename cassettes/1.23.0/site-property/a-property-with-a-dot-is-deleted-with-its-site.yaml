formatVersion: 1
scenario: a property with a dot is deleted with its site
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fc43f-site">
         <host>host-e1ba8f3f.invalid</host>
         <domain>http://127.226.187.144:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fc43f-site" self="http://appng.invalid/appNGizer/site/contract-fc43f-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-fc43f-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-fc43f-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-fc43f-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-fc43f-site/reload"/>
         </links>
         <host>host-e1ba8f3f.invalid</host>
         <domain>http://127.226.187.144:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-fc43f-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="mail.host">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="mail.host" self="http://appng.invalid/appNGizer/site/contract-fc43f-site/property/mail.host">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 3
    request:
      line: DELETE /site/contract-fc43f-site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 4
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-fc43f-site">
         <host>host-e1ba8f3f.invalid</host>
         <domain>http://127.226.187.144:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: text/xml
      bodyOfStep: 1
  - step: 5
    request:
      line: POST /site/contract-fc43f-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="mail.host">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 409
  - step: 6
    request:
      line: DELETE /site/contract-fc43f-site/property/mail.host/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 7
    request:
      line: DELETE /site/contract-fc43f-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
