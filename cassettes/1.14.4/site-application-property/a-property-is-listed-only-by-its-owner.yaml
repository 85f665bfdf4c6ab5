formatVersion: 1
scenario: a property is listed only by its owner
exchanges:
  - step: 1
    request:
      line: POST /repository
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-repository">
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
        </repository>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <repository xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-repository" self="http://appng.invalid/appNGizer/repository/contract-c56bd-repository">
         <links>
          <link name="install" self="http://appng.invalid/appNGizer/repository/contract-c56bd-repository/install"/>
          <link name="upload" self="http://appng.invalid/appNGizer/repository/contract-c56bd-repository/upload"/>
         </links>
         <description>A repository</description>
         <uri>file:/_packages_</uri>
         <enabled>true</enabled>
         <strict>false</strict>
         <published>false</published>
         <mode>ALL</mode>
         <type>LOCAL</type>
         <packages/>
        </repository>
  - step: 2
    request:
      line: POST /repository/contract-c56bd-repository/upload
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: multipart/form-data; boundary=appng-contract-boundary-7f3a91c2
      base64: |-
        LS1hcHBuZy1jb250cmFjdC1ib3VuZGFyeS03ZjNhOTFjMg0KQ29udGVudC1EaXNwb3NpdGlvbjogZm9ybS1kYXRhOyBuYW1lPSJm
        aWxlIjsgZmlsZW5hbWU9ImNvbnRyYWN0LWM1NmJkLWFwcC0xLjAuMC0yMDIwMDEwMS0xMjAwLnppcCINCkNvbnRlbnQtVHlwZTog
        YXBwbGljYXRpb24vemlwDQoNClBLAwQUAAAAAAAAACFQO9Lpxo8BAACPAQAADwAAAGFwcGxpY2F0aW9uLnhtbDxhcHBsaWNhdGlv
        biB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5vcmcvc2NoZW1hL2FwcGxpY2F0aW9uIj48bmFtZT5jb250cmFjdC1jNTZiZC1hcHA8
        L25hbWU+PGRpc3BsYXktbmFtZT5BcHBsaWNhdGlvbiBjb250cmFjdC1jNTZiZC1hcHA8L2Rpc3BsYXktbmFtZT48ZGVzY3JpcHRp
        b24+TWFkZSBieSBhcHBuZy1jb250cmFjdDwvZGVzY3JpcHRpb24+PGxvbmctZGVzY3JpcHRpb24+SXQgZG9lcyBub3RoaW5nLjwv
        bG9uZy1kZXNjcmlwdGlvbj48dmVyc2lvbj4xLjAuMDwvdmVyc2lvbj48dGltZXN0YW1wPjIwMjAwMTAxLTEyMDA8L3RpbWVzdGFt
        cD48YXBwbmctdmVyc2lvbj4xLjE0LjA8L2FwcG5nLXZlcnNpb24+PHJvbGVzLz48cGVybWlzc2lvbnMvPjxwcm9wZXJ0aWVzLz48
        L2FwcGxpY2F0aW9uPlBLAwQUAAAAAAAAACFQ2eCcnPAAAADwAAAACQAAAGJlYW5zLnhtbDxiZWFucyB4bWxucz0iaHR0cDovL3d3
        dy5zcHJpbmdmcmFtZXdvcmsub3JnL3NjaGVtYS9iZWFucyIgeG1sbnM6eHNpPSJodHRwOi8vd3d3LnczLm9yZy8yMDAxL1hNTFNj
        aGVtYS1pbnN0YW5jZSIgeHNpOnNjaGVtYUxvY2F0aW9uPSJodHRwOi8vd3d3LnNwcmluZ2ZyYW1ld29yay5vcmcvc2NoZW1hL2Jl
        YW5zIGh0dHA6Ly93d3cuc3ByaW5nZnJhbWV3b3JrLm9yZy9zY2hlbWEvYmVhbnMvc3ByaW5nLWJlYW5zLnhzZCIvPlBLAQIUABQA
        AAAAAAAAIVA70unGjwEAAI8BAAAPAAAAAAAAAAAAAAAAAAAAAABhcHBsaWNhdGlvbi54bWxQSwECFAAUAAAAAAAAACFQ2eCcnPAA
        AADwAAAACQAAAAAAAAAAAAAAAAC8AQAAYmVhbnMueG1sUEsFBgAAAAACAAIAdAAAANMCAAAAAA0KLS1hcHBuZy1jb250cmFjdC1i
        b3VuZGFyeS03ZjNhOTFjMi0tDQo=
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-app" self="http://appng.invalid/appNGizer/repository/contract-c56bd-repository/contract-c56bd-app/1.0.0/20200101-1200">
         <displayName>Application contract-c56bd-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
  - step: 3
    request:
      line: PUT /repository/contract-c56bd-repository/install
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-app">
         <displayName>contract-c56bd-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>false</installed>
         <type>APPLICATION</type>
        </package>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <package xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-app" self="http://appng.invalid/appNGizer/repository/contract-c56bd-repository/contract-c56bd-app/1.0.0/20200101-1200">
         <displayName>Application contract-c56bd-app</displayName>
         <version>1.0.0</version>
         <timestamp>20200101-1200</timestamp>
         <installed>true</installed>
         <type>APPLICATION</type>
        </package>
  - step: 4
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-site">
         <host>host-8d484261.invalid</host>
         <domain>http://127.142.73.67:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-site" self="http://appng.invalid/appNGizer/site/contract-c56bd-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/database"/>
         </links>
         <host>host-8d484261.invalid</host>
         <domain>http://127.142.73.67:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 5
    request:
      line: POST /site/contract-c56bd-site/application/contract-c56bd-app
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c56bd-site/application/contract-c56bd-app
  - step: 6
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-property0">
         <value>own</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-property0" self="http://appng.invalid/appNGizer/platform/property/contract-c56bd-property0">
         <value>own</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 7
    request:
      line: POST /site/contract-c56bd-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-property1">
         <value>own</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-property1" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/contract-c56bd-property1">
         <value>own</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 8
    request:
      line: POST /application/contract-c56bd-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-property2">
         <value>own</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-property2" self="http://appng.invalid/appNGizer/application/contract-c56bd-app/property/contract-c56bd-property2">
         <value>own</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 9
    request:
      line: POST /site/contract-c56bd-site/application/contract-c56bd-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-property3">
         <value>own</value>
         <defaultValue>default</defaultValue>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-c56bd-property3" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/application/contract-c56bd-app/property/contract-c56bd-property3">
         <value>own</value>
         <defaultValue>default</defaultValue>
        </property>
  - step: 10
    request:
      line: GET /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/property">
         <property name="applicationDir" self="http://appng.invalid/appNGizer/platform/property/applicationDir">
          <value>/applications</value>
          <defaultValue>/applications</defaultValue>
          <description>The folder used for installing file-based-applications, relative to the webapp-root</description>
         </property>
         <property name="cacheApplicationFolder" self="http://appng.invalid/appNGizer/platform/property/cacheApplicationFolder">
          <value>application</value>
          <defaultValue>application</defaultValue>
          <description>The folder for the application-cache, relative to platform.cacheFolder. Applications might use this folder to cache temporary data.</description>
         </property>
         <property name="cacheFolder" self="http://appng.invalid/appNGizer/platform/property/cacheFolder">
          <value>cache</value>
          <defaultValue>cache</defaultValue>
          <description>The cache folder, relative to WEB-INF. Contains the platform.cacheFolder and the platform.cacheApplicationFolder.</description>
         </property>
         <property name="cacheImageFolder" self="http://appng.invalid/appNGizer/platform/property/cacheImageFolder">
          <value>image</value>
          <defaultValue>image</defaultValue>
          <description>The folder used for caching images, within the application-cache</description>
         </property>
         <property name="cachePlatformFolder" self="http://appng.invalid/appNGizer/platform/property/cachePlatformFolder">
          <value>platform</value>
          <defaultValue>platform</defaultValue>
          <description>The folder for the platform-cache, relative to platform.cacheFolder. The platform cache is used by appNG to cache application resources.</description>
         </property>
         <property name="contract-c56bd-property0" self="http://appng.invalid/appNGizer/platform/property/contract-c56bd-property0">
          <value>own</value>
          <defaultValue>default</defaultValue>
         </property>
         <property name="csrfFilterEnabled" self="http://appng.invalid/appNGizer/platform/property/csrfFilterEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable a filter preventing CSRF-attacks</description>
         </property>
         <property name="databaseValidationPeriod" self="http://appng.invalid/appNGizer/platform/property/databaseValidationPeriod">
          <value>15</value>
          <defaultValue>15</defaultValue>
          <description>The idle database connection test period in minutes. If a database connection remains idle for the specified time, the validation query defined in the database connection will be sent to prevent a database connection timeout.</description>
         </property>
         <property name="defaultTemplate" self="http://appng.invalid/appNGizer/platform/property/defaultTemplate">
          <value>appng</value>
          <defaultValue>appng</defaultValue>
          <description>The name of the default template to use (must be a folder located under platform.templateFolder)</description>
         </property>
         <property name="devMode" self="http://appng.invalid/appNGizer/platform/property/devMode">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Disable for production use. If enabled, XML and XSL resources will be written to the cache directory. If disabled, XML and XSL resources will be cached in memory.</description>
         </property>
         <property name="ehcacheConfig" self="http://appng.invalid/appNGizer/platform/property/ehcacheConfig">
          <value>WEB-INF/conf/ehcache.xml</value>
          <defaultValue>WEB-INF/conf/ehcache.xml</defaultValue>
          <description>The global page cache configuration using the Ehcache XML configuration format. This cache is used to cache HTTP responses.</description>
         </property>
         <property name="encoding" self="http://appng.invalid/appNGizer/platform/property/encoding">
          <value>UTF-8</value>
          <defaultValue>UTF-8</defaultValue>
          <description>The charset/encoding used for http-responses.</description>
         </property>
         <property name="filebasedDeployment" self="http://appng.invalid/appNGizer/platform/property/filebasedDeployment">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Set to 'true' if applications should be deployed to the local filesystem, 'false' otherwise.</description>
         </property>
         <property name="formatOutput" self="http://appng.invalid/appNGizer/platform/property/formatOutput">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Disable for production use. If enabled, debugging is easier, but Textarea values are formatted wrong.</description>
         </property>
         <property name="imageMagickPath" self="http://appng.invalid/appNGizer/platform/property/imageMagickPath">
          <value>/usr/bin</value>
          <defaultValue>/usr/bin</defaultValue>
          <description>The path to the ImageMagick executable</description>
         </property>
         <property name="jspFileType" self="http://appng.invalid/appNGizer/platform/property/jspFileType">
          <value>jsp</value>
          <defaultValue>jsp</defaultValue>
          <description>The file-extension for JSP-files.</description>
         </property>
         <property name="locale" self="http://appng.invalid/appNGizer/platform/property/locale">
          <value>en</value>
          <defaultValue>en</defaultValue>
          <description>The default locale for the site. Use one of java.util.Locale.getAvailableLocales()</description>
         </property>
         <property name="logfile" self="http://appng.invalid/appNGizer/platform/property/logfile">
          <value>appNG.log</value>
          <defaultValue>appNG.log</defaultValue>
          <description>The name of the logfile generated by appNG</description>
         </property>
         <property name="mailDisabled" self="http://appng.invalid/appNGizer/platform/property/mailDisabled">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Set to 'true' to disable mailing and log the e-mails instead.</description>
         </property>
         <property name="mailHost" self="http://appng.invalid/appNGizer/platform/property/mailHost">
          <value>localhost</value>
          <defaultValue>localhost</defaultValue>
          <description>The mail-host to use.</description>
         </property>
         <property name="mailPort" self="http://appng.invalid/appNGizer/platform/property/mailPort">
          <value>25</value>
          <defaultValue>25</defaultValue>
          <description>The mail-port to use</description>
         </property>
         <property name="manageDatabases" self="http://appng.invalid/appNGizer/platform/property/manageDatabases">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>If set to 'true', appNG will manage the databases (create schemas and users) required by the applications.</description>
         </property>
         <property name="maxUploadSize" self="http://appng.invalid/appNGizer/platform/property/maxUploadSize">
          <value>31457280</value>
          <defaultValue>31457280</defaultValue>
          <description>The maximum size for file uploads in bytes</description>
         </property>
         <property name="mdcEnabled" self="http://appng.invalid/appNGizer/platform/property/mdcEnabled">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Set to 'true' to enable support for Mapped Diagnostic Context (MDC) Logging.</description>
         </property>
         <property name="messagingEnabled" self="http://appng.invalid/appNGizer/platform/property/messagingEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable cluster messaging</description>
         </property>
         <property name="messagingGroupAddress" self="http://appng.invalid/appNGizer/platform/property/messagingGroupAddress">
          <value>224.2.2.4</value>
          <defaultValue>224.2.2.4</defaultValue>
          <description>The multicast address used for messaging</description>
         </property>
         <property name="messagingGroupPort" self="http://appng.invalid/appNGizer/platform/property/messagingGroupPort">
          <value>4000</value>
          <defaultValue>4000</defaultValue>
          <description>The port used for multicast messaging</description>
         </property>
         <property name="messagingReceiver" self="http://appng.invalid/appNGizer/platform/property/messagingReceiver">
          <value>org.appng.core.controller.messaging.MulticastReceiver</value>
          <defaultValue>org.appng.core.controller.messaging.MulticastReceiver</defaultValue>
          <description>Define messaging implementation by referring class name. Default method is multicast </description>
         </property>
         <property name="monitorPerformance" self="http://appng.invalid/appNGizer/platform/property/monitorPerformance">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable performance monitoring for the target XML</description>
         </property>
         <property name="passwordPolicyErrorMessageKey" self="http://appng.invalid/appNGizer/platform/property/passwordPolicyErrorMessageKey">
          <value>DefaultPasswordPolicy.errorMessage</value>
          <defaultValue>DefaultPasswordPolicy.errorMessage</defaultValue>
          <description>The resource-bundle key (for messages-core) for the message which is being displayed when the password does not match the policy.</description>
         </property>
         <property name="passwordPolicyRegEx" self="http://appng.invalid/appNGizer/platform/property/passwordPolicyRegEx">
          <value>[\S]{6,64}</value>
          <defaultValue>[\S]{6,64}</defaultValue>
          <description>A regular expression describing the password-policy</description>
         </property>
         <property name="platformRootPath" self="http://appng.invalid/appNGizer/platform/property/platformRootPath">
          <value>/_server_/webapps/ROOT/</value>
          <defaultValue>/_server_/webapps/ROOT/</defaultValue>
          <description>The absolute root-path of the platform</description>
         </property>
         <property clob="true" name="repositoryCert" self="http://appng.invalid/appNGizer/platform/property/repositoryCert">
          <value></value>
          <description>The certificate to use when verifying a signed remote repository (PEM format)</description>
         </property>
         <property name="repositoryDefaultDigest" self="http://appng.invalid/appNGizer/platform/property/repositoryDefaultDigest">
          <value></value>
          <defaultValue></defaultValue>
          <description>The default digest for a published local application repository</description>
         </property>
         <property name="repositoryPath" self="http://appng.invalid/appNGizer/platform/property/repositoryPath">
          <value>repository</value>
          <defaultValue>repository</defaultValue>
          <description>The folder used for the repositories of the site, relative to the webapp-root</description>
         </property>
         <property clob="true" name="repositorySignature" self="http://appng.invalid/appNGizer/platform/property/repositorySignature">
          <value></value>
          <description>The private key to use when signing a local published repository (PEM format)</description>
         </property>
         <property name="repositoryTrustStore" self="http://appng.invalid/appNGizer/platform/property/repositoryTrustStore">
          <value></value>
          <defaultValue></defaultValue>
          <description>The truststore used when verifying a signed remote repository, using file-protocol. If empty, the default $java.home/lib/security/cacerts is being used.</description>
         </property>
         <property name="repositoryTrustStorePassword" self="http://appng.invalid/appNGizer/platform/property/repositoryTrustStorePassword">
          <value></value>
          <defaultValue></defaultValue>
          <description>The truststore's password</description>
         </property>
         <property name="repositoryVerifySignature" self="http://appng.invalid/appNGizer/platform/property/repositoryVerifySignature">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>When set to 'true', signed remote repositories are validated against the configured (or default) truststore.</description>
         </property>
         <property name="sessionTimeout" self="http://appng.invalid/appNGizer/platform/property/sessionTimeout">
          <value>1800</value>
          <defaultValue>1800</defaultValue>
          <description>The timeout for a user session in seconds</description>
         </property>
         <property name="sharedSecret" self="http://appng.invalid/appNGizer/platform/property/sharedSecret">
          <value>{{secret}}</value>
          <defaultValue>{{secret}}</defaultValue>
          <description>The shared secret used for digest authentication</description>
         </property>
         <property name="templateFolder" self="http://appng.invalid/appNGizer/platform/property/templateFolder">
          <value>/templates</value>
          <defaultValue>/templates</defaultValue>
          <description>The folder used for templates, relative to the webapp-root</description>
         </property>
         <property name="templatePrefix" self="http://appng.invalid/appNGizer/platform/property/templatePrefix">
          <value>/template</value>
          <defaultValue>/template</defaultValue>
          <description>The path under which the resources of the active template are beeing served.</description>
         </property>
         <property name="timeZone" self="http://appng.invalid/appNGizer/platform/property/timeZone">
          <value>UTC</value>
          <defaultValue>UTC</defaultValue>
          <description>The default timezone for the site. Use one of java.util.TimeZone.getAvailableIDs().</description>
         </property>
         <property name="uploadDir" self="http://appng.invalid/appNGizer/platform/property/uploadDir">
          <value>/uploads</value>
          <defaultValue>/uploads</defaultValue>
          <description>The folder for saving uploads, relative to the webapp-root</description>
         </property>
         <property name="vHostMode" self="http://appng.invalid/appNGizer/platform/property/vHostMode">
          <value>NAME_BASED</value>
          <defaultValue>NAME_BASED</defaultValue>
          <description>Defines whether the server is identified by its IP ('IP_BASED') or by its name ('NAME_BASED')</description>
         </property>
         <property name="writeDebugFiles" self="http://appng.invalid/appNGizer/platform/property/writeDebugFiles">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>When set to 'true', the XML, XSLT and potential Exceptions occurring on a request to the appNG manager GUI are written to &lt;platformRootPath&gt;/debug</description>
         </property>
         <property name="xssAllowedTags" self="http://appng.invalid/appNGizer/platform/property/xssAllowedTags">
          <value>a href class style|div align style</value>
          <defaultValue>a href class style|div align style</defaultValue>
          <description>A list of additionally allowed HTML Tags, separated by '|', optionally followed by a space-separated list of allowed attributes. Example: h1|h2|a href class style|div align style</description>
         </property>
         <property name="xssProtect" self="http://appng.invalid/appNGizer/platform/property/xssProtect">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to 'true' to enable XSS protection</description>
         </property>
        </properties>
  - step: 11
    request:
      line: GET /site/contract-c56bd-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property">
         <property name="DatasourceConfigurer" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/DatasourceConfigurer">
          <value>org.appng.core.repository.config.HikariCPConfigurer</value>
          <defaultValue>org.appng.core.repository.config.HikariCPConfigurer</defaultValue>
          <description>The fully qualified name of a class implementing org.appng.core.repository.config.DatasourceConfigurer, which is responsible for JDBC connection-pooling. Supported are 'org.appng.core.repository.config.HikariCPConfigurer' and 'org.appng.core.repository.config.TomcatJdbcConfigurer'</description>
         </property>
         <property name="appendTabId" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/appendTabId">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>If set to true, the name of the currently selected tab is being appended to the URL as a get-parameter. Addresses the issue that IE loses the anchor on a redirect.</description>
         </property>
         <property name="assetsDir" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/assetsDir">
          <value>/assets</value>
          <defaultValue>/assets</defaultValue>
          <description>A semicolon-separated list of folder-names (relative to 'wwwDir') containing static resources such as images or pdfs</description>
         </property>
         <property name="authApplication" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/authApplication">
          <value>appng-authentication</value>
          <defaultValue>appng-authentication</defaultValue>
          <description>The name of the application which is responsible for the authentication</description>
         </property>
         <property name="authLoginPage" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/authLoginPage">
          <value>webform</value>
          <defaultValue>webform</defaultValue>
          <description>The names of the login-pages (comma-separated) within the application defined in 'authApplication'. The number of comma-separated pages must be the same as in 'authLoginRef', because 'authLoginRef[n]' refers to 'authLoginPage[n]'!</description>
         </property>
         <property name="authLoginRef" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/authLoginRef">
          <value>webform</value>
          <defaultValue>webform</defaultValue>
          <description>The action names (comma-separated) for the pages defined in {@link #AUTH_LOGIN_PAGE}. The number of comma-separated names must be the same as in 'authLoginPage', because 'authLoginRef[n]' refers to 'authLoginPage[n]'!</description>
         </property>
         <property name="authLogoutActionName" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/authLogoutActionName">
          <value>action</value>
          <defaultValue>action</defaultValue>
          <description>The name for the parameter defining the action on the logout-page</description>
         </property>
         <property name="authLogoutActionValue" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/authLogoutActionValue">
          <value>logout</value>
          <defaultValue>logout</defaultValue>
          <description>The value for the parameter defining the action on the logout-page</description>
         </property>
         <property name="authLogoutPage" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/authLogoutPage">
          <value>webform</value>
          <defaultValue>webform</defaultValue>
          <description>The name of the logout-page within the application defined in 'authApplication'</description>
         </property>
         <property name="authLogoutRef" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/authLogoutRef">
          <value>webform/logout</value>
          <defaultValue>webform/logout</defaultValue>
          <description>The reference-path for the logout-action</description>
         </property>
         <property name="contract-c56bd-property1" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/contract-c56bd-property1">
          <value>own</value>
          <defaultValue>default</defaultValue>
         </property>
         <property name="csrfProtectedMethods" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/csrfProtectedMethods">
          <value>POST,PUT</value>
          <defaultValue>POST,PUT</defaultValue>
          <description>a comma-separated list of HTTP-methods to enable CSRF protection for</description>
         </property>
         <property name="csrfProtectedPaths" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/csrfProtectedPaths">
          <value>/manager</value>
          <defaultValue>/manager</defaultValue>
          <description>a comma-separated list of path-prefixes to enable CSRF protection for</description>
         </property>
         <property name="csrfProtectionEnabled" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/csrfProtectionEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable CSRF-protection for this site</description>
         </property>
         <property name="defaultApplication" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/defaultApplication">
          <value>appng-manager</value>
          <defaultValue>appng-manager</defaultValue>
          <description>The application to be called after a successful login</description>
         </property>
         <property name="defaultPage" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/defaultPage">
          <value>index</value>
          <defaultValue>index</defaultValue>
          <description>The name of the default-page (without extension) relative to one of the directories defined in 'documentDir'</description>
         </property>
         <property name="defaultPageSize" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/defaultPageSize">
          <value>25</value>
          <defaultValue>25</defaultValue>
          <description>The default page size (items per page)</description>
         </property>
         <property name="documentDir" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/documentDir">
          <value>/de</value>
          <defaultValue>/de</defaultValue>
          <description>A semicolon-separated list of folder-names (relative to 'wwwDir') containing JSP-files and static resources</description>
         </property>
         <property name="ehcacheBlockingTimeout" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ehcacheBlockingTimeout">
          <value>10000</value>
          <defaultValue>10000</defaultValue>
          <description>The time, in milliseconds, to wait for the filter before a LockTimeoutException is thrown</description>
         </property>
         <property name="ehcacheClearOnShutdown" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ehcacheClearOnShutdown">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Whether or not the Ehcache is cleared on a site shutdown/reload</description>
         </property>
         <property name="ehcacheEnabled" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ehcacheEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable Ehcache for this site</description>
         </property>
         <property clob="true" name="ehcacheExceptions" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ehcacheExceptions">
          <value>/manager</value>
          <description>URL path prefixes which are never cached. Contains one prefix per line (CLOB value).</description>
         </property>
         <property name="ehcacheStatistics" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ehcacheStatistics">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable Ehcache statistics</description>
         </property>
         <property name="encoding" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/encoding">
          <value>UTF-8</value>
          <defaultValue>UTF-8</defaultValue>
          <description>The encoding for file-resources</description>
         </property>
         <property name="enforcePrimaryDomain" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/enforcePrimaryDomain">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enforce the protocol used by the site (http or https)</description>
         </property>
         <property name="errorPage" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/errorPage">
          <value>error</value>
          <defaultValue>error</defaultValue>
          <description>The name of the default error-page (without extension) relative to 'wwwDir'</description>
         </property>
         <property name="errorPages" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/errorPages">
          <value>/de=fehler|/en=error</value>
          <defaultValue>/de=fehler|/en=error</defaultValue>
          <description>The name of the error-page per document-directory (see 'documentDir'), multiple entries separated by a pipe (|)</description>
         </property>
         <property name="host" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/host">
          <value>host-8d484261.invalid</value>
          <defaultValue>host-8d484261.invalid</defaultValue>
          <description>The host of the site. For convenience only, do not change!</description>
         </property>
         <property name="indexConfig" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/indexConfig">
          <value>/de;de;GermanAnalyzer|/assets;de;GermanAnalyzer</value>
          <defaultValue>/de;de;GermanAnalyzer|/assets;de;GermanAnalyzer</defaultValue>
          <description>For each directory defined in 'documentDir', there can be defined which locale and which Lucene-analyzer to use for indexing.</description>
         </property>
         <property name="indexDir" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/indexDir">
          <value>/index</value>
          <defaultValue>/index</defaultValue>
          <description>The folder containing the Lucene-Index, relative to 'wwwDir'</description>
         </property>
         <property name="indexFileSystemQueueSize" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/indexFileSystemQueueSize">
          <value>2500</value>
          <defaultValue>2500</defaultValue>
          <description>the queue size used per directory when indexing the file system</description>
         </property>
         <property name="indexFileTypes" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/indexFileTypes">
          <value>jsp,pdf,doc</value>
          <defaultValue>jsp,pdf,doc</defaultValue>
          <description>A list of comma-separated file-extensions (without leading dot) which are being indexed</description>
         </property>
         <property name="indexQueueSize" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/indexQueueSize">
          <value>1000</value>
          <defaultValue>1000</defaultValue>
          <description>The queue size used for document indexing</description>
         </property>
         <property name="indexTimeout" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/indexTimeout">
          <value>5000</value>
          <defaultValue>5000</defaultValue>
          <description>The timeout in milliseconds for indexing</description>
         </property>
         <property name="ldapDomain" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ldapDomain">
          <value>EXAMPLE</value>
          <defaultValue>EXAMPLE</defaultValue>
          <description>The Domain for the LDAP authentication</description>
         </property>
         <property name="ldapGroupBaseDn" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ldapGroupBaseDn">
          <value>OU=Groups,DC=example,DC=com</value>
          <defaultValue>OU=Groups,DC=example,DC=com</defaultValue>
          <description>The base-DN for LDAP-groups</description>
         </property>
         <property name="ldapHost" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ldapHost">
          <value>ldap:&lt;host&gt;:&lt;port&gt;</value>
          <defaultValue>ldap:&lt;host&gt;:&lt;port&gt;</defaultValue>
          <description>The LDAP host</description>
         </property>
         <property name="ldapIdAttribute" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ldapIdAttribute">
          <value>sAMAccountName</value>
          <defaultValue>sAMAccountName</defaultValue>
          <description>The name of the LDAP-attribute containing the user-id used for authentication</description>
         </property>
         <property name="ldapPassword" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ldapPassword">
          <value>{{server-password-1}}</value>
          <defaultValue>{{server-password-1}}</defaultValue>
          <description>Password of the LDAP service-user</description>
         </property>
         <property name="ldapUser" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ldapUser">
          <value>serviceUser</value>
          <defaultValue>serviceUser</defaultValue>
          <description>The name of the LDAP service-user</description>
         </property>
         <property name="ldapUserBaseDn" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/ldapUserBaseDn">
          <value>OU=Users,DC=example,DC=com</value>
          <defaultValue>OU=Users,DC=example,DC=com</defaultValue>
          <description>The base-DN for LDAP-users</description>
         </property>
         <property name="locale" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/locale">
          <value>en</value>
          <defaultValue>en</defaultValue>
          <description>The default locale for the site. Use one of java.util.Locale.getAvailableLocales()</description>
         </property>
         <property name="mailDisabled" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/mailDisabled">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Set to 'true' to disable mailing and log the e-mails instead.</description>
         </property>
         <property name="mailHost" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/mailHost">
          <value>localhost</value>
          <defaultValue>localhost</defaultValue>
          <description>The mail-host to use.</description>
         </property>
         <property name="mailPort" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/mailPort">
          <value>25</value>
          <defaultValue>25</defaultValue>
          <description>The mail-port to use</description>
         </property>
         <property name="manager-path" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/manager-path">
          <value>/manager</value>
          <defaultValue>/manager</defaultValue>
          <description>The path-suffix for the appNG-Webapplication</description>
         </property>
         <property name="name" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/name">
          <value>contract-c56bd-site</value>
          <defaultValue>contract-c56bd-site</defaultValue>
          <description>The name of the site. For convenience only, do not change!</description>
         </property>
         <property name="rewriteConfig" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/rewriteConfig">
          <value>/meta/conf/urlrewrite.xml</value>
          <defaultValue>/meta/conf/urlrewrite.xml</defaultValue>
          <description>the location of the rewrite rules for UrlRewriteFilter (http://tuckey.org/urlrewrite), relative to 'siteRootDir'.</description>
         </property>
         <property name="searchChunkSize" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/searchChunkSize">
          <value>20</value>
          <defaultValue>20</defaultValue>
          <description>The chunksize (items per page) for the search-tag</description>
         </property>
         <property name="searchMaxHits" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/searchMaxHits">
          <value>100</value>
          <defaultValue>100</defaultValue>
          <description>The maximum number of hits for the search-tag</description>
         </property>
         <property name="service-path" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/service-path">
          <value>/service</value>
          <defaultValue>/service</defaultValue>
          <description>The path-suffix for the services offered by appNG (such as Webservices, SOAP, Actions, Datasources)</description>
         </property>
         <property name="serviceOutputFormat" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/serviceOutputFormat">
          <value>html</value>
          <defaultValue>html</defaultValue>
          <description>The output format to be used when actions/datasources are being called through service URLs</description>
         </property>
         <property name="serviceOutputType" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/serviceOutputType">
          <value>service</value>
          <defaultValue>service</defaultValue>
          <description>The output type to be used when actions/datasources are being called through service URLs</description>
         </property>
         <property name="siteRootDir" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/siteRootDir">
          <value>/_server_/webapps/ROOT//repository/contract-c56bd-site</value>
          <defaultValue>/_server_/webapps/ROOT//repository/contract-c56bd-site</defaultValue>
          <description>The absolute path to the sites root-directory</description>
         </property>
         <property name="supportedLanguages" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/supportedLanguages">
          <value>en, de</value>
          <defaultValue>en, de</defaultValue>
          <description>A comma-separated list of the languages supported by the site.</description>
         </property>
         <property name="tagPrefix" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/tagPrefix">
          <value>appNG</value>
          <defaultValue>appNG</defaultValue>
          <description>The prefix used for the appNG JSP-tags.</description>
         </property>
         <property name="template" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/template">
          <value>appng</value>
          <defaultValue>appng</defaultValue>
          <description>The name of the template to use</description>
         </property>
         <property name="timeZone" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/timeZone">
          <value>UTC</value>
          <defaultValue>UTC</defaultValue>
          <description>The default timezone for the site. Use one of java.util.TimeZone.getAvailableIDs().</description>
         </property>
         <property name="wwwDir" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/wwwDir">
          <value>/www</value>
          <defaultValue>/www</defaultValue>
          <description>The name of the folder containing the web-contents, relative to 'repositoryPath' configured at the platform</description>
         </property>
         <property clob="true" name="xssExceptions" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/property/xssExceptions">
          <value><![CDATA[# template
        /template
        # appng-manager
        /manager/contract-c56bd-site/appng-manager
        ]]></value>
          <description>URL path prefixes where XSS protection is omitted. Contains one prefix per line (CLOB value). Supports blank lines and comments (#).</description>
         </property>
        </properties>
  - step: 12
    request:
      line: GET /application/contract-c56bd-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/application/contract-c56bd-app/property">
         <property name="contract-c56bd-property2" self="http://appng.invalid/appNGizer/application/contract-c56bd-app/property/contract-c56bd-property2">
          <value>own</value>
          <defaultValue>default</defaultValue>
         </property>
        </properties>
  - step: 13
    request:
      line: GET /site/contract-c56bd-site/application/contract-c56bd-app/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/application/contract-c56bd-app/property">
         <property name="contract-c56bd-property3" self="http://appng.invalid/appNGizer/site/contract-c56bd-site/application/contract-c56bd-app/property/contract-c56bd-property3">
          <value>own</value>
          <defaultValue>default</defaultValue>
         </property>
        </properties>
  - step: 14
    request:
      line: DELETE /platform/property/contract-c56bd-property0/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
  - step: 15
    request:
      line: DELETE /site/contract-c56bd-site/application/contract-c56bd-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 303
      headers:
        location: http://appng.invalid/appNGizer/site/contract-c56bd-site/application
  - step: 16
    request:
      line: DELETE /site/contract-c56bd-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
  - step: 17
    request:
      line: DELETE /application/contract-c56bd-app/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/application
  - step: 18
    request:
      line: DELETE /repository/contract-c56bd-repository/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/repository
complete: true
