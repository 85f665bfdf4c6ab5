formatVersion: 1
scenario: a default property that is deleted comes back with its default
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-d324a-site">
         <host>host-42225867.invalid</host>
         <domain>http://127.67.35.89:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-d324a-site" self="http://appng.invalid/appNGizer/site/contract-d324a-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-d324a-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-d324a-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-d324a-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-d324a-site/reload"/>
         </links>
         <host>host-42225867.invalid</host>
         <domain>http://127.67.35.89:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: PUT /site/contract-d324a-site/property/locale
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="locale">
         <value>fr</value>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="locale" self="http://appng.invalid/appNGizer/site/contract-d324a-site/property/locale">
         <value>fr</value>
         <defaultValue>en</defaultValue>
        </property>
  - step: 3
    request:
      line: DELETE /site/contract-d324a-site/property/locale
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 4
    request:
      line: GET /site/contract-d324a-site/property/locale
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="locale" self="http://appng.invalid/appNGizer/site/contract-d324a-site/property/locale">
         <value>en</value>
         <defaultValue>en</defaultValue>
         <description>The default locale for the site. Use one of java.util.Locale.getAvailableLocales()</description>
        </property>
  - step: 5
    request:
      line: DELETE /site/contract-d324a-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
