import java.io.*;
import java.net.*;
import java.nio.file.LinkPermission;
import java.nio.file.Paths;
import java.security.Permission;
import java.util.*;

/**
 * Keeps a JVM from reaching anything but its own folder and ports, and notes each attempt.
 * A refusal looks like the failure that the code expects there, such as a refused connection.
 * It uses no lambda and no second class, since it runs while the JVM is still loading its own.
 */
@SuppressWarnings("removal")
public class Guard extends SecurityManager {
  private static final String REFUSED = " (refused by appng-contract)";
  private static final int MOST_NOTED = 1000;
  private static final String[] OF_THE_SYSTEM = {"/dev", "/etc", "/lib", "/lib64", "/proc", "/sys", "/usr", "/var/cache/fontconfig", "/System", "/Library", "C:\\Windows"};

  private final List<String> own = setting("own");
  private final List<String> forbidden = setting("forbidden");
  private final List<String> peers = setting("peers");
  private final List<String> ports = setting("ports");
  private final List<String> readable = new ArrayList<>(Arrays.asList(OF_THE_SYSTEM));
  private final boolean readsAnything = Boolean.getBoolean("guard.readsAnything");
  private final String javaHome = System.getProperty("java.home").replaceFirst("[/\\\\]jre$", "");
  private final Set<String> noted = new HashSet<>();
  private final ThreadLocal<Boolean> isAsking = new ThreadLocal<>();
  private final PrintStream attempts = new PrintStream(new FileOutputStream(System.getProperty("guard.attempts"), true), true, "UTF-8");

  public Guard() throws IOException {
    readable.addAll(setting("readable"));
  }

  private static List<String> setting(String name) {
    List<String> values = new ArrayList<>();
    for (String value; (value = System.getProperty("guard." + name + "." + values.size())) != null;) values.add(value);
    return values;
  }

  @Override
  public void checkPermission(Permission permission) {
    String name = permission.getName();
    if (permission instanceof LinkPermission) refuse("write", "a link", new IOException("link" + REFUSED));
    if ("accessUnixDomainSocket".equals(name)) refuse("connect", "a Unix socket", new SocketException(name + REFUSED));
    if ("setSecurityManager".equals(name)) throw new SecurityException(name + REFUSED);
  }

  @Override
  public void checkPermission(Permission permission, Object context) {
    checkPermission(permission);
  }

  @Override
  public void checkPackageAccess(String name) {}

  /** The port is -1 where a name is about to be looked up. */
  @Override
  public void checkConnect(String host, int port) {
    if (peers.contains((isLoopback(host) ? "localhost" : host) + ":" + port)) return;
    if (port >= 0) {
      if (isAddressOfPeer(host, port)) return;
      // On Windows a selector talks to itself over loopback.
      if (isLoopback(host) && isCalledBy("sun.nio.ch.PipeImpl", null)) return;
      refuse("connect", host + ":" + port, new ConnectException(host + ":" + port + REFUSED));
    }
    if (isLoopback(host) || host.matches("[\\d.]+|.*:.*")) return;
    for (String peer : peers) if (peer.startsWith(host + ":")) return;
    // Java answers this one with the loopback address.
    if (isCalledBy("java.net.InetAddress", "getLocalHost")) throw new SecurityException(host + REFUSED);
    refuse("connect", host, new UnknownHostException(host + REFUSED));
  }

  @Override
  public void checkConnect(String host, int port, Object context) {
    checkConnect(host, port);
  }

  @Override
  public void checkListen(int port) {
    if (port != 0 && !ports.contains("" + port)) refuse("listen", "port " + port, new BindException("port " + port + REFUSED));
  }

  @Override
  public void checkAccept(String host, int port) {
    if (!isLoopback(host)) throw new SecurityException(host + REFUSED);
  }

  @Override
  public void checkMulticast(InetAddress group) {
    refuse("connect", group.getHostAddress(), new SocketException("multicast" + REFUSED));
  }

  @Override
  public void checkMulticast(InetAddress group, byte hops) {
    checkMulticast(group);
  }

  @Override
  public void checkExec(String program) {
    refuse("run", program, new IOException(program + REFUSED));
  }

  /** Native code is beyond this guard. Java's own libraries are asked for by their names. */
  @Override
  public void checkLink(String library) {
    if (new File(library).isAbsolute() && !liesIn(normal(library), javaHome))
      refuse("run", new File(library).getName(), new UnsatisfiedLinkError(library + REFUSED));
  }

  @Override
  public void checkRead(String file) {
    if (readsAnything || isAsking.get() != null) return;
    isAsking.set(true);
    try {
      String path = normal(file);
      if (liesInAny(path, own) || liesIn(path, javaHome)) return;
      for (String folder : own) if (liesIn(folder, path)) return;
      if (liesIn(javaHome, path) || liesInAny(path, readable) && !liesInAny(path, forbidden)) return;
      // Libraries look in many places for files that they can do without.
      if (new File(path).exists()) refuseFile("read", path);
    } finally {
      isAsking.remove();
    }
  }

  @Override
  public void checkRead(String file, Object context) {
    checkRead(file);
  }

  @Override
  public void checkWrite(String file) {
    String path = normal(file);
    if (!liesInAny(path, own) && !"/dev/null".equals(path)) refuseFile("write", path);
  }

  @Override
  public void checkDelete(String file) {
    checkWrite(file);
  }

  /** Java asks about a name first, and then about its address. */
  private boolean isAddressOfPeer(String address, int port) {
    for (String peer : peers) {
      if (!peer.endsWith(":" + port) || peer.startsWith("localhost:")) continue;
      try {
        for (InetAddress each : InetAddress.getAllByName(peer.substring(0, peer.lastIndexOf(':'))))
          if (each.getHostAddress().equals(address)) return true;
      } catch (UnknownHostException e) {
        return false;
      }
    }
    return false;
  }

  private static boolean isLoopback(String host) {
    return host.equalsIgnoreCase("localhost") || host.matches("127\\.0\\.0\\.1|\\[?(0:0:0:0:0:0:0:1|::1)\\]?");
  }

  /** The own folders hold no links, so the text of a path tells where it leads. */
  private static String normal(String file) {
    try {
      return Paths.get(new File(file).getAbsolutePath()).normalize().toString();
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  private static boolean liesIn(String path, String folder) {
    return path.equals(folder) || path.startsWith(folder.endsWith(File.separator) ? folder : folder + File.separator);
  }

  private static boolean liesInAny(String path, List<String> folders) {
    for (String folder : folders) if (liesIn(path, folder)) return true;
    return false;
  }

  private static boolean isCalledBy(String type, String method) {
    for (StackTraceElement frame : new Throwable().getStackTrace())
      if (frame.getClassName().startsWith(type) && (method == null || method.equals(frame.getMethodName()))) return true;
    return false;
  }

  /** The methods of File declare no IOException. */
  private void refuseFile(String kind, String path) {
    Class<?> caller = null;
    for (Class<?> each : getClassContext()) if (caller == null && each != Guard.class) caller = each;
    refuse(kind, path, caller == File.class ? new SecurityException(path + REFUSED) : new FileNotFoundException(path + REFUSED));
  }

  private void refuse(String kind, String what, Throwable failure) {
    String line = kind + " " + what.replaceAll("[\\r\\n]", " ");
    synchronized (noted) {
      if (noted.size() < MOST_NOTED && noted.add(line)) attempts.println(line);
    }
    Guard.<RuntimeException>raise(failure);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void raise(Throwable failure) throws T {
    throw (T) failure;
  }
}
