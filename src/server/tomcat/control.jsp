<%@ page session="false" trimDirectiveWhitespaces="true" import="java.io.*, java.net.*, java.sql.Driver, java.sql.DriverManager, java.util.*, java.util.concurrent.*, java.util.zip.*" %>
<%--
  What the harness does inside the server: it cuts a TCP relay between appNG and its database, to provoke the
  documented 500, and it fetches coverage, data, the state of the sites, and names that the API does not list.
  It is a JSP because Tomcat compiles it on any JRE, so it runs alike on local Java and in a container.
--%>
<%@ include file="mappings.jspf" %>
<%!
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private volatile boolean cut;

  @Override
  public void jspInit() {
    keepDriverRegistered();
    try {
      ServerSocket listener = new ServerSocket(Integer.parseInt(getInitParameter("relayPort")), 200, InetAddress.getByName("127.0.0.1"));
      inBackground(() -> {
        while (true) {
          Socket client = listener.accept();
          inBackground(() -> relay(client));
        }
      });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // On a reload 1.15.0 deregisters every driver. One in Tomcat's class loader is not loaded again, so would stay away.
  private void keepDriverRegistered() {
    try {
      Driver driver = (Driver) Class.forName(getInitParameter("driverClass")).getConstructor().newInstance();
      DriverManager.registerDriver(driver, this::keepDriverRegistered);
    } catch (ReflectiveOperationException | java.sql.SQLException e) {
      // appNG then fails for the same reason, and says so.
    }
  }

  private Void relay(Socket client) throws IOException {
    sockets.add(client);
    try (Socket from = client; Socket to = cut ? null : new Socket(getInitParameter("databaseHost"), Integer.parseInt(getInitParameter("databasePort")))) {
      if (to == null) return null;
      inBackground(() -> pump(to, from));
      return pump(from, to);
    } finally {
      sockets.remove(client);
    }
  }

  private Void pump(Socket source, Socket sink) throws IOException {
    try (Socket from = source; Socket to = sink) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[65536];
      for (int length; (length = from.getInputStream().read(buffer)) >= 0;) to.getOutputStream().write(buffer, 0, length);
    }
    return null;
  }

  // Only after a shutdown does another version of HSQL open the files.
  private void shutDownHsql() throws java.sql.SQLException {
    java.sql.Connection database;
    try {
      database = connect();
    } catch (java.sql.SQLException e) {
      // After a failed start appNG has stopped the listener, and has left the files open.
      File files = new File(getServletContext().getRealPath("/"), "../../webapps/ROOT/WEB-INF/database/appng");
      database = DriverManager.getConnection("jdbc:hsqldb:file:" + files, getInitParameter("databaseUser"), getInitParameter("databasePassword"));
    }
    database.createStatement().execute("SHUTDOWN");
  }

  private java.sql.Connection connect() throws java.sql.SQLException {
    Properties account = new Properties();
    account.put("user", getInitParameter("databaseUser"));
    account.put("password", getInitParameter("databasePassword"));
    try {
      // An installation's driver may lie among appNG's own libraries.
      ClassLoader loader = appNG().getLoader() == null ? null : appNG().getLoader().getClassLoader();
      Class<?> driver = Class.forName(getInitParameter("driverClass"), true, loader == null ? getClass().getClassLoader() : loader);
      return ((Driver) driver.getConstructor().newInstance()).connect(getInitParameter("databaseUrl"), account);
    } catch (ReflectiveOperationException e) {
      throw new java.sql.SQLException(e);
    }
  }

  private void pack(ZipOutputStream zip, String path) throws IOException {
    // The compiler in Tomcat 8.5 cannot read java.lang.System of a later JDK.
    File file = new File(getServletContext().getRealPath("/"), "../../" + path);
    if (!file.exists()) return;
    zip.putNextEntry(new ZipEntry(file.isDirectory() ? path + "/" : path));
    if (file.isDirectory()) for (String name : file.list()) pack(zip, path + "/" + name);
    else java.nio.file.Files.copy(file.toPath(), zip);
  }

  // appNG's classes are in another web application, so they are called by name.
  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  private org.apache.catalina.Context appNG() {
    org.apache.catalina.Engine engine = (org.apache.catalina.Engine) ownContext().getParent().getParent();
    org.apache.catalina.Container host = engine.getService().getServer().findService("Catalina").getContainer().findChild("localhost");
    return (org.apache.catalina.Context) host.findChild("");
  }

  private Map<?, ?> sites() {
    Map<?, ?> platform = (Map<?, ?>) appNG().getServletContext().getAttribute("PLATFORM");
    return platform == null || platform.get("sites") == null ? new HashMap<>() : (Map<?, ?>) platform.get("sites");
  }

  private void printFiles(javax.servlet.jsp.JspWriter out, File folder, String prefix) throws IOException {
    for (File file : folder.listFiles())
      if (file.isDirectory()) printFiles(out, file, prefix + file.getName() + ".");
      else printLine(out, Arrays.asList(prefix + file.getName()));
  }

  // FutureTask swallows the exception with which a closed socket ends its thread.
  private void inBackground(Callable<Void> work) {
    Thread thread = new Thread(new FutureTask<>(work), "database-relay");
    thread.setDaemon(true);
    thread.start();
  }
%>
<%
  String action = request.getParameter("action");
  if (!getInitParameter("token").equals(request.getHeader("Token"))) {
    response.setStatus(403);
  } else if ("coverage".equals(action)) {
    Class<?> runtime = ClassLoader.getSystemClassLoader().loadClass("org.jacoco.agent.rt.RT");
    Class<?> type = runtime.getMethod("getAgent").getReturnType();
    byte[] data = (byte[]) type.getMethod("getExecutionData", boolean.class).invoke(runtime.getMethod("getAgent").invoke(null), true);
    response.getOutputStream().write(data);
  } else if ("export".equals(action)) {
    if (getInitParameter("driverClass").contains("hsqldb")) shutDownHsql();
    try (ZipOutputStream zip = new ZipOutputStream(response.getOutputStream())) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (String folder : "WEB-INF/database applications repository templates".split(" ")) pack(zip, "webapps/ROOT/" + folder);
      pack(zip, "repositories");
    }
  } else if ("shutdown".equals(action)) {
    if (getInitParameter("driverClass").contains("hsqldb")) shutDownHsql();
  } else if ("mappings".equals(action)) {
    printMappings(out, appNG().getParent());
  } else if ("classes".equals(action)) {
    printFiles(out, new File(appNG().getCatalinaBase(), "temp/classes"), "");
  } else if ("sites".equals(action)) {
    for (Object site : sites().values()) {
      List<Object> values = new ArrayList<>(Arrays.asList(call(site, "getName"), call(site, "getState")));
      if ("STARTED".equals("" + values.get(1)))
        for (Object loaded : (Collection<?>) call(site, "getApplications")) values.add(call(loaded, "getName"));
      printLine(out, values);
    }
  } else if ("properties".equals(action)) {
    try (java.sql.Connection database = connect()) {
      java.sql.ResultSet names = database.createStatement().executeQuery("select name from property");
      while (names.next()) printLine(out, Arrays.asList(names.getObject(1)));
    }
  } else if ("tables".equals(action)) {
    response.setCharacterEncoding("UTF-8");
    String[] types = {"TABLE", "PARTITIONED TABLE", "FOREIGN TABLE", "VIEW", "MATERIALIZED VIEW"};
    try (java.sql.Connection database = connect()) {
      java.sql.ResultSet tables = database.getMetaData().getTables(database.getCatalog(), null, "%", types);
      while (tables.next()) out.print(tables.getString("TABLE_NAME") + "\n");
    } catch (java.sql.SQLException e) {
      response.setStatus(502);
      out.print(e.getMessage());
    }
  } else {
    cut = "cut".equals(action);
    if (cut) for (Socket socket : sockets) socket.close();
  }
%>
