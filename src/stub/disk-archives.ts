import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Map as Table } from 'immutable';
import { NotModelled } from '../model/outcome.js';
import { type Descriptor, readDescriptor } from '../model/packages/descriptor.js';
import { Recent } from '../util/recent.js';

const LARGEST_ARCHIVE = 256 * 1024 ** 2;
const MOST_ARCHIVES = 1_000;

const read = new Recent<Descriptor | undefined>(MOST_ARCHIVES);

function descriptorOf(file: string): Descriptor | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  if (stats.size > LARGEST_ARCHIVE) throw new NotModelled('an archive of more than 256 MiB');
  return read.of(`${file} ${stats.size} ${stats.mtimeMs}`, () => readDescriptor(readFileSync(file)));
}

/** The packages in a folder of this machine, where a client may have put them as it would on a server. It is only read. */
export function archivesOnDisk(folder: string): Table<string, Descriptor> {
  try {
    const path = fileURLToPath(`file://${folder}`);
    const names = readdirSync(path).filter((name) => name.endsWith('.zip'));
    if (names.length > MOST_ARCHIVES) throw new NotModelled(`a folder with more than ${MOST_ARCHIVES} archives`);
    return Table(names.map((name) => [name, descriptorOf(join(path, name))])).filter((each) => each !== undefined);
  } catch (error) {
    if (error instanceof NotModelled) throw error;
    // A folder of the server that this machine lacks is empty.
    if (/^(ENOENT|ENOTDIR|ERR_INVALID_FILE_URL_PATH)$/.test(String((error as NodeJS.ErrnoException).code)))
      return Table();
    throw new NotModelled(`the folder ${folder}, which cannot be read`);
  }
}
