formatVersion: 1
scenario: the JVM's system properties are listed
exchanges:
  - step: 1
    request:
      line: GET /platform/system
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <properties xmlns="http://www.appng.org/schema/appngizer" self="/platform/system">
         <property name="appng.node.id">
          <value>{{volatile}}</value>
         </property>
         <property name="appNGHome">
          <value>{{volatile}}</value>
         </property>
         <property name="catalina.base">
          <value>{{volatile}}</value>
         </property>
         <property name="catalina.home">
          <value>{{volatile}}</value>
         </property>
         <property name="catalina.useNaming">
          <value>{{volatile}}</value>
         </property>
         <property name="common.loader">
          <value>{{volatile}}</value>
         </property>
         <property name="file.encoding">
          <value>{{volatile}}</value>
         </property>
         <property name="file.separator">
          <value>{{volatile}}</value>
         </property>
         <property name="hazelcast.phone.home.enabled">
          <value>{{volatile}}</value>
         </property>
         <property name="hazelcast.socket.bind.any">
          <value>{{volatile}}</value>
         </property>
         <property name="java.awt.headless">
          <value>{{volatile}}</value>
         </property>
         <property name="java.class.path">
          <value>{{volatile}}</value>
         </property>
         <property name="java.class.version">
          <value>{{volatile}}</value>
         </property>
         <property name="java.home">
          <value>{{volatile}}</value>
         </property>
         <property name="java.io.tmpdir">
          <value>{{volatile}}</value>
         </property>
         <property name="java.library.path">
          <value>{{volatile}}</value>
         </property>
         <property name="java.naming.factory.initial">
          <value>{{volatile}}</value>
         </property>
         <property name="java.naming.factory.url.pkgs">
          <value>{{volatile}}</value>
         </property>
         <property name="java.runtime.name">
          <value>{{volatile}}</value>
         </property>
         <property name="java.runtime.version">
          <value>{{volatile}}</value>
         </property>
         <property name="java.specification.maintenance.version">
          <value>{{volatile}}</value>
         </property>
         <property name="java.specification.name">
          <value>{{volatile}}</value>
         </property>
         <property name="java.specification.vendor">
          <value>{{volatile}}</value>
         </property>
         <property name="java.specification.version">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vendor">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vendor.url">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vendor.url.bug">
          <value>{{volatile}}</value>
         </property>
         <property name="java.version">
          <value>{{volatile}}</value>
         </property>
         <property name="java.version.date">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vm.compressedOopsMode">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vm.info">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vm.name">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vm.specification.name">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vm.specification.vendor">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vm.specification.version">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vm.vendor">
          <value>{{volatile}}</value>
         </property>
         <property name="java.vm.version">
          <value>{{volatile}}</value>
         </property>
         <property name="jdk.debug">
          <value>{{volatile}}</value>
         </property>
         <property name="line.separator">
          <value>{{volatile}}</value>
         </property>
         <property name="native.encoding">
          <value>{{volatile}}</value>
         </property>
         <property name="net.sf.ehcache.skipUpdateCheck">
          <value>{{volatile}}</value>
         </property>
         <property name="org.apache.el.GET_CLASSLOADER_USE_PRIVILEGED">
          <value>{{volatile}}</value>
         </property>
         <property name="os.arch">
          <value>{{volatile}}</value>
         </property>
         <property name="os.name">
          <value>{{volatile}}</value>
         </property>
         <property name="os.version">
          <value>{{volatile}}</value>
         </property>
         <property name="package.access">
          <value>{{volatile}}</value>
         </property>
         <property name="package.definition">
          <value>{{volatile}}</value>
         </property>
         <property name="path.separator">
          <value>{{volatile}}</value>
         </property>
         <property name="server.loader">
          <value></value>
         </property>
         <property name="shared.loader">
          <value></value>
         </property>
         <property name="sun.arch.data.model">
          <value>{{volatile}}</value>
         </property>
         <property name="sun.boot.library.path">
          <value>{{volatile}}</value>
         </property>
         <property name="sun.cpu.endian">
          <value>{{volatile}}</value>
         </property>
         <property name="sun.io.unicode.encoding">
          <value>{{volatile}}</value>
         </property>
         <property name="sun.java.command">
          <value>{{volatile}}</value>
         </property>
         <property name="sun.java.launcher">
          <value>{{volatile}}</value>
         </property>
         <property name="sun.jnu.encoding">
          <value>{{volatile}}</value>
         </property>
         <property name="sun.management.compiler">
          <value>{{volatile}}</value>
         </property>
         <property name="tomcat.util.buf.StringCache.byte.enabled">
          <value>{{volatile}}</value>
         </property>
         <property name="tomcat.util.scan.StandardJarScanFilter.jarsToScan">
          <value>{{volatile}}</value>
         </property>
         <property name="tomcat.util.scan.StandardJarScanFilter.jarsToSkip">
          <value>{{volatile}}</value>
         </property>
         <property name="user.country">
          <value>{{volatile}}</value>
         </property>
         <property name="user.dir">
          <value>{{volatile}}</value>
         </property>
         <property name="user.home">
          <value>{{volatile}}</value>
         </property>
         <property name="user.language">
          <value>{{volatile}}</value>
         </property>
         <property name="user.name">
          <value>{{volatile}}</value>
         </property>
         <property name="user.timezone">
          <value>{{volatile}}</value>
         </property>
         <property name="webapp.root">
          <value>{{volatile}}</value>
         </property>
        </properties>
complete: true
