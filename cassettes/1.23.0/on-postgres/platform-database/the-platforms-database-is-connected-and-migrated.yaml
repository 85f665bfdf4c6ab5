formatVersion: 1
scenario: the platform's database is connected and migrated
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
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="1" self="http://appng.invalid/appNGizer/platform/database">
         <links>
          <link name="initialize" self="http://appng.invalid/appNGizer/platform/database/initialize"/>
         </links>
         <type>POSTGRESQL</type>
         <user>postgres</user>
         <password>{{server-hash-1}}</password>
         <dbVersion>PostgreSQL 15.18 (Debian 15.18-0+deb12u1)</dbVersion>
         <driver>org.postgresql.Driver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <managed>false</managed>
         <size>0.0</size>
         <versions>
          <version version="4.2.1" state="Success" description="change subject name length" checksum="124905922" installed="2000-01-01T00:00:00Z"/>
          <version version="4.2" state="Success" description="add subject columns" checksum="1608702148" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.2" state="Success" description="add property type" checksum="-1851785451" installed="2000-01-01T00:00:00Z"/>
          <version version="4.1.1" state="Success" description="add site reload count" checksum="-159918530" installed="2000-01-01T00:00:00Z"/>
          <version version="4.0.0" state="Success" description="add job execution record" checksum="-1272817019" installed="2000-01-01T00:00:00Z"/>
          <version version="3.0.0" state="Success" description="Quartz initial setup" checksum="129002538" installed="2000-01-01T00:00:00Z"/>
          <version version="2.0.0" state="Success" description="appNG initial setup" checksum="2030710439" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
complete: true
