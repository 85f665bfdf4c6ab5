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
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <database xmlns="http://www.appng.org/schema/appngizer" id="1" self="http://appng.invalid/appNGizer/platform/database">
         <links>
          <link name="initialize" self="http://appng.invalid/appNGizer/platform/database/initialize"/>
         </links>
         <type>MYSQL</type>
         <user>appng</user>
         <password>{{server-hash-1}}</password>
         <dbVersion>MySQL 5.5.5-10.11.19-MariaDB-0+deb12u1</dbVersion>
         <driver>com.mysql.jdbc.Driver</driver>
         <url>{{server-jdbc-url-1}}</url>
         <ok>true</ok>
         <managed>false</managed>
         <size>0.0</size>
         <versions>
          <version version="3.0.0" state="Success" description="add platform event" checksum="53927673" installed="2000-01-01T00:00:00Z"/>
          <version version="2.9.3" state="Success" description="rename core application privileged" checksum="-2075980443" installed="2000-01-01T00:00:00Z"/>
          <version version="2.9.2" state="Success" description="add repository accepted certs" checksum="1167814950" installed="2000-01-01T00:00:00Z"/>
          <version version="2.9.1" state="Success" description="add global admin role" checksum="-1127757065" installed="2000-01-01T00:00:00Z"/>
          <version version="2.9.0" state="Success" description="add type to template" checksum="-756155225" installed="2000-01-01T00:00:00Z"/>
          <version version="2.8.4" state="Success" description="set resource bytes not null" checksum="665792793" installed="2000-01-01T00:00:00Z"/>
          <version version="2.8.3" state="Success" description="add repository digest" checksum="604994382" installed="2000-01-01T00:00:00Z"/>
          <version version="2.8.2" state="Success" description="alter sites granted" checksum="-2124797671" installed="2000-01-01T00:00:00Z"/>
          <version version="2.8.1" state="Success" description="add repository strict" checksum="-637161553" installed="2000-01-01T00:00:00Z"/>
          <version version="2.8" state="Success" description="add template" checksum="1443237131" installed="2000-01-01T00:00:00Z"/>
          <version version="2.7.1" state="Success" description="modify datetime" checksum="-238501285" installed="2000-01-01T00:00:00Z"/>
          <version version="2.7" state="Success" description="modify resource name" checksum="-410225045" installed="2000-01-01T00:00:00Z"/>
          <version version="2.6" state="Success" description="drop-site-parentId" checksum="-628397585" installed="2000-01-01T00:00:00Z"/>
          <version version="2.5" state="Success" description="add quartz sched time" checksum="-1887151531" installed="2000-01-01T00:00:00Z"/>
          <version version="2.4" state="Success" description="migrate to platform" checksum="-356840062" installed="2000-01-01T00:00:00Z"/>
          <version version="2.3" state="Success" description="add sites granted" checksum="562840097" installed="2000-01-01T00:00:00Z"/>
          <version version="2.2" state="Success" description="Add validation query column" checksum="-406328953" installed="2000-01-01T00:00:00Z"/>
          <version version="2.1" state="Success" description="Add active column" checksum="2085895145" installed="2000-01-01T00:00:00Z"/>
          <version version="2.0" state="Success" description="set subject email nullable" checksum="-200093527" installed="2000-01-01T00:00:00Z"/>
          <version version="1.9" state="Success" description="Add remote repository name" checksum="-1230423146" installed="2000-01-01T00:00:00Z"/>
          <version version="1.8" state="Success" description="Add managed column" checksum="1109092965" installed="2000-01-01T00:00:00Z"/>
          <version version="1.7" state="Success" description="modify property description" checksum="-242497654" installed="2000-01-01T00:00:00Z"/>
          <version version="1.6" state="Success" description="Add Min and MaxConnections" checksum="-1788286290" installed="2000-01-01T00:00:00Z"/>
          <version version="1.5" state="Success" description="Add plugin timestamp appngversion" checksum="1676943241" installed="2000-01-01T00:00:00Z"/>
          <version version="1.4" state="Success" description="Add DatabaseConnection" checksum="318992837" installed="2000-01-01T00:00:00Z"/>
          <version version="1.3" state="Success" description="Set site folder" checksum="2024773474" installed="2000-01-01T00:00:00Z"/>
          <version version="1.2" state="Success" description="Let PluginRepository name be unique" checksum="-743274501" installed="2000-01-01T00:00:00Z"/>
          <version version="1.1" state="Success" description="Quartz initial setup" checksum="1726445701" installed="2000-01-01T00:00:00Z"/>
          <version version="1.0" state="Success" description="appNG initial setup" checksum="-644756127" installed="2000-01-01T00:00:00Z"/>
         </versions>
        </database>
complete: true
