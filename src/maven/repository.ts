import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import artifactUrl from 'mvn-artifact-url';
import lockfile from 'proper-lockfile';
import { HarnessError, reasonOf, TargetError } from '../errors.js';
import type { Progress } from '../progress.js';
import { type Artifact, fileNameOf, pathOf } from './artifact.js';
import { download } from './download.js';
import { PINS } from './pins.js';
import type { MavenSettings } from './settings.js';

const REMEDY =
  'Check the network and HTTPS_PROXY, or name a mirror with --maven-repo (credentials: APPNG_MAVEN_USER, APPNG_MAVEN_PASSWORD).';

export async function hashOfFile(file: string, algorithm: 'sha256' | 'sha1' = 'sha256'): Promise<string> {
  const hash = createHash(algorithm);
  await pipeline(createReadStream(file, { highWaterMark: 1024 ** 2 }), hash);
  return hash.digest('hex');
}

/** Gets artifacts from the local Maven repository, the cache or the network, in that order. */
export class MavenRepository {
  constructor(
    private readonly settings: MavenSettings,
    private readonly progress: Progress,
    private readonly pins: Readonly<Record<string, string>> = PINS,
  ) {}

  /** False for an artifact that only a guess at the default repository could find. */
  async knows(wanted: Artifact): Promise<boolean> {
    const { mirror } = this.settings;
    return fileNameOf(wanted) in this.pins || mirror !== undefined || (await this.findLocally(wanted)) !== undefined;
  }

  /** The path of a verified copy. */
  async get(wanted: Artifact): Promise<string> {
    try {
      return (await this.findLocally(wanted)) ?? (await this.fetchOnce(wanted));
    } catch (error) {
      if (error instanceof HarnessError) throw error;
      throw new TargetError(`Cannot download ${fileNameOf(wanted)}: ${reasonOf(error)}`, REMEDY);
    }
  }

  private async findLocally(wanted: Artifact): Promise<string | undefined> {
    const pin = this.pins[fileNameOf(wanted)];
    for (const root of [this.settings.localRepository, this.settings.cache]) {
      const file = join(root, pathOf(wanted));
      if (existsSync(file) && (pin === undefined || (await hashOfFile(file)) === pin)) return file;
    }
    return undefined;
  }

  // A file gets its name only when it is whole, and the lock of a killed run goes stale.
  private async fetchOnce(wanted: Artifact): Promise<string> {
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
      const fetchedMeanwhile = await this.findLocally(wanted);
      if (fetchedMeanwhile) return fetchedMeanwhile;
      await this.fetch(wanted, part);
      await rename(part, file);
      return file;
    } finally {
      await rm(part, { force: true });
      await unlock().catch(() => {});
    }
  }

  private async fetch(wanted: Artifact, file: string): Promise<void> {
    const name = fileNameOf(wanted);
    const { authorization, mirror } = this.settings;
    const url = await artifactUrl.default(wanted, mirror);
    const pin = this.pins[name];
    const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0);
    this.progress.note(`Downloading ${name}`);
    if (pin === undefined) await download({ url: `${url}.sha1`, authorization, file });
    const expected = pin ?? (await readFile(file, 'utf8')).trim().slice(0, 40).toLowerCase();
    await download({
      url,
      authorization,
      file,
      onBytes: (received, total) =>
        this.progress.status(`${name}: ${megabytes(received)}${total ? ` of ${megabytes(total)}` : ''} MB`),
      onRetry: (error) => this.progress.note(`Trying ${name} again: ${reasonOf(error)}`),
    });
    const actual = await hashOfFile(file, pin === undefined ? 'sha1' : 'sha256');
    if (actual !== expected) {
      throw new TargetError(
        `The download of ${name} has the hash ${actual}, not ${expected}.`,
        'It was discarded. Check that the repository or proxy serves the published file.',
      );
    }
  }
}
