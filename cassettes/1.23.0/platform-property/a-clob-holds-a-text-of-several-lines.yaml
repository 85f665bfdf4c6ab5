formatVersion: 1
scenario: a clob holds a text of several lines
exchanges:
  - step: 1
    request:
      line: POST /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-e6528-clob" clob="true">
         <value>a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;</value>
        </property>
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-e6528-clob" self="http://appng.invalid/appNGizer/platform/property/contract-e6528-clob">
         <value><![CDATA[a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        ]]></value>
        </property>
  - step: 2
    request:
      line: PUT /platform/property/contract-e6528-clob
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-e6528-clob" clob="true">
         <value>a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;the end</value>
        </property>
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-e6528-clob" self="http://appng.invalid/appNGizer/platform/property/contract-e6528-clob">
         <value><![CDATA[a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        the end]]></value>
        </property>
  - step: 3
    request:
      line: GET /platform/property/contract-e6528-clob
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-e6528-clob" self="http://appng.invalid/appNGizer/platform/property/contract-e6528-clob">
         <value><![CDATA[a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        the end]]></value>
        </property>
  - step: 4
    request:
      line: GET /platform/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/platform/property">
         <property name="applicationDir" self="http://appng.invalid/appNGizer/platform/property/applicationDir">
          <value>/applications</value>
          <defaultValue>/applications</defaultValue>
          <description>The folder used for installing file-based-applications, relative to the webapp-root</description>
         </property>
         <property name="appngData" self="http://appng.invalid/appNGizer/platform/property/appngData">
          <value>/_server_/webapps/ROOT</value>
          <defaultValue>/_server_/webapps/ROOT</defaultValue>
          <description>The data directory for appNG</description>
         </property>
         <property name="cacheApplicationFolder" self="http://appng.invalid/appNGizer/platform/property/cacheApplicationFolder">
          <value>application</value>
          <defaultValue>application</defaultValue>
          <description>The folder for the application-cache, relative to platform.cacheFolder. Applications might use this folder to cache temporary data.</description>
         </property>
         <property name="cacheConfig" self="http://appng.invalid/appNGizer/platform/property/cacheConfig">
          <value>WEB-INF/conf/hazelcast.xml</value>
          <defaultValue>WEB-INF/conf/hazelcast.xml</defaultValue>
          <description>The global configuration for configuring caching. This property either contains the platform-relative path to a config file (e.g. WEB-INF/conf/config.xml) or the XML configuration itself in XML format (stored as clob).</description>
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
         <property name="cleanTempFolderOnStartup" self="http://appng.invalid/appNGizer/platform/property/cleanTempFolderOnStartup">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>If set to true, the temp folder (defined by the system property java.io.tmpdir) is cleaned on a platform startup. WARNING: Only set to true if appNG was started with a custom value (e.g. -Djava.io.tmpdir=/appng-temp).</description>
         </property>
         <property clob="true" name="contract-e6528-clob" self="http://appng.invalid/appNGizer/platform/property/contract-e6528-clob">
          <value><![CDATA[a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        the end]]></value>
         </property>
         <property name="csrfFilterEnabled" self="http://appng.invalid/appNGizer/platform/property/csrfFilterEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable a filter preventing CSRF-attacks</description>
         </property>
         <property name="databasePrefix" self="http://appng.invalid/appNGizer/platform/property/databasePrefix">
          <value></value>
          <defaultValue></defaultValue>
          <description>The prefix to use when generating database names</description>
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
         <property name="inactiveLockPeriod" self="http://appng.invalid/appNGizer/platform/property/inactiveLockPeriod">
          <value>0</value>
          <defaultValue>0</defaultValue>
          <description>The number of days after a subject get's locked if the user did not log in.</description>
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
         <property name="maxLoginAttempts" self="http://appng.invalid/appNGizer/platform/property/maxLoginAttempts">
          <value>20</value>
          <defaultValue>20</defaultValue>
          <description>The maximum number of failed login attempts before a subject gets locked.</description>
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
          <value>org.appng.core.controller.messaging.HazelcastReceiver</value>
          <defaultValue>org.appng.core.controller.messaging.HazelcastReceiver</defaultValue>
          <description>Define messaging implementation by referring class name. </description>
         </property>
         <property name="monitorPerformance" self="http://appng.invalid/appNGizer/platform/property/monitorPerformance">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable performance monitoring for the target XML</description>
         </property>
         <property name="monitoringPath" self="http://appng.invalid/appNGizer/platform/property/monitoringPath">
          <value>/health</value>
          <defaultValue>/health</defaultValue>
          <description>The path to appNG's health monitoring</description>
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
          <value>/_server_/webapps/ROOT</value>
          <defaultValue>/_server_/webapps/ROOT</defaultValue>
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
         <property clob="true" name="sessionFilter" self="http://appng.invalid/appNGizer/platform/property/sessionFilter">
          <value></value>
          <description>The regular expressions to match against the user-agent header for immediate discard of the session.</description>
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
  - step: 5
    request:
      line: DELETE /platform/property/contract-e6528-clob/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
complete: true
