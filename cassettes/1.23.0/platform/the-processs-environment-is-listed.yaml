formatVersion: 1
scenario: the process's environment is listed
exchanges:
  - step: 1
    request:
      line: GET /platform/environment
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="/platform/environment">
         <property name="LC_ALL">
          <value>{{volatile}}</value>
         </property>
        </properties>
complete: true
