formatVersion: 1
scenario: a clob holds a text of several lines
exchanges:
  - step: 1
    request:
      line: POST /site
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7d9ef-site">
         <host>host-8306c63b.invalid</host>
         <domain>http://127.132.7.199:9</domain>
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
        <site xmlns="http://www.appng.org/schema/appngizer" name="contract-7d9ef-site" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site">
         <links>
          <link name="properties" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property"/>
          <link name="applications" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/application"/>
          <link name="databases" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/database"/>
          <link name="reload" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/reload"/>
         </links>
         <host>host-8306c63b.invalid</host>
         <domain>http://127.132.7.199:9</domain>
         <description>A site</description>
         <active>false</active>
         <createRepositoryPath>false</createRepositoryPath>
        </site>
  - step: 2
    request:
      line: POST /site/contract-7d9ef-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-7d9ef-clob" clob="true">
         <value>a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;</value>
        </property>
    response:
      status: 201
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-7d9ef-clob" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/contract-7d9ef-clob">
         <value><![CDATA[a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        ]]></value>
        </property>
  - step: 3
    request:
      line: PUT /site/contract-7d9ef-site/property/contract-7d9ef-clob
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      xml: |-
        <property xmlns="http://www.appng.org/schema/appngizer" name="contract-7d9ef-clob" clob="true">
         <value>a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;a &lt;line&gt; &amp; more&#10;the end</value>
        </property>
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-7d9ef-clob" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/contract-7d9ef-clob">
         <value><![CDATA[a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        the end]]></value>
        </property>
  - step: 4
    request:
      line: GET /site/contract-7d9ef-site/property/contract-7d9ef-clob
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <property xmlns="http://www.appng.org/schema/appngizer" clob="true" name="contract-7d9ef-clob" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/contract-7d9ef-clob">
         <value><![CDATA[a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        the end]]></value>
        </property>
  - step: 5
    request:
      line: GET /site/contract-7d9ef-site/property
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: application/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property">
         <property name="DatasourceConfigurer" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/DatasourceConfigurer">
          <value>org.appng.core.repository.config.HikariCPConfigurer</value>
          <defaultValue>org.appng.core.repository.config.HikariCPConfigurer</defaultValue>
          <description>The fully qualified name of a class implementing org.appng.core.repository.config.DatasourceConfigurer, which is responsible for JDBC connection-pooling. Supported are 'org.appng.core.repository.config.HikariCPConfigurer' and 'org.appng.core.repository.config.TomcatJdbcConfigurer'</description>
         </property>
         <property name="allowSkipRender" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/allowSkipRender">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Allow skipping of the render phase using render=false for the manager GUI or the XSLT based rendering of taglets.</description>
         </property>
         <property name="appendTabId" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/appendTabId">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>If set to true, the name of the currently selected tab is being appended to the URL as a get-parameter. Addresses the issue that IE loses the anchor on a redirect.</description>
         </property>
         <property name="assetsDir" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/assetsDir">
          <value>/assets</value>
          <defaultValue>/assets</defaultValue>
          <description>A semicolon-separated list of folder-names (relative to 'wwwDir') containing static resources such as images or pdfs</description>
         </property>
         <property name="authApplication" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/authApplication">
          <value>appng-authentication</value>
          <defaultValue>appng-authentication</defaultValue>
          <description>The name of the application which is responsible for the authentication</description>
         </property>
         <property name="authLoginPage" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/authLoginPage">
          <value>webform</value>
          <defaultValue>webform</defaultValue>
          <description>The names of the login-pages (comma-separated) within the application defined in 'authApplication'. The number of comma-separated pages must be the same as in 'authLoginRef', because 'authLoginRef[n]' refers to 'authLoginPage[n]'!</description>
         </property>
         <property name="authLoginRef" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/authLoginRef">
          <value>webform</value>
          <defaultValue>webform</defaultValue>
          <description>The action names (comma-separated) for the pages defined in 'authLoginPage'. The number of comma-separated names must be the same as in 'authLoginPage', because 'authLoginRef[n]' refers to 'authLoginPage[n]'!</description>
         </property>
         <property name="authLogoutActionName" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/authLogoutActionName">
          <value>action</value>
          <defaultValue>action</defaultValue>
          <description>The name for the parameter defining the action on the logout-page</description>
         </property>
         <property name="authLogoutActionValue" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/authLogoutActionValue">
          <value>logout</value>
          <defaultValue>logout</defaultValue>
          <description>The value for the parameter defining the action on the logout-page</description>
         </property>
         <property name="authLogoutPage" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/authLogoutPage">
          <value>webform</value>
          <defaultValue>webform</defaultValue>
          <description>The name of the logout-page within the application defined in 'authApplication'</description>
         </property>
         <property name="authLogoutRef" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/authLogoutRef">
          <value>webform/logout</value>
          <defaultValue>webform/logout</defaultValue>
          <description>The reference-path for the logout-action</description>
         </property>
         <property name="cacheClearOnShutdown" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/cacheClearOnShutdown">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Whether or not the cache is cleared on a site shutdown/reload</description>
         </property>
         <property name="cacheEnabled" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/cacheEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable caching for this site</description>
         </property>
         <property clob="true" name="cacheExceptions" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/cacheExceptions">
          <value>/manager</value>
          <description>URL path prefixes which are never cached. Contains one prefix per line (multiline value).</description>
         </property>
         <property name="cacheStatistics" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/cacheStatistics">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable cache statistics</description>
         </property>
         <property name="cacheTimeToLive" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/cacheTimeToLive">
          <value>1800</value>
          <defaultValue>1800</defaultValue>
          <description>The default TTL for a cache entry in seconds, if there's no matching path defined in 'cacheTimeouts'.</description>
         </property>
         <property clob="true" name="cacheTimeouts" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/cacheTimeouts">
          <value></value>
          <description>The cache timeouts as a multiline property, key=value</description>
         </property>
         <property name="cacheTimeoutsAntStyle" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/cacheTimeoutsAntStyle">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Use Ant-style path matching for 'cacheTimeouts'?</description>
         </property>
         <property clob="true" name="contract-7d9ef-clob" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/contract-7d9ef-clob">
          <value><![CDATA[a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        a <line> & more
        the end]]></value>
         </property>
         <property name="csrfProtectedMethods" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/csrfProtectedMethods">
          <value>POST,PUT</value>
          <defaultValue>POST,PUT</defaultValue>
          <description>a comma-separated list of HTTP-methods to enable CSRF protection for</description>
         </property>
         <property name="csrfProtectedPaths" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/csrfProtectedPaths">
          <value>/manager</value>
          <defaultValue>/manager</defaultValue>
          <description>a comma-separated list of path-prefixes to enable CSRF protection for</description>
         </property>
         <property name="csrfProtectionEnabled" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/csrfProtectionEnabled">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enable CSRF-protection for this site</description>
         </property>
         <property name="defaultApplication" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/defaultApplication">
          <value>appng-manager</value>
          <defaultValue>appng-manager</defaultValue>
          <description>The application to be called after a successful login</description>
         </property>
         <property name="defaultPage" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/defaultPage">
          <value>index</value>
          <defaultValue>index</defaultValue>
          <description>The name of the default-page (without extension) relative to one of the directories defined in 'documentDir'</description>
         </property>
         <property name="defaultPageSize" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/defaultPageSize">
          <value>25</value>
          <defaultValue>25</defaultValue>
          <description>The default page size (items per page)</description>
         </property>
         <property name="documentDir" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/documentDir">
          <value>/de</value>
          <defaultValue>/de</defaultValue>
          <description>A semicolon-separated list of folder-names (relative to 'wwwDir') containing JSP-files and static resources</description>
         </property>
         <property name="encoding" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/encoding">
          <value>UTF-8</value>
          <defaultValue>UTF-8</defaultValue>
          <description>The encoding for file-resources</description>
         </property>
         <property name="enforcePrimaryDomain" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/enforcePrimaryDomain">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to true to enforce the protocol used by the site (http or https)</description>
         </property>
         <property name="errorPage" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/errorPage">
          <value>error</value>
          <defaultValue>error</defaultValue>
          <description>The name of the default error-page (without extension) relative to 'wwwDir'</description>
         </property>
         <property name="errorPages" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/errorPages">
          <value>/de=fehler|/en=error</value>
          <defaultValue>/de=fehler|/en=error</defaultValue>
          <description>The name of the error-page per document-directory (see 'documentDir'), multiple entries separated by a pipe (|)</description>
         </property>
         <property name="host" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/host">
          <value>host-8306c63b.invalid</value>
          <defaultValue>host-8306c63b.invalid</defaultValue>
          <description>The host of the site. For convenience only, do not change!</description>
         </property>
         <property name="indexConfig" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/indexConfig">
          <value>/de;de;GermanAnalyzer|/assets;de;GermanAnalyzer</value>
          <defaultValue>/de;de;GermanAnalyzer|/assets;de;GermanAnalyzer</defaultValue>
          <description>For each directory defined in 'documentDir', there can be defined which locale and which Lucene-analyzer to use for indexing.</description>
         </property>
         <property name="indexDir" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/indexDir">
          <value>/index</value>
          <defaultValue>/index</defaultValue>
          <description>The folder containing the Lucene-Index, relative to 'wwwDir'</description>
         </property>
         <property name="indexFileSystemQueueSize" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/indexFileSystemQueueSize">
          <value>2500</value>
          <defaultValue>2500</defaultValue>
          <description>the queue size used per directory when indexing the file system</description>
         </property>
         <property name="indexFileTypes" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/indexFileTypes">
          <value>jsp,pdf,doc</value>
          <defaultValue>jsp,pdf,doc</defaultValue>
          <description>A list of comma-separated file-extensions (without leading dot) which are being indexed</description>
         </property>
         <property name="indexQueueSize" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/indexQueueSize">
          <value>1000</value>
          <defaultValue>1000</defaultValue>
          <description>The queue size used for document indexing</description>
         </property>
         <property name="indexTimeout" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/indexTimeout">
          <value>5000</value>
          <defaultValue>5000</defaultValue>
          <description>The timeout in milliseconds for indexing</description>
         </property>
         <property name="jdbcConnectionTimeout" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/jdbcConnectionTimeout">
          <value>5000</value>
          <defaultValue>5000</defaultValue>
          <description>The maximum number of milliseconds that a client will wait for a connection from the connection pool</description>
         </property>
         <property name="jdbcLogPerformance" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/jdbcLogPerformance">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Set to 'true' to enable JDBC Performance Logger</description>
         </property>
         <property name="jdbcValidationTimeout" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/jdbcValidationTimeout">
          <value>5000</value>
          <defaultValue>5000</defaultValue>
          <description>The maximum number of milliseconds that the connection pool will wait for a connection to be validated as alive.</description>
         </property>
         <property name="ldapDomain" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/ldapDomain">
          <value>EXAMPLE</value>
          <defaultValue>EXAMPLE</defaultValue>
          <description>The Domain for the LDAP authentication</description>
         </property>
         <property name="ldapGroupBaseDn" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/ldapGroupBaseDn">
          <value>OU=Groups,DC=example,DC=com</value>
          <defaultValue>OU=Groups,DC=example,DC=com</defaultValue>
          <description>The base-DN for LDAP-groups</description>
         </property>
         <property name="ldapHost" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/ldapHost">
          <value>ldap(s):&lt;host&gt;:&lt;port&gt;</value>
          <defaultValue>ldap(s):&lt;host&gt;:&lt;port&gt;</defaultValue>
          <description>The LDAP host in provider URL format ("ldap(s)://&lt;host&gt;:&lt;port&gt;"). Note that you might need to add CA certificates to the truststore of the executing JVM if you enable "ldaps://".</description>
         </property>
         <property name="ldapIdAttribute" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/ldapIdAttribute">
          <value>sAMAccountName</value>
          <defaultValue>sAMAccountName</defaultValue>
          <description>The name of the LDAP-attribute containing the user-id used for authentication</description>
         </property>
         <property name="ldapPassword" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/ldapPassword">
          <value>{{server-password-1}}</value>
          <defaultValue>{{server-password-1}}</defaultValue>
          <description>Password of the LDAP service-user</description>
         </property>
         <property name="ldapPrincipalScheme" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/ldapPrincipalScheme">
          <value>SAM</value>
          <defaultValue>SAM</defaultValue>
          <description>How the LDAP principal is built from a given username when logging in. ["DN": results in "${site.ldapIdAttribute}=&lt;username&gt;,${site.ldapUserBaseDn}" - "UPN": results in "&lt;username&gt;@${site.ldapDomain}" - "SAM": results in "${site.ldapDomain}\\&lt;username&gt;"]. "UPN" and "SAM" are ActiveDirectory specific and "SAM" is the default to stay backward compatible.</description>
         </property>
         <property name="ldapStartTls" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/ldapStartTls">
          <value>false</value>
          <defaultValue>false</defaultValue>
          <description>Use STARTTLS for the LDAP connection. If you set this to "true" the value of ${site.ldapHost} should begin with "ldap://" (not "ldaps://"), because STARTTLS and LDAP over SSL (which is used when "ldaps://" is in place) are mutually exclusive.</description>
         </property>
         <property name="ldapUser" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/ldapUser">
          <value>serviceUser</value>
          <defaultValue>serviceUser</defaultValue>
          <description>The name of the LDAP service-user for general LDAP lookups. If the value is a Distinguished Name (e.g. "cn=Service User,dc=mycompany,dc=com") it will be used directly as LDAP principal. Otherwise the principal will be derived according to the value specified for ${site.ldapPrincipalScheme}.</description>
         </property>
         <property name="ldapUserBaseDn" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/ldapUserBaseDn">
          <value>OU=Users,DC=example,DC=com</value>
          <defaultValue>OU=Users,DC=example,DC=com</defaultValue>
          <description>The base-DN which is used to map a plain username to a Distinguished Name, if "DN" is used as principal scheme (see property "ldapPrincipalScheme").</description>
         </property>
         <property name="locale" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/locale">
          <value>en</value>
          <defaultValue>en</defaultValue>
          <description>The default locale for the site. Use one of java.util.Locale.getAvailableLocales()</description>
         </property>
         <property name="mailDisabled" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/mailDisabled">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>Set to 'true' to disable mailing and log the e-mails instead.</description>
         </property>
         <property name="mailHost" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/mailHost">
          <value>localhost</value>
          <defaultValue>localhost</defaultValue>
          <description>The mail-host to use.</description>
         </property>
         <property name="mailPort" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/mailPort">
          <value>25</value>
          <defaultValue>25</defaultValue>
          <description>The mail-port to use</description>
         </property>
         <property name="manager-path" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/manager-path">
          <value>/manager</value>
          <defaultValue>/manager</defaultValue>
          <description>The path-suffix for the appNG-Webapplication</description>
         </property>
         <property name="name" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/name">
          <value>contract-7d9ef-site</value>
          <defaultValue>contract-7d9ef-site</defaultValue>
          <description>The name of the site. For convenience only, do not change!</description>
         </property>
         <property name="rewriteConfig" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/rewriteConfig">
          <value>/meta/conf/urlrewrite.xml</value>
          <defaultValue>/meta/conf/urlrewrite.xml</defaultValue>
          <description>the location of the rewrite rules for UrlRewriteFilter (http://tuckey.org/urlrewrite), relative to 'siteRootDir'.</description>
         </property>
         <property name="searchChunkSize" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/searchChunkSize">
          <value>20</value>
          <defaultValue>20</defaultValue>
          <description>The chunksize (items per page) for the search-tag</description>
         </property>
         <property name="searchMaxHits" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/searchMaxHits">
          <value>100</value>
          <defaultValue>100</defaultValue>
          <description>The maximum number of hits for the search-tag</description>
         </property>
         <property name="service-path" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/service-path">
          <value>/service</value>
          <defaultValue>/service</defaultValue>
          <description>The path-suffix for the services offered by appNG (such as Webservices, SOAP, Actions, Datasources)</description>
         </property>
         <property name="serviceOutputFormat" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/serviceOutputFormat">
          <value>html</value>
          <defaultValue>html</defaultValue>
          <description>The output format to be used when actions/datasources are being called through service URLs</description>
         </property>
         <property name="serviceOutputType" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/serviceOutputType">
          <value>service</value>
          <defaultValue>service</defaultValue>
          <description>The output type to be used when actions/datasources are being called through service URLs</description>
         </property>
         <property name="siteRootDir" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/siteRootDir">
          <value>/_server_/webapps/ROOT/repository/contract-7d9ef-site</value>
          <defaultValue>/_server_/webapps/ROOT/repository/contract-7d9ef-site</defaultValue>
          <description>The absolute path to the sites root-directory</description>
         </property>
         <property name="supportReloadFile" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/supportReloadFile">
          <value>true</value>
          <defaultValue>true</defaultValue>
          <description>If true, a site reload is performed when a file named .reload is created in the site's root directory.</description>
         </property>
         <property name="supportedLanguages" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/supportedLanguages">
          <value>en, de</value>
          <defaultValue>en, de</defaultValue>
          <description>A comma-separated list of the languages supported by the site.</description>
         </property>
         <property name="tagPrefix" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/tagPrefix">
          <value>appNG</value>
          <defaultValue>appNG</defaultValue>
          <description>The prefix used for the appNG JSP-tags.</description>
         </property>
         <property name="template" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/template">
          <value>appng</value>
          <defaultValue>appng</defaultValue>
          <description>The name of the template to use</description>
         </property>
         <property name="timeZone" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/timeZone">
          <value>UTC</value>
          <defaultValue>UTC</defaultValue>
          <description>The default timezone for the site. Use one of java.util.TimeZone.getAvailableIDs().</description>
         </property>
         <property name="wwwDir" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/wwwDir">
          <value>/www</value>
          <defaultValue>/www</defaultValue>
          <description>The name of the folder containing the web-contents, relative to 'repositoryPath' configured at the platform</description>
         </property>
         <property clob="true" name="xssExceptions" self="http://appng.invalid/appNGizer/site/contract-7d9ef-site/property/xssExceptions">
          <value><![CDATA[# template
        /template
        # appng-manager
        /manager/contract-7d9ef-site/appng-manager
        ]]></value>
          <description>URL path prefixes where XSS protection is omitted. Contains one prefix per line (multiline value). Supports blank lines and comments (#).</description>
         </property>
        </properties>
  - step: 6
    request:
      line: DELETE /site/contract-7d9ef-site/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/site
complete: true
