formatVersion: 1
scenario: a name may hold a tab
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-4ae8e-site">
         <host>host-fc227e20.invalid</host>
         <domain>http://127.253.35.127:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-4ae8e-site" self="http://appng.invalid/appNGizer/site/contract-4ae8e-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-4ae8e-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-4ae8e-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-4ae8e-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-4ae8e-site/reload"/>
         </links>
         <host>host-fc227e20.invalid</host>
         <domain>http://127.253.35.127:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-4ae8e-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="a&#9;b">
         <value>value</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"a\tb\" self=\"http://appng.invalid/appNGizer/site/contract-4ae8e-site/property/a\tb\">\n <value>value</value>\n <defaultValue>default</defaultValue>\n</property>"
  - step: 3
    request:
      line: GET /site/contract-4ae8e-site/property/a%09b
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<property xmlns=\"http://www.appng.org/schema/appngizer\" name=\"a\tb\" self=\"http://appng.invalid/appNGizer/site/contract-4ae8e-site/property/a\tb\">\n <value>value</value>\n <defaultValue>default</defaultValue>\n</property>"
  - step: 4
    request:
      line: DELETE /site/contract-4ae8e-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
