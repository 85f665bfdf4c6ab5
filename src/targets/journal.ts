import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { isOwnName } from '../contract/own-names.js';
import { routeOf } from '../contract/route.js';
import { cacheFolder } from '../server/maven/remotes.js';
import { lock } from '../store/claim.js';
import { removeFile, saveFile } from '../store/file.js';
import { jsonFileText, readJsonFile } from '../util/files/json.js';
import { sha256 } from '../util/text.js';

function isOwnPath(path: string): boolean {
  const { version, timestamp, property, ...names } = routeOf({ method: 'DELETE', path })?.parameters ?? {};
  // A property of an own site or application may have any name.
  return Object.values(names).length > 0 ? Object.values(names).every(isOwnName) : isOwnName(property);
}

const SHAPE = z.object({
  url: z.string(),
  paths: z.array(z.string().refine(isOwnPath, 'is nothing that a scenario makes')),
});

/** What runs have made on one running server and not yet removed, on disk, so that `clean` works after a kill. */
export class Journal {
  private constructor(
    private readonly file: string,
    private readonly url: string,
    readonly close: () => Promise<void>,
  ) {}

  /** Two runs would use the same names, so only one at a time gets the journal. */
  static async open(url: string): Promise<Journal> {
    const folder = join(cacheFolder(), 'journals');
    const file = join(folder, `${sha256(url).slice(0, 16)}.json`);
    return new Journal(file, url, await lock(file, url));
  }

  /** Paths to DELETE, in the order of their making. */
  read(): string[] {
    return existsSync(this.file) ? readJsonFile(this.file, 'journal', 1, SHAPE).paths : [];
  }

  write(paths: readonly string[]): void {
    const { file, url } = this;
    if (paths.length === 0) removeFile(file, 'journal');
    else saveFile({ file, kind: 'journal', flag: 'APPNG_CONTRACT_CACHE' }, jsonFileText(1, { url, paths }), true);
  }
}
