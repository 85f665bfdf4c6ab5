import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { XmlDocument, XmlElement } from 'libxml2-wasm';
import { MalformedXml, withDocument } from '../../util/xml/document.js';

/** Out of the box appNG reports to Hazelcast's vendor, checks for Ehcache updates and looks up its host name. */
export const PRIVATE_JVM_OPTIONS: readonly string[] = [
  '-Dhazelcast.phone.home.enabled=false',
  '-Dhazelcast.socket.bind.any=false',
  '-Dnet.sf.ehcache.skipUpdateCheck=true',
  '-Dappng.node.id=appng-contract',
];

const EHCACHE_CLUSTERING: readonly string[] = [
  'cacheManagerPeerProviderFactory',
  'cacheManagerPeerListenerFactory',
  'cacheEventListenerFactory',
  'bootstrapCacheLoaderFactory',
];

const all = (document: XmlDocument, ...steps: string[]): XmlElement[] =>
  document.find(`/${steps.map((step) => `/*[local-name()="${step}"]`).join('')}`) as XmlElement[];

const childOf = (parent: XmlElement, name: string): XmlElement =>
  (parent.get(`*[local-name()="${name}"]`) as XmlElement | null) ?? parent.addElement(name);

async function editXml(file: string, edit: (document: XmlDocument) => void): Promise<void> {
  const content = await readFile(file).catch(() => undefined);
  if (!content || !/<(hazelcast|ehcache)[\s>]/.test(content.toString())) return;
  try {
    const edited = withDocument(content, undefined, (document) => {
      edit(document);
      return document.toString();
    });
    await writeFile(file, edited);
  } catch (error) {
    // appNG cannot read it either.
    if (!(error instanceof MalformedXml)) throw error;
  }
}

/** Up to 1.21.x appNGizer may start a member of its own. */
export const CACHE_PORTS = 4;

function confineHazelcast(document: XmlDocument, detectsClouds: boolean, port: number): void {
  for (const old of ['advanced-network', 'management-center', 'wan-replication'].flatMap((name) => all(document, name)))
    old.remove();
  const network = childOf(document.root, 'network');
  for (const old of ['interfaces', 'port', 'public-address', 'outbound-ports'].flatMap((name) =>
    all(document, 'network', name),
  ))
    old.remove();
  const own = network.addElement('port');
  own.setAttr('port-count', String(CACHE_PORTS));
  own.addText(String(port));
  const interfaces = network.addElement('interfaces');
  interfaces.setAttr('enabled', 'true');
  interfaces.addElement('interface').addText('127.0.0.1');
  const joining = childOf(network, 'join');
  // Multicast and auto-detection are on unless the file says otherwise.
  for (const way of joining.find('*')) way.remove();
  for (const way of detectsClouds ? ['auto-detection', 'multicast'] : ['multicast']) {
    joining.addElement(way).setAttr('enabled', 'false');
  }
}

/** Stops the caches that these files set up from listening on, or searching, any network. Other files stay as they are. */
export async function confineCaches(files: readonly string[], jars: readonly string[], port: number): Promise<void> {
  // Auto-detection came with Hazelcast 4.1; older versions refuse the element.
  const detectsClouds = !jars.some((jar) => /^hazelcast-(all-)?(3|4\.0)\b/.test(jar));
  for (const file of files)
    await editXml(file, (document) => {
      if (document.root.name === 'hazelcast') confineHazelcast(document, detectsClouds, port);
      else for (const node of EHCACHE_CLUSTERING.flatMap((name) => all(document, name))) node.remove();
    });
}

/** appNG's HSQL server cannot be bound to loopback, so its database is created beforehand, with a password. */
export async function lockHsql(root: string, password: string): Promise<void> {
  const folder = join(root, 'WEB-INF/database');
  const script = [
    // With HSQL's default table locks appNG waits for itself forever when it activates an application with properties.
    'SET DATABASE TRANSACTION CONTROL MVCC',
    // HSQL's own defaults. Left out they are 0, so that it syncs each commit and cannot open the files a second time.
    'SET FILES WRITE DELAY 500 MILLIS',
    'SET FILES CACHE SIZE 10000',
    'SET FILES CACHE ROWS 50000',
    'SET FILES SCALE 32',
    'SET FILES LOG SIZE 50',
    `CREATE USER SA PASSWORD '${password}'`,
    'CREATE SCHEMA PUBLIC AUTHORIZATION DBA',
    'SET DATABASE DEFAULT INITIAL SCHEMA PUBLIC',
    'GRANT DBA TO SA',
  ];
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'appng.properties'), 'version=2.4.0\nmodified=no\n');
  await writeFile(join(folder, 'appng.script'), `${script.join('\n')}\n`);
}
