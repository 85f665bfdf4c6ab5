import { PRIVATE_JVM_OPTIONS } from '../tomcat/privacy.js';

const OPENED_PACKAGES: readonly string[] = [
  ...['lang', 'lang.reflect', 'util', 'util.concurrent', 'io', 'net', 'nio', 'security'].map(
    (name) => `java.base/java.${name}`,
  ),
  'java.base/sun.nio.ch',
  'java.base/jdk.internal.ref',
  'java.management/sun.management',
  'jdk.management/com.sun.management.internal',
  'java.rmi/sun.rmi.transport',
];

const TUNING: readonly string[] = [
  '-XX:TieredStopAtLevel=1',
  // The flag above shrinks it to 48 MB. Two platform reloads fill that, and then the JVM stops compiling.
  '-XX:ReservedCodeCacheSize=240m',
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  // Or an exception that is thrown often would lose the stack trace by which it is recognised.
  '-XX:-OmitStackTraceInFastThrow',
  '-Xmx1g',
  // Room enough that no full collection interrupts the boot.
  '-Xms384m',
  '-XX:MetaspaceSize=192m',
];

export interface Launch {
  /** The folder of Tomcat, as the server's own machine spells that path. */
  readonly home: string;
  readonly pathDelimiter: string;
  readonly java: number;
  readonly extra: readonly string[];
  readonly classes?: string;
}

export function tomcatArguments({ home, pathDelimiter, java, extra, classes }: Launch): string[] {
  const properties = {
    'catalina.home': home,
    'catalina.base': home,
    appNGHome: `${home}/webapps/ROOT`,
    'java.io.tmpdir': `${home}/temp`,
    'user.home': `${home}/temp`,
    'java.awt.headless': 'true',
    // The same answers on every machine.
    'file.encoding': 'UTF-8',
    'user.timezone': 'UTC',
    'user.language': 'en',
    'user.country': 'US',
  };
  return [
    ...(java > 8 ? OPENED_PACKAGES.map((name) => `--add-opens=${name}=ALL-UNNAMED`) : []),
    ...TUNING,
    ...PRIVATE_JVM_OPTIONS,
    ...Object.entries(properties).map(([key, value]) => `-D${key}=${value}`),
    ...extra,
    '-cp',
    [`${home}/bin/bootstrap.jar`, `${home}/bin/tomcat-juli.jar`, ...(classes ? [classes] : [])].join(pathDelimiter),
    'org.apache.catalina.startup.Bootstrap',
    'start',
  ];
}
