import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { TargetError } from '../errors.js';
import { PRIVATE_JVM_OPTIONS } from './privacy.js';
import { EXECUTABLE_SUFFIX, findProgram } from './programs.js';

export interface Java {
  readonly command: string;
  /** Such as `17`. Patch levels would make recordings differ between machines. */
  readonly version: string;
}

const OLDEST_JAVA = 11;
const REMEDY = 'Install Java 17 and put it on PATH or in JAVA_HOME, or use docker:RELEASE or a recording.';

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

/** The feature version in the output of `java -version` or in Tomcat's log. */
export function javaVersionIn(output: string): string | undefined {
  return /(?:version "|JVM Version:\s+)(?:1\.)?(\d+)/.exec(output)?.[1];
}

export function findJava(): Java {
  const home = process.env.JAVA_HOME && join(process.env.JAVA_HOME, 'bin', `java${EXECUTABLE_SUFFIX}`);
  const command = home && existsSync(home) ? home : findProgram('java');
  const version =
    command && javaVersionIn(spawnSync(command, ['-version'], { encoding: 'utf8', timeout: 30_000 }).stderr ?? '');
  if (!command || !version) throw new TargetError('No Java was found.', REMEDY);
  if (Number(version) < OLDEST_JAVA)
    throw new TargetError(`Java ${version} is too old: ${OLDEST_JAVA} or newer is needed.`, REMEDY);
  return { command, version };
}

/** Starts the Tomcat staged at `home`, as the server's own machine spells that path. */
export function tomcatArguments(home: string, pathDelimiter: string, extra: readonly string[]): string[] {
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
    ...OPENED_PACKAGES.map((name) => `--add-opens=${name}=ALL-UNNAMED`),
    ...['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-UsePerfData', '-Xmx1g'],
    // Room enough that no full collection interrupts the boot.
    ...['-Xms384m', '-XX:MetaspaceSize=192m'],
    ...PRIVATE_JVM_OPTIONS,
    ...Object.entries(properties).map(([key, value]) => `-D${key}=${value}`),
    ...extra,
    ...['-cp', [`${home}/bin/bootstrap.jar`, `${home}/bin/tomcat-juli.jar`].join(pathDelimiter)],
    ...['org.apache.catalina.startup.Bootstrap', 'start'],
  ];
}
