import { existsSync, readFileSync } from 'node:fs';
import { runCommand } from '../src/cli/exit.js';
import { terminalProgress } from '../src/cli/terminal-progress.js';
import { artifact } from '../src/server/maven/artifact.js';
import { mavenSettings } from '../src/server/maven/remotes.js';
import { MavenRepository } from '../src/server/maven/repository.js';
import { writeWhole } from '../src/store/atomic.js';
import { readFromZip } from '../src/util/files/zip.js';
import { sha256 } from '../src/util/text.js';
import { CATALOG, type CatalogEntry, fileOf } from '../src/util/xml/catalog.js';

async function fill(entry: CatalogEntry): Promise<void> {
  const file = fileOf(entry);
  if (existsSync(file) && sha256(readFileSync(file)) === entry.sha256) return;
  const jar = await new MavenRepository(mavenSettings(), terminalProgress()).get(artifact(entry.artifact));
  writeWhole(file, await readFromZip(jar, 'appngizer.xsd'));
}

await runCommand(async () => {
  await Promise.all(CATALOG.map(fill));
});
