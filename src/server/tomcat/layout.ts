import { existsSync, mkdirSync } from 'node:fs';
import { appendFile, copyFile, mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { reasonOf, UsageError } from '../../util/errors.js';
import { rewriteConstants } from '../build/class-file.js';
import { webappAt } from '../build/webapp.js';
import { propertiesOf } from '../database/database.js';
import { type Artifact, artifact, fileNameOf } from '../maven/artifact.js';
import type { MavenRepository } from '../maven/repository.js';
import { toPropertiesFile } from '../properties.js';
import type { War } from '../war.js';
import { layOutTomcat, type TomcatPlan } from './config.js';
import { confineCaches, lockHsql } from './privacy.js';

/** JDK 8 had these built in. Without them a path with a dot, or a REMOTE repository, gives a 500 that is not appNG's. */
export const JDK8_LIBRARIES: readonly Artifact[] = [
  'javax.xml.bind:jaxb-api:2.3.1',
  'org.glassfish.jaxb:jaxb-runtime:2.3.1',
  'org.glassfish.jaxb:txw2:2.3.1',
  'com.sun.istack:istack-commons-runtime:3.0.7',
  'com.sun.activation:javax.activation:1.2.0',
  'javax.xml.soap:javax.xml.soap-api:1.4.0',
  'com.sun.xml.messaging.saaj:saaj-impl:1.5.1',
  'org.jvnet.staxex:stax-ex:1.8.1',
].map(artifact);

/** appNG cannot create a repository's folder, so empty ones are laid out beforehand, one for each scenario that uploads. */
export const REPOSITORY_FOLDERS = 500;

/** Hazelcast's own defaults, which appNG takes where its file is missing, would search the network. */
export const FALLBACK_CACHE = 'conf/hazelcast.xml';

/** appng-manager reads the name of the log file from here, and does not load without one. */
const logToConsole = (logger: string): string => `log4j.rootLogger = warn, console
log4j.appender.appng.File = \${webapp.root}/WEB-INF/log/appNG.log
log4j.appender.console = org.apache.log4j.ConsoleAppender
log4j.appender.console.layout = org.apache.log4j.PatternLayout
log4j.appender.console.layout.ConversionPattern = %d{ISO8601} %-5p ${logger}: %m%n
`;

/** From 2.0 appNG logs with log4j2. */
const logToConsole2 = (logger: string): string => `<Configuration>
<Appenders><Console name="console"><PatternLayout pattern="%d{DEFAULT} %-5p ${logger}: %m%n"/></Console></Appenders>
<Loggers><Root level="warn"><AppenderRef ref="console"/></Root></Loggers>
</Configuration>
`;

export interface Layout extends Omit<TomcatPlan, 'release'> {
  readonly war: War;
  readonly secret: string;
  readonly java: number;
  readonly relayed?: boolean;
  /** The user's own. */
  readonly properties?: Readonly<Record<string, string>>;
  /** By their names below appNG's root. */
  readonly ownFiles?: Readonly<Record<string, Buffer>>;
  readonly isRehearsal?: boolean;
}

async function unpack(war: string, folder: string): Promise<void> {
  try {
    await webappAt(war).copyTo(folder);
  } catch (error) {
    throw new UsageError(`Cannot unpack ${war}: ${reasonOf(error)}`, 'Check the file and the free disk space.');
  }
}

async function layOutAppngizer(war: string, folder: string, java: number): Promise<void> {
  await unpack(war, folder);
  const servlet = join(folder, 'WEB-INF/appNGizer-servlet.xml');
  // With a slash before an absolute path, Java takes its first folder for a host name.
  await writeFile(servlet, (await readFile(servlet, 'utf8')).replace(/file:\/+(?=\$\{APPNG_HOME\})/, 'file:'));
  // Up to 1.17.0 this class uses the JAXB that was internal to JDK 8.
  const marshaller = join(folder, 'WEB-INF/classes/org/appng/appngizer/controller/Jaxb2Marshaller.class');
  const external = (text: string): string => text.replace(/(com.sun.xml.)internal.(bind)/g, '$1$2');
  if (java > 8 && existsSync(marshaller))
    await writeFile(marshaller, rewriteConstants(await readFile(marshaller), external));
}

export const isHsqlJar = (name: string): boolean => /^hsqldb(-.*)?\.jar$/.test(name);

/** On a reload appNG cannot close a database that has a password. In Tomcat's class loader it simply stays open. */
async function shareHsql(ofAppng: string, ofTomcat: string): Promise<void> {
  const own = (await readdir(ofAppng)).filter(isHsqlJar);
  if (own.length === 0) return;
  // Tomcat gives a web application's own jar precedence.
  for (const jar of (await readdir(ofTomcat)).filter(isHsqlJar)) await rm(join(ofTomcat, jar));
  for (const jar of own) await rename(join(ofAppng, jar), join(ofTomcat, jar));
}

/** Gives an unpacked appNG what it needs in this Tomcat, and turns off what would reach out. `conf` is the folder of its settings. */
export async function equip(
  folder: string,
  conf: string,
  plan: Layout,
  maven: MavenRepository,
  otherCaches: readonly string[] = [],
): Promise<void> {
  const { war, database, ports } = plan;
  const root = join(folder, 'webapps/ROOT');
  if (war.appngizerFile) await layOutAppngizer(war.appngizerFile, join(folder, 'webapps/appNGizer'), plan.java);

  const jars = await readdir(join(root, 'WEB-INF/lib'));
  const isPresent = ({ artifactId }: Artifact): boolean => jars.some((jar) => jar.replace(/-\d.*/, '') === artifactId);
  for (const library of plan.java > 8 ? JDK8_LIBRARIES : [])
    if (!isPresent(library)) await copyFile(await maven.get(library), join(root, 'WEB-INF/lib', fileNameOf(library)));

  await mkdir(conf, { recursive: true });
  // An install list makes appNG download from its vendor.
  await rm(join(conf, 'auto-install.list'), { force: true });
  // The whole name of a logger tells an application's entries from the platform's.
  const logger = plan.isRehearsal ? '%c' : '%c{1}';
  await writeFile(join(conf, 'log4j.properties'), logToConsole(logger));
  if (jars.some((jar) => /^log4j-core-2/.test(jar))) await writeFile(join(conf, 'log4j2.xml'), logToConsole2(logger));
  const caches = (await readdir(conf)).filter((name) => name.endsWith('.xml')).map((name) => join(conf, name));
  await writeFile(join(folder, FALLBACK_CACHE), '<hazelcast xmlns="http://www.hazelcast.com/schema/config"/>');
  await confineCaches([...caches, ...otherCaches, join(folder, FALLBACK_CACHE)], jars, ports.cache);
  if (database.kind === 'hsql') await shareHsql(join(root, 'WEB-INF/lib'), join(folder, 'lib'));
  // Scanning all 200 jars would double the boot time. appNG's own declare its main servlet and two listeners.
  await appendFile(
    join(folder, 'conf/catalina.properties'),
    '\ntomcat.util.scan.StandardJarScanFilter.jarsToSkip=*.jar\ntomcat.util.scan.StandardJarScanFilter.jarsToScan=appng-*.jar\n',
  );
}

/** Lays out a Tomcat with appNG in `folder`. Nothing in it names the folder, so it can be copied into a container. */
export async function layOut(folder: string, plan: Layout, maven: MavenRepository): Promise<void> {
  const { war, database, ports, ownFiles = {} } = plan;
  const root = join(folder, 'webapps/ROOT');
  await layOutTomcat(folder, { ...plan, release: war.release }, maven);
  await unpack(war.file, root);
  await mkdir(join(root, 'applications'), { recursive: true });
  for (const [name, content] of Object.entries(ownFiles)) {
    await mkdir(dirname(join(root, name)), { recursive: true });
    await writeFile(join(root, name), content);
  }
  await equip(
    folder,
    join(root, 'WEB-INF/conf'),
    plan,
    maven,
    Object.keys(ownFiles).map((name) => join(root, name)),
  );
  if (database.kind === 'hsql') await lockHsql(root, database.password);
  const properties = {
    ...propertiesOf(database, plan.firstRelease ?? war.release, plan.relayed ? ports.relay : undefined),
    'platform.sharedSecret': plan.secret,
    ...(plan.isRehearsal ? {} : { 'platform.messagingEnabled': 'false' }),
    ...plan.properties,
  };
  await writeFile(join(root, 'WEB-INF/conf/appNG.properties'), toPropertiesFile(properties));
  for (let index = 0; index < REPOSITORY_FOLDERS; index++)
    mkdirSync(join(folder, 'repositories', String(index)), { recursive: true });
}
