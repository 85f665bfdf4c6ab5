import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unzip } from '../../util/files/zip.js';
import { isIn } from '../../util/release.js';
import { type Element, element, serialize } from '../../util/xml/tree.js';
import { type Database, driverOf, jdbcUrl } from '../database/database.js';
import { type Artifact, artifact, fileNameOf } from '../maven/artifact.js';
import type { MavenRepository } from '../maven/repository.js';
import { pageNamed } from './control.js';

export const NEWEST_TOMCAT: Artifact = artifact('org.apache.tomcat:tomcat:9.0.117:zip');

/** appNG needs javax.servlet, which Tomcat 10 dropped. Before 1.19.0 its main servlet refuses Tomcat 9 too. */
export function tomcatFor(release: string): Artifact {
  return isIn(release, '<1.19.0') ? artifact('org.apache.tomcat:tomcat:8.5.100:zip') : NEWEST_TOMCAT;
}
const NEEDED =
  /^[^/]+\/(lib\/.+\.jar|bin\/(bootstrap|tomcat-juli)\.jar|conf\/(web\.xml|context\.xml|catalina\.properties))$/;

export interface Ports {
  readonly http: number;
  readonly control: number;
  readonly relay: number;
  readonly hsql: number;
  /** The first of Hazelcast's. */
  readonly cache: number;
}

export interface TomcatPlan {
  readonly address: string;
  readonly ports: Ports;
  readonly controlToken: string;
  readonly database: Database;
  readonly release: string;
  /** The release that first ran on this database. Its driver stays, as it does where an operator upgrades. */
  readonly firstRelease?: string;
  /** Of an installation that brings its driver. */
  readonly ownDriver?: { readonly driverClass: string; readonly url: string };
  /** appNG's data lies apart, in the folder that the system property `appngData` names. */
  readonly hasDataFolder?: boolean;
}

function service(name: string, address: string, port: number, appBase: string, context: Element): Element {
  const host = element('Host', [context], { name: 'localhost', appBase, autoDeploy: 'false' });
  const connector = element('Connector', [], { address, port: String(port), protocol: 'HTTP/1.1' });
  return element('Service', [connector, element('Engine', [host], { name, defaultHost: 'localhost' })], { name });
}

// Services start in order, and a declared context before the deployed ones: the relay, then appNG, then appNGizer.
function serverXml({ address, ports, hasDataFolder }: TomcatPlan): Element {
  const noSavedSessions = element('Manager', [], { pathname: '' });
  // Or each class is looked for in every one of 200 jars.
  const indexed = { archiveIndexStrategy: 'bloom' };
  const className = 'org.apache.catalina.webresources.DirResourceSet';
  const context = (mounts: readonly string[]): Element => {
    const apart = mounts.map((webAppMount) =>
      element('PreResources', [], { className, webAppMount, base: `\${appngData}${webAppMount}` }),
    );
    return element('Context', [noSavedSessions, element('Resources', apart, indexed)], {
      path: '',
      docBase: 'ROOT',
      privileged: 'true',
    });
  };
  const services = [
    service('Control', address, ports.control, 'control', context([])),
    service('Catalina', address, ports.http, 'webapps', context(hasDataFolder ? ['/WEB-INF', '/repository'] : [])),
  ];
  const logsJavaVersion = element('Listener', [], { className: 'org.apache.catalina.startup.VersionLoggerListener' });
  return element('Server', [logsJavaVersion, ...services], { port: '-1' });
}

function controlWebXml({ ports, controlToken, database, ...plan }: TomcatPlan): Element {
  const release = plan.firstRelease ?? plan.release;
  const settings = {
    token: controlToken,
    driverClass: (plan.ownDriver ?? driverOf(database, release)).driverClass,
    relayPort: ports.relay,
    databaseHost: database.host,
    databasePort: database.port,
    databaseUrl: plan.ownDriver?.url ?? jdbcUrl(database, release),
    databaseUser: database.user,
    databasePassword: database.password,
    // Tomcat 8.5 compiles for Java 7 unless told otherwise.
    compilerSourceVM: '1.8',
    compilerTargetVM: '1.8',
  };
  const name = element('servlet-name', 'control');
  const parameters = Object.entries(settings).map(([key, value]) =>
    element('init-param', [element('param-name', key), element('param-value', String(value))]),
  );
  const servlet = [name, element('jsp-file', '/WEB-INF/control.jsp'), ...parameters, element('load-on-startup', '1')];
  return element(
    'web-app',
    [element('servlet', servlet), element('servlet-mapping', [name, element('url-pattern', '/control')])],
    { xmlns: 'http://xmlns.jcp.org/xml/ns/javaee', version: '4.0', 'metadata-complete': 'true' },
  );
}

/** Unpacks the parts of Tomcat that a boot needs, and configures them: no shutdown port, no AJP, no sample apps. */
export async function layOutTomcat(folder: string, plan: TomcatPlan, maven: MavenRepository): Promise<void> {
  await unzip(await maven.get(tomcatFor(plan.release)), folder, (name) => NEEDED.exec(name)?.[1]);
  const control = join(folder, 'control/ROOT/WEB-INF');
  await mkdir(control, { recursive: true });
  await mkdir(join(folder, 'temp'), { recursive: true });
  for (const name of ['control.jsp', 'mappings.jspf']) await copyFile(pageNamed(name), join(control, name));
  const { library } = driverOf(plan.database, plan.firstRelease ?? plan.release);
  if (library && !plan.ownDriver) await copyFile(await maven.get(library), join(folder, 'lib', fileNameOf(library)));
  await writeFile(join(control, 'web.xml'), serialize(controlWebXml(plan)));
  await writeFile(join(folder, 'conf/server.xml'), serialize(serverXml(plan)));
}
