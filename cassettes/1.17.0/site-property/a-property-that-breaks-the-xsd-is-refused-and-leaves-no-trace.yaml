formatVersion: 1
scenario: a property that breaks the XSD is refused and leaves no trace
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-e3d97-site">
         <host>host-c847996e.invalid</host>
         <domain>http://127.201.72.154:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-e3d97-site" self="http://appng.invalid/appNGizer/site/contract-e3d97-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-e3d97-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-e3d97-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-e3d97-site/database"/>
         </links>
         <host>host-c847996e.invalid</host>
         <domain>http://127.201.72.154:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-e3d97-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-e3d97-valid">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-e3d97-valid" self="http://appng.invalid/appNGizer/site/contract-e3d97-site/property/contract-e3d97-valid">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 3
    request:
      line: GET /site/contract-e3d97-site/property/contract-e3d97-valid
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-e3d97-valid" self="http://appng.invalid/appNGizer/site/contract-e3d97-site/property/contract-e3d97-valid">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 4
    request:
      line: PUT /site/contract-e3d97-site/property/contract-e3d97-valid
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-e3d97-valid">
         <value>other value</value>
         <defaultValue>default</defaultValue>
         <description>Changed</description>
         <unknown/>
        </property>
    response:
      status: 400
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      text: <!doctype html><html lang="en"><head><title>HTTP Status 400 – Bad Request</title><style type="text/css">body {font-family:Tahoma,Arial,sans-serif;} h1, h2, h3, b {color:white;background-color:#525D76;} h1 {font-size:22px;} h2 {font-size:16px;} h3 {font-size:14px;} p {font-size:12px;} a {color:black;} .line {height:1px;background-color:#525D76;border:none;}</style></head><body><h1>HTTP Status 400 – Bad Request</h1><hr class="line" /><p><b>Type</b> Status Report</p><p><b>Description</b> The server cannot or will not process the request due to something that is perceived to be a client error (e.g., malformed request syntax, invalid request message framing, or deceptive request routing).</p><hr class="line" /><h3>Apache Tomcat/8.5.100</h3></body></html>
  - step: 5
    request:
      line: GET /site/contract-e3d97-site/property/contract-e3d97-valid
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-e3d97-valid" self="http://appng.invalid/appNGizer/site/contract-e3d97-site/property/contract-e3d97-valid">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
        </property>
  - step: 6
    request:
      line: POST /site/contract-e3d97-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-e3d97-invalid">
         <value>value</value>
         <defaultValue>default</defaultValue>
         <description>A property</description>
         <unknown/>
        </property>
    response:
      status: 400
      headers:
        content-type: text/html;charset=utf-8
        content-language: en
      bodyOfStep: 4
  - step: 7
    request:
      line: DELETE /site/contract-e3d97-site/property/contract-e3d97-invalid
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 404
  - step: 8
    request:
      line: DELETE /site/contract-e3d97-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
