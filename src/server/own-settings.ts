import { LogWords } from '../mask/log-words.js';
import { Masker } from '../mask/masker.js';
import { secretNamesOf } from '../mask/secret-names.js';
import { UsageError } from '../util/errors.js';
import { type Database, propertiesOf } from './database/database.js';
import { readProperties } from './properties.js';
import type { ServerOptions } from './started.js';

/** With a real server's values, these platform properties would join its cluster, lock the harness out, or write outside the server's folder. */
export const OF_THE_INSTALLATION =
  /^(sharedSecret|appngData|platformRootPath|messaging|rabbitMQ|redis|hazelcast|activeMQ|ehcacheConfig|cacheConfig)/i;
const OF_THE_CONNECTION = /^(database\.(type|port)|hibernate\.connection\.(url|driver_class|username|password))$/;

/** appNG takes these to lie in its own folder, or to be parts of a URL, however they begin. */
const NEVER_ABSOLUTE =
  /^(applicationDir|templateFolder|uploadDir|monitoringPath|assetsDir|documentDir|indexDir|wwwDir)$/;

export const leavesFolder = (name: string, value: string): boolean =>
  /(Dir|Directory|Folder|Path)$/.test(name) &&
  (value.includes('..') || (!NEVER_ABSOLUTE.test(name) && /^(\/|\w:[\\/])/.test(value)));

/** The user's appNG.properties, without what would lead a throw-away server to a real installation. */
export function ownProperties(
  { properties: file, progress }: ServerOptions,
  database: Database,
  release: string,
): { kept: Record<string, string>; leftOut: string[] } {
  if (file === undefined) return { kept: {}, leftOut: [] };
  const given = readProperties(file);
  const type = given.get('database.type')?.trim().toLowerCase();
  const isOfOtherDatabase = type !== undefined && type !== propertiesOf(database, release)['database.type'];
  const isLeftOut = ([key, value]: [string, string]): boolean => {
    if (/^(database|hibernate)\./.test(key)) return isOfOtherDatabase || OF_THE_CONNECTION.test(key);
    const name = key.replace(/^platform\./, '');
    // Only where a variable is filled in does it show which folder is meant.
    return OF_THE_INSTALLATION.test(name) || leavesFolder(name, value.replace(/^\$\{/, '/'));
  };
  const leftOut = [...given].filter(isLeftOut).map(([key]) => key);
  if (leftOut.length > 0)
    progress.note(`The server is a throw-away one, so these of ${file} are left out: ${leftOut.join(', ')}`);
  return { kept: Object.fromEntries([...given].filter(([key]) => !leftOut.includes(key))), leftOut };
}

export function ownJvmOptions({ jvmOption = [], debugPort, progress }: ServerOptions): string[] {
  const stray = jvmOption.find((option) => !option.startsWith('-'));
  if (stray !== undefined)
    throw new UsageError(`--jvm-option ${stray} is no option of Java.`, 'Give one such as --jvm-option=-Xmx2g.');
  if (debugPort === undefined) return [...jvmOption];
  progress.note(`A debugger can attach to 127.0.0.1:${debugPort}`);
  return [`-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:${debugPort}`, ...jvmOption];
}

/** A masker for the log of a server that is started with these options, secrets and properties. */
export function logMasker(
  options: ServerOptions,
  secrets: readonly (string | undefined)[],
  properties: Iterable<readonly [string, string]> = [],
): Masker {
  const { jvmOption = [], imageEnv = [] } = options;
  const names = secretNamesOf(options);
  const variables = imageEnv.map((each) => (each.includes('=') ? each : `${each}=${process.env[each] ?? ''}`));
  const settings = [...jvmOption, ...variables, ...[...properties].map((pair) => pair.join('='))];
  return new Masker(names, false, new LogWords().addSettings(settings, names).addSecrets(secrets));
}
