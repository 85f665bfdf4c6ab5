import { existsSync, readFileSync } from 'node:fs';
import { runCommand } from '../src/cli/exit.js';
import { terminalProgress } from '../src/cli/terminal-progress.js';
import { writeWhole } from '../src/files/write.js';
import { readFromZip } from '../src/files/zip.js';
import { artifact } from '../src/maven/artifact.js';
import { MavenRepository } from '../src/maven/repository.js';
import { mavenSettings } from '../src/maven/settings.js';
import { sha256 } from '../src/text.js';
import { CATALOG, type CatalogEntry, fileOf } from '../src/xml/catalog.js';

async function fill(entry: CatalogEntry): Promise<void> {
  const file = fileOf(entry);
  if (existsSync(file) && sha256(readFileSync(file)) === entry.sha256) return;
  const jar = await new MavenRepository(mavenSettings(), terminalProgress()).get(artifact(entry.artifact));
  writeWhole(file, await readFromZip(jar, 'appngizer.xsd'));
}

await runCommand(async () => {
  await Promise.all(CATALOG.map(fill));
  return 0;
});
