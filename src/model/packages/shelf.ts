import { Map as Table } from 'immutable';
import compareVersions from 'semver/functions/compare.js';
import validVersion from 'semver/functions/valid.js';
import { crash, found, NotModelled } from '../outcome.js';
import { byText, type Repository, type Rows } from '../state.js';
import type { Turn } from '../turn.js';
import type { Descriptor } from './descriptor.js';

const SCAN_PERIOD_MS = 10_000;

export const isSnapshot = (text: string): boolean => text.includes('-SNAPSHOT');
export const fullNameOf = ({ name, version, timestamp }: Descriptor): string => `${name}-${version}-${timestamp}.zip`;
export const shortNameOf = ({ name, version }: Descriptor): string => `${name}-${version}.zip`;
export const fitsMode = ({ mode }: Repository, text: string): boolean =>
  mode === 'ALL' || (mode === 'SNAPSHOT') === isSnapshot(text);

/** Nothing unless it is an absolute `file:` URI without a host. */
export function folderOf(uri: string): string | undefined {
  const [, path] = /^file:(?:\/\/)?(\/(?!\/)[^?#]*)$/i.exec(uri) ?? [];
  return path?.replace(/(?<=.)\/+$/, '');
}

/** The archives of a local repository: the files in its folder, and those of them that appNG has noticed. */
export class Shelf {
  private readonly folder: string;

  constructor(
    private readonly turn: Turn,
    public repository: Repository,
  ) {
    const folder = repository.type === 'LOCAL' ? folderOf(repository.uri) : undefined;
    if (folder === undefined || !turn.surroundings.hasFolder(folder))
      throw new NotModelled(
        `the packages at ${repository.uri}, which is ${repository.type === 'LOCAL' ? 'no known folder' : 'another server'}`,
      );
    this.folder = folder;
  }

  /** appNG scans a folder when it first needs to, which for an upload is after it has stored the file. */
  private get noticed(): Table<string, Descriptor> {
    if (!this.repository.noticed) this.rescan();
    return this.repository.noticed ?? Table();
  }

  rescan(): void {
    this.change({ noticed: this.scanned(), stale: undefined, deleted: [], scannedAt: this.turn.surroundings.now?.() });
  }

  /** appNG looks for new files when it shows a repository, and never misses those that have gone. */
  scanIfDue(): void {
    const [noticed, { scannedAt = 0 }] = [this.noticed, this.repository];
    const now = this.turn.surroundings.now?.();
    if (now !== undefined && now - scannedAt >= SCAN_PERIOD_MS)
      this.change({ noticed: this.scanned().merge(noticed), deleted: [], scannedAt: now });
  }

  get files(): Table<string, Descriptor> {
    const ofOthers = this.turn.surroundings.archivesIn?.(this.folder) ?? Table<string, Descriptor>();
    return ofOthers.merge(this.written).filter((each) => each !== undefined);
  }

  /** Nothing deletes the file. */
  write(file: string, descriptor: Descriptor | undefined): void {
    this.turn.put('folders', this.folder, this.written.set(file, descriptor));
  }

  /** Of all packages, or of one. */
  listed(name?: string): Descriptor[] {
    const { noticed } = this;
    const isMeant = (each: Descriptor): boolean => name === undefined || each.name === name;
    const isUnnoticed = (each: Descriptor, file: string): boolean =>
      isMeant(each) && !noticed.has(file) && this.verdicts.get(file) === true;
    if (!this.turn.surroundings.now && this.files.some(isUnnoticed))
      throw new NotModelled('a folder that another repository has changed, which appNG notices after up to 10 seconds');
    return [...noticed.filter(isMeant).values()];
  }

  /** The timestamp tells only snapshots apart. */
  find(name: string, version: string, timestamp: string | undefined): Descriptor | undefined {
    const versions = this.listed(name).filter((each) =>
      version.trim() === '' ? isSnapshot(each.version) : each.version === version,
    );
    if (isSnapshot(version) && timestamp?.trim()) return versions.find((each) => each.timestamp === timestamp);
    if (!isSnapshot(version) && version.trim() !== '' && versions.length > 1)
      throw new NotModelled('two archives of one release');
    return this.latest(versions);
  }

  fileOf(descriptor: Descriptor): string | undefined {
    const names = [fullNameOf(descriptor), ...(this.repository.strict ? [] : [shortNameOf(descriptor)])];
    return names.find((name) => this.files.has(name));
  }

  notice(file: string, descriptor: Descriptor): void {
    const [noticed, { deleted = [] }] = [this.noticed, this.repository];
    if (deleted.includes(file))
      throw new NotModelled('an upload of a file that was just deleted, which appNG refuses for up to 10 seconds');
    if (!noticed.has(file)) this.change({ noticed: noticed.set(file, descriptor) });
  }

  delete(file: string): void {
    const { noticed, deleted = [], stale = Table<string, string>() } = this.repository;
    const { name, version } = found(this.files.get(file));
    this.write(file, undefined);
    this.change({ noticed: noticed?.delete(file), deleted: [...deleted, file], stale: stale.delete(name) });
    const others = this.listed(name);
    if (others.length > 0 && others.every((each) => isSnapshot(each.version) !== isSnapshot(version)))
      this.change({ stale: this.turn.imitating('deleted-version-stays-latest', stale.set(name, version)) });
    else if (others.length > 0) this.change({ stale });
  }

  latest(versions: readonly Descriptor[]): Descriptor | undefined {
    const { turn } = this;
    const byVersion = ({ version: left }: Descriptor, { version: right }: Descriptor): number => {
      if (!turn.offers('latest-by-version') || left === right) return 0;
      if (turn.has('versions-sorted-as-text')) return turn.imitating('versions-sorted-as-text', byText(left, right));
      if (!validVersion(left) || !validVersion(right))
        throw new NotModelled(`the order of the versions ${left} and ${right}`);
      return compareVersions(left, right);
    };
    const compare = (left: Descriptor, right: Descriptor): number =>
      byVersion(left, right) || byText(left.timestamp, right.timestamp);
    const [last, before] = versions.toSorted(compare).reverse();
    if (last && before && compare(last, before) === 0)
      throw new NotModelled('the latest of two versions with one timestamp');
    return last;
  }

  private get written(): Rows['folders'] {
    return this.turn.get('folders', this.folder) ?? Table();
  }

  /** The files that a scan looks at, and whether it takes each. */
  private get verdicts(): Table<string, boolean> {
    const { repository } = this;
    return this.files
      .filter((_, file) => file.endsWith('.zip') && fitsMode(repository, file))
      .map(
        (each, file) =>
          each.type === 'TEMPLATE' || file === fullNameOf(each) || (!repository.strict && file === shortNameOf(each)),
      );
  }

  private scanned(): Table<string, Descriptor> {
    const { verdicts } = this;
    if (this.turn.has('strict-repository-500') && verdicts.includes(false))
      throw crash('A file has a name that the repository refuses.');
    return this.files.filter((_, file) => verdicts.get(file));
  }

  private change(changes: Partial<Repository>): void {
    this.repository = this.turn.put('repositories', this.repository.name, { ...this.repository, ...changes });
  }
}
