import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';
import { sha256 } from '../../src/util/text.js';
import { schemaOfRelease } from '../../src/util/xml/catalog.js';
import { expectSuccess, run, scratch } from '../support/cli.js';
import { NS } from '../support/listen.js';

test('a row and an XSD for a release to come leave the shipped ones untouched', async () => {
  const cwd = scratch({ 'site.xml': `<errors ${NS}/>` });
  for (const name of ['dist', 'schema', 'package.json'])
    cpSync(join(PACKAGE_ROOT, name), join(cwd, name), { recursive: true });
  for (const name of ['cassettes', 'node_modules', 'src']) symlinkSync(join(PACKAGE_ROOT, name), join(cwd, name));
  const edit = (name, change) => writeFileSync(join(cwd, name), change(readFileSync(join(cwd, name), 'utf8')));
  const row = "{ ...read('/site/{site}/cache', 'Show the cache', 'properties'), since: '1.27.0' },";
  edit('dist/src/contract/table.js', (text) => text.replace('const ROWS = [', `$& ${row}`));
  const { source } = schemaOfRelease('1.26.5');
  writeFileSync(join(cwd, 'schema/appngizer-1.27.0.xsd'), source);
  const entry = { from: '1.27.0', artifact: 'org.appng:appng-appngizer-jaxb:1.27.0', sha256: sha256(source) };
  edit('schema/catalog.json', (text) => JSON.stringify([...JSON.parse(text), entry]));

  const command = [process.execPath, join(cwd, 'dist/src/cli/main.js')];
  expectSuccess(await run(['validate', 'site.xml', '--release', '1.27.0'], { cwd, command }));
  for (const release of ['1.14.1', '1.26.5']) {
    const result = await run(['verify', release, '--grep', '^(history|status)/'], { cwd, command });
    expectSuccess(result);
    expect(result.report.scenarios.filter(({ misfit }) => misfit)).toEqual([]);
  }
  const operations = `import('./dist/src/index.js').then(({ OPERATIONS }) => console.log(OPERATIONS[0].id))`;
  expect((await run(['-e', operations], { cwd, command: [process.execPath] })).stdout).toContain('/cache');
});
