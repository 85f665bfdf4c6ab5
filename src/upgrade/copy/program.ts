import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { offers } from '../../contract/features.js';
import { webappAt } from '../../server/build/webapp.js';
import type { FileFate } from '../../server/installation.js';
import type { War } from '../../server/war.js';
import { copyFiles, type Tree } from './tree.js';

const LIBRARIES = 'WEB-INF/lib/';
const CONF = 'WEB-INF/conf/';
/** appNG writes these, or nobody reads them. */
const IS_NO_SETTING =
  /^(WEB-INF\/(log|conf\/examples)\/|META-INF\/(maven\/|MANIFEST)|applications\/|WEB-INF\/conf\/(appNG\.properties|install\.list)$)/;

const filesIn = async ({ file }: War): Promise<string[]> =>
  (await webappAt(file).names()).filter((name) => !name.endsWith('/'));
const isSame = (left: Buffer, right: Buffer): boolean =>
  left.toString('latin1').replaceAll('\r', '') === right.toString('latin1').replaceAll('\r', '');

/** Up to 1.21 it is a web application of its own, beside the platform's. */
export const separateAppNgizer = (root: string): FileFate[] =>
  ['appNGizer', 'appNGizer.war']
    .filter((name) => existsSync(join(root, '..', name)))
    .map((name) => ({ fate: 'stale', name: `webapps/${name}` }));

/**
 * The part of an installation that an upgrade replaces, as appNG's updater and its release notes have it: all libraries, and each
 * file of the WAR. The settings stay, and new ones are added.
 */
export class Program {
  /** What the last release has put in place, below the root. */
  private placed: string[] = [];
  private addedSettings: string[] = [];

  constructor(
    private readonly root: Tree,
    private readonly data: Tree | undefined,
    private readonly old: War,
    /** The jar of the JDBC driver, if it lies among the libraries. */
    private readonly driver: string | undefined,
  ) {}

  /** The old release is the installation's own files. */
  async place(war: War, target: string, conf: string): Promise<void> {
    for (const path of [
      join(target, LIBRARIES),
      ...this.placed.map((name) => join(target, name)),
      ...this.addedSettings,
    ])
      await rm(path, { recursive: true, force: true });
    const [shipped, ofOld] = [await filesIn(war), new Set(await filesIn(this.old))];
    const isProgram = (name: string): boolean => !name.startsWith(CONF) && !/^(WEB-INF\/log|applications)\//.test(name);
    this.addedSettings = [];
    if (war === this.old) {
      const replaced = new Set([...ofOld, ...this.placed].filter(isProgram));
      this.placed = [...this.root.files.keys()].filter((name) => name.startsWith(LIBRARIES) || replaced.has(name));
      return copyFiles(this.root, this.placed, target);
    }
    this.placed = shipped.filter(isProgram);
    await webappAt(war.file).copyTo(target, isProgram);
    await copyFiles(this.root, this.driver ? [this.driver] : [], target);
    for (const name of shipped.filter((each) => each.startsWith(CONF))) {
      const path = join(conf, name.slice(CONF.length));
      if (existsSync(path)) continue;
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, await webappAt(war.file).read(name));
      this.addedSettings.push(path);
    }
  }

  async fatesUnder(successor: War): Promise<FileFate[]> {
    const [before, after] = [new Set(await filesIn(this.old)), new Set(await filesIn(successor))];
    const read = (war: War, names: ReadonlySet<string>, name: string): Promise<Buffer> | undefined =>
      names.has(name) ? webappAt(war.file).read(name) : undefined;
    const fates = offers(successor.release, 'one-war') ? separateAppNgizer(this.root.folder) : [];
    for (const name of this.root.files.keys())
      if (name.startsWith(LIBRARIES) && !before.has(name) && !after.has(name))
        fates.push({ fate: name === this.driver ? 'driver' : 'dropped', name });
    for (const name of new Set([...before, ...after])) {
      if (IS_NO_SETTING.test(name)) continue;
      const { path, stays } = this.ownPathOf(name);
      if (path === undefined) {
        if (name.startsWith(CONF) && !before.has(name)) fates.push({ fate: 'new', name });
        continue;
      }
      const [own, old] = [await readFile(path), await read(this.old, before, name)];
      const isUntouched = old !== undefined && (own.equals(old) || (!name.endsWith('.jar') && isSame(own, old)));
      if (isUntouched && !stays) continue;
      const now = await read(successor, after, name);
      if (now && isSame(own, now)) continue;
      if (!stays) fates.push({ fate: 'overwritten', name });
      else if (now && !(old && isSame(old, now))) fates.push({ fate: 'outdated', name });
    }
    return fates;
  }

  /** Where the installation has a file of the WAR, and whether an upgrade leaves it there. */
  private ownPathOf(name: string): { path?: string; stays?: boolean } {
    const inData = name.startsWith(CONF) ? name.slice('WEB-INF/'.length) : name;
    if (this.data?.files.has(inData)) return { path: join(this.data.folder, inData), stays: true };
    const isThere = this.root.files.has(name) && !(this.data && name.startsWith(CONF));
    return isThere ? { path: join(this.root.folder, name), stays: name.startsWith(CONF) } : {};
  }
}
