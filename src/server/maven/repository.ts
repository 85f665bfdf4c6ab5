import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, existsSync, statSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import lockfile from 'proper-lockfile';
import { renamePatiently } from '../../store/atomic.js';
import { HarnessError, reasonOf, TargetError } from '../../util/errors.js';
import type { Progress } from '../../util/progress.js';
import { type Artifact, fileNameOf, isSnapshot, newestBuildIn, pathOf, updatedIn } from './artifact.js';
import { MavenUnusable, type OwnMaven, resolveByMaven } from './delegate.js';
import { download, NotFound } from './download.js';
import { PINS } from './pins.js';
import { type MavenSettings, mavenSettings, type Remote } from './remotes.js';

const REMEDY =
  'Check the network and HTTPS_PROXY, or name a repository with --maven-repo (credentials: APPNG_MAVEN_USER, APPNG_MAVEN_PASSWORD).';

export async function hashOfFile(file: string, algorithm: 'sha256' | 'sha1' = 'sha256'): Promise<string> {
  const hash = createHash(algorithm);
  await pipeline(createReadStream(file, { highWaterMark: 1024 ** 2 }), hash);
  return hash.digest('hex');
}

/** Imported late, since it brings fifty modules that a replay has no use for. */
const inCentral = async (wanted: Artifact): Promise<string> =>
  (await import('mvn-artifact-url')).default.default(wanted);

interface Hash {
  readonly algorithm: 'sha256' | 'sha1';
  readonly value: string;
}

interface Resolved {
  readonly file: string;
  readonly build?: string;
}

async function demandHash(file: string, name: string, hash: Hash | undefined): Promise<void> {
  const actual = await hashOfFile(file, hash?.algorithm);
  if (actual !== hash?.value) {
    throw new TargetError(
      `The download of ${name} has the hash ${actual}, not ${hash?.value}.`,
      'It was discarded. Check that the repository or proxy serves the published file.',
    );
  }
}

/** Each build has 100 MB. One of the last day may still be in use by another run. */
async function removeOtherBuilds(newest: string): Promise<void> {
  for (const name of await readdir(dirname(newest))) {
    const file = join(dirname(newest), name);
    const isOld = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > 86_400_000;
    if (isOld && extname(file) === extname(newest)) await rm(file, { force: true });
  }
}

/** Gets artifacts from the local Maven repository, the cache, and the user's Maven or the network, in that order. */
export class MavenRepository {
  constructor(
    private readonly settings: MavenSettings,
    private readonly progress: Progress,
    private readonly pins: Readonly<Record<string, string>> = PINS,
  ) {}

  private get hasOwnRemote(): boolean {
    return this.settings.maven !== undefined || this.settings.remotes.some(({ url }) => url !== undefined);
  }

  /** False for an artifact that only a guess at the default repository could find. */
  async knows(wanted: Artifact): Promise<boolean> {
    return fileNameOf(wanted) in this.pins || this.hasOwnRemote || (await this.findLocally(wanted)) !== undefined;
  }

  /** The path of a verified copy. */
  async get(wanted: Artifact): Promise<string> {
    return (await this.resolve(wanted)).file;
  }

  /** A verified copy, and for a snapshot from a mirror the name of its build. */
  async resolve(given: Artifact): Promise<Resolved> {
    const { maven } = this.settings;
    try {
      return await (maven ? this.withMaven(maven, given) : this.byDownload(given));
    } catch (error) {
      if (error instanceof HarnessError) throw error;
      throw new TargetError(`Cannot download ${fileNameOf(given)}: ${reasonOf(error)}`, REMEDY);
    }
  }

  private async withMaven(maven: OwnMaven, wanted: Artifact): Promise<Resolved> {
    const { given, cache } = this.settings;
    const alone = (remotes: readonly Remote[]): Promise<Resolved> =>
      new MavenRepository({ ...this.settings, remotes, maven: undefined }, this.progress, this.pins).byDownload(wanted);
    try {
      if (given) return await alone([given]);
    } catch (error) {
      if (!(error instanceof NotFound)) throw error;
    }
    const pin = this.pins[fileNameOf(wanted)];
    const hash: Hash | undefined = pin === undefined ? undefined : { algorithm: 'sha256', value: pin };
    const kept = isSnapshot(wanted) ? undefined : await this.findLocally(wanted, hash);
    if (kept) return { file: kept };
    this.progress.note(`Asking Maven for ${fileNameOf(wanted)}`);
    try {
      return await resolveByMaven(maven, wanted, async (copy, build) => {
        if (hash) await demandHash(copy, fileNameOf(wanted), hash);
        const file = join(cache, pathOf({ ...wanted, build }));
        const part = `${file}.${randomUUID()}.part`;
        await mkdir(dirname(file), { recursive: true });
        await copyFile(copy, part);
        renamePatiently(part, file);
        if (build) await removeOtherBuilds(file);
        return { file, build };
      });
    } catch (error) {
      if (!(error instanceof MavenUnusable)) throw error;
      this.progress.note(`Maven cannot be used, so its settings are read without it: ${error.message}`);
      return alone(this.settings.remotes);
    }
  }

  private async byDownload(given: Artifact): Promise<Resolved> {
    const metadata = isSnapshot(given) && this.hasOwnRemote ? await this.metadataOf(given) : undefined;
    const installed = join(this.settings.localRepository, pathOf(given));
    const ofInstalled = join(dirname(installed), 'maven-metadata-local.xml');
    // As in Maven, the later of `mvn install` and `mvn deploy` wins.
    if (
      metadata &&
      [installed, ofInstalled].every(existsSync) &&
      updatedIn(await readFile(ofInstalled)) >= updatedIn(metadata)
    )
      return { file: installed };
    const wanted = { ...given, build: metadata && newestBuildIn(metadata, given) };
    const hash = await this.hashOf(wanted);
    return {
      file: (await this.findLocally(wanted, hash)) ?? (await this.fetchOnce(wanted, hash)),
      build: wanted.build,
    };
  }

  private async metadataOf(wanted: Artifact): Promise<Buffer | undefined> {
    try {
      return await this.read(wanted, (url) => new URL('maven-metadata.xml', url).href);
    } catch (error) {
      if (error instanceof NotFound) return undefined;
      throw error;
    }
  }

  /** A mirror is asked each time about what has no pin, since it may have been deployed again. Nothing where any copy will do. */
  private async hashOf(wanted: Artifact): Promise<Hash | undefined> {
    const pin = this.pins[fileNameOf(wanted)];
    if (pin !== undefined) return { algorithm: 'sha256', value: pin };
    const copy = await this.findLocally(wanted);
    if (copy && !this.hasOwnRemote) return undefined;
    try {
      const sum = await this.read(wanted, (url) => `${url}.sha1`);
      return { algorithm: 'sha1', value: /\b[\da-f]{40}\b/.exec(sum.toString().toLowerCase())?.[0] ?? '' };
    } catch (error) {
      if (
        !copy ||
        (isSnapshot(wanted) && !(error instanceof NotFound && copy.startsWith(this.settings.localRepository)))
      )
        throw error;
      this.progress.note(`Using ${copy}, which the mirror did not confirm: ${reasonOf(error)}`);
      return undefined;
    }
  }

  private async findLocally(wanted: Artifact, hash?: Hash): Promise<string | undefined> {
    // A downloaded snapshot is out of date until its mirror says otherwise.
    const roots = [this.settings.localRepository, ...(hash || !isSnapshot(wanted) ? [this.settings.cache] : [])];
    for (const root of roots) {
      const file = join(root, pathOf(wanted));
      if (existsSync(file) && (!hash || (await hashOfFile(file, hash.algorithm)) === hash.value)) return file;
    }
    return undefined;
  }

  /** As Maven does, it goes on to the next repository whatever is wrong with one. The default one has only what is pinned. */
  private async fromRemotes(
    wanted: Artifact,
    get: (url: string, headers: Remote['headers']) => Promise<void>,
  ): Promise<void> {
    const isPinned = fileNameOf(wanted) in this.pins;
    const kind = isSnapshot(wanted) ? 'snapshots' : 'releases';
    const failures: unknown[] = [];
    for (const remote of this.settings.remotes) {
      const { url, headers, obstacle, lacks } = remote;
      if (lacks === kind || lacks === 'both' || (url === undefined && !obstacle && !isPinned)) continue;
      try {
        if (obstacle) throw new Error(obstacle);
        return await get(url ? url + pathOf(wanted) : await inCentral(wanted), headers);
      } catch (error) {
        // The repository that the user has named for this run must work.
        if (error instanceof HarnessError || (remote === this.settings.given && !(error instanceof NotFound)))
          throw error;
        failures.push(error);
      }
    }
    throw (
      failures.find((error) => !(error instanceof NotFound)) ?? failures.at(-1) ?? new NotFound('no repository has it')
    );
  }

  private async read(wanted: Artifact, beside: (url: string) => string): Promise<Buffer> {
    const folder = await mkdtemp(join(tmpdir(), 'appng-contract-'));
    try {
      await this.fromRemotes(wanted, (url, headers) =>
        download({ url: beside(url), headers, file: join(folder, 'file') }),
      );
      return await readFile(join(folder, 'file'));
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  // A file gets its name only when it is whole, and the lock of a killed run goes stale.
  private async fetchOnce(wanted: Artifact, hash: Hash | undefined): Promise<string> {
    const file = join(this.settings.cache, pathOf(wanted));
    const part = `${file}.part`;
    await mkdir(dirname(file), { recursive: true });
    const unlock = await lockfile.lock(file, {
      realpath: false,
      retries: { retries: 3600, factor: 1, minTimeout: 500 },
      // Losing the lock costs at most a second download: the hash below still guards the file.
      onCompromised: (): void => {},
    });
    try {
      const fetchedMeanwhile = await this.findLocally(wanted, hash);
      if (fetchedMeanwhile) return fetchedMeanwhile;
      await this.fetch(wanted, part, hash);
      renamePatiently(part, file);
      if (wanted.build) await removeOtherBuilds(file);
      return file;
    } finally {
      await rm(part, { force: true });
      await unlock().catch(() => {});
    }
  }

  private async fetch(wanted: Artifact, file: string, hash: Hash | undefined): Promise<void> {
    const name = fileNameOf(wanted);
    const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0);
    for (const line of this.settings.unhonoured) this.progress.note(line);
    this.progress.note(`Downloading ${name}`);
    await this.fromRemotes(wanted, (url, headers) =>
      download({
        url,
        headers,
        file,
        onBytes: (received, total) =>
          this.progress.status(`${name}: ${megabytes(received)}${total ? ` of ${megabytes(total)}` : ''} MB`),
        onRetry: (error) => this.progress.note(`Trying ${name} again: ${reasonOf(error)}`),
      }),
    );
    this.progress.status('');
    await demandHash(file, name, hash);
  }
}

export function mavenFor(options: { readonly mavenRepo?: string; readonly progress: Progress }): MavenRepository {
  return new MavenRepository(mavenSettings(options.mavenRepo), options.progress);
}
