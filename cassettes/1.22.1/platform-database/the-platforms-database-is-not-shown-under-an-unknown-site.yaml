formatVersion: 1
scenario: the platform's database is not shown under an unknown site
exchanges:
  - step: 1
    request:
      line: GET /platform/database
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="1" self="http://appng.invalid/appNGizer/platform/database">
         <links>
          <link name="initialize" self="http://appng.invalid/appNGizer/platform/database/initialize"/>
         </links>
         <type>HSQL</type>
         <user>sa</user>
         <password>{{server-hash-1}}</password>
         <dbVersion>HSQL Database Engine 2.5.0</dbVersion>
         <driver>org.hsqldb.jdbc.JDBCDriver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <managed>false</managed>
         <versions>
          <version version="4.2.1" state="Success" description="change subject name length" checksum="-1403960313" installed="2000-01-01T00:00:00Z"/>
          <version version="4.2" state="Success" description="add subject columns" checksum="-1022623583" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.2" state="Success" description="add property type" checksum="-1851785451" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.1" state="Success" description="add site reload count" checksum="1311349447" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.0" state="Success" description="change caching properties" checksum="1292263725" installed="2000-01-01T00:00:00Z"/>
          <version version="4.0.0" state="Success" description="add job execution record" checksum="1364852815" installed="2000-01-01T00:00:00Z"/>
          <version version="2.0.0" state="Success" description="add platform event" checksum="1137969222" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.2" state="Success" description="add repository accepted certs" checksum="1710103480" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.1" state="Success" description="add global admin role" checksum="1230735742" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3.0" state="Success" description="add type to template" checksum="727633006" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.3" state="Success" description="set resource bytes not null" checksum="-652001277" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.2" state="Success" description="add repository digest" checksum="-222577107" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2.1" state="Success" description="add repository strict" checksum="-780205616" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2" state="Success" description="add template" checksum="1088238598" installed="2000-01-01T00:00:00Z"/>
          <version version="1.1" state="Success" description="Quartz initial setup" checksum="1129524243" installed="2000-01-01T00:00:00Z"/>
          <version version="1.0" state="Success" description="appNG initial setup" checksum="1411118267" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
  - step: 2
    request:
      line: GET /site/contract-6d506-unknown/database/1
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
complete: true
