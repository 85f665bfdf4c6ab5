import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { libraryOfDriver } from '../../server/database/database.js';
import type { Artifact } from '../../server/maven/artifact.js';
import { isHsqlJar } from '../../server/tomcat/layout.js';
import { UsageError } from '../../util/errors.js';
import { listZip } from '../../util/files/zip.js';
import type { Source } from './source.js';
import type { Tree } from './tree.js';

const OF_TOMCAT =
  /^(catalina|tomcat|jasper|ecj|jakartaee-migration|(annotations|el|jaspic|jsp|servlet|websocket)-api)([.-]|$)/;
const LIKELY_DRIVER = /mysql|maria|postgres|jdbc|connector/i;

export interface Libraries {
  /** The jars that the operator has added to Tomcat. */
  readonly shared: readonly string[];
  /** The driver's jar, where it lies below the installation's root. */
  readonly ownDriver?: string;
  /** The harness's build of the driver, where the installation's is not at hand. */
  readonly standIn?: Artifact;
  /** Where the installation runs on HSQL. */
  readonly hsqlJar?: string;
  readonly driverClass: string;
}

function notFound(driverClass: string): UsageError {
  return new UsageError(
    `The installation's JDBC driver ${driverClass} was not found.`,
    "Give --lib the folder that holds it, which is mostly Tomcat's lib.",
  );
}

export async function librariesOf({ lib, settings, database }: Source, root: Tree): Promise<Libraries> {
  const shared = lib
    ? readdirSync(lib)
        .filter((name) => name.endsWith('.jar') && !OF_TOMCAT.test(name))
        .map((name) => join(lib, name))
    : [];
  const driverClass = settings.get('hibernate.connection.driver_class')?.trim() ?? '';
  if (database === 'hsql') {
    const own = [...root.files.keys()].filter((name) => dirname(name) === 'WEB-INF/lib');
    const hsqlJar = [...own.map((name) => join(root.folder, name)), ...shared].find((jar) => isHsqlJar(basename(jar)));
    if (hsqlJar) return { shared, driverClass, hsqlJar };
    throw notFound(driverClass);
  }
  const holdsDriver = async (jar: string): Promise<boolean> =>
    (await listZip(jar).catch((): string[] => [])).includes(`${driverClass.replaceAll('.', '/')}.class`);
  for (const name of root.files.keys())
    if (
      /^WEB-INF\/lib\/[^/]+\.jar$/.test(name) &&
      LIKELY_DRIVER.test(name) &&
      (await holdsDriver(join(root.folder, name)))
    )
      return { shared, driverClass, ownDriver: name };
  for (const jar of shared) if (await holdsDriver(jar)) return { shared, driverClass };
  const standIn = libraryOfDriver(driverClass);
  if (standIn) return { shared, driverClass, standIn };
  throw notFound(driverClass);
}
