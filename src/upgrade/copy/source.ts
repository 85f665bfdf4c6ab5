import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { DatabaseKind } from '../../server/database/database.js';
import { readProperties } from '../../server/properties.js';
import { UsageError } from '../../util/errors.js';

/** The user's installation, which is only read. */
export interface Source {
  readonly root: string;
  /** Where `appng extract-data` has moved its data. */
  readonly data?: string;
  /** Tomcat's libraries. */
  readonly lib?: string;
  readonly settings: ReadonlyMap<string, string>;
  readonly database: DatabaseKind;
}

const KINDS: Readonly<Record<string, DatabaseKind>> = { hsql: 'hsql', mysql: 'mariadb', postgresql: 'postgres' };

export function liesIn(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Of a path that may not exist yet. */
const realPathOf = (path: string): string =>
  existsSync(path) ? realpathSync(path) : join(realPathOf(dirname(path)), relative(dirname(path), path));

function folderAt(path: string, flag: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return realpathSync(path);
  throw new UsageError(`There is no folder ${path}.`, `Check ${flag}.`);
}

/** Nothing may be written into the installation, so this comes before all else. */
export function demandApart(homes: readonly string[], reports: string): void {
  const outputs = [
    [reports, '--reports'],
    [tmpdir(), 'TMPDIR'],
  ] as const;
  for (const home of homes.map((each) => folderAt(each, '--home')))
    for (const [output, name] of outputs)
      if (liesIn(realPathOf(resolve(output)), home))
        throw new UsageError(
          `${output} lies in the installation, which is only read.`,
          `Set ${name} to a folder outside it.`,
        );
}

export function sourceAt(homes: readonly string[], lib: string | undefined): Source {
  const folders = homes.map((home) => folderAt(home, '--home'));
  const [root, another] = folders.filter((folder) => existsSync(join(folder, 'WEB-INF/lib')));
  const [data, third] = folders.filter((folder) => folder !== root);
  if (!root || another || third)
    throw new UsageError(
      root ? 'Too many folders for --home.' : `${homes[0]} is no installation of appNG: it has no WEB-INF/lib.`,
      "Give --home the folder webapps/ROOT, and once more for appNG's data folder if that is apart.",
    );
  const file = data ? join(data, 'conf/appNG.properties') : join(root, 'WEB-INF/conf/appNG.properties');
  const context = join(root, 'META-INF/context.xml');
  const isApart = existsSync(context) && readFileSync(context, 'utf8').includes('{appngData}');
  if (!existsSync(file) || (isApart && !data))
    throw new UsageError(
      isApart && !data ? `${homes[0]} has its data in another folder.` : `There is no ${file}.`,
      'If Tomcat is started with -DappngData, give that folder as a second --home.',
    );
  const settings = readProperties(file);
  const type = settings.get('database.type')?.trim().toLowerCase() ?? '';
  const database = Object.hasOwn(KINDS, type) ? KINDS[type] : undefined;
  if (!database)
    throw new UsageError(
      `A copy cannot run on the database.type "${type}" of ${file}.`,
      'It runs on hsql, mysql and postgresql. Rehearse from a snapshot instead.',
    );
  const beside = join(root, '../../lib');
  return {
    root,
    data,
    lib: lib === undefined ? (existsSync(join(beside, 'catalina.jar')) ? beside : undefined) : folderAt(lib, '--lib'),
    settings,
    database,
  };
}
