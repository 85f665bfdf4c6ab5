import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, scratch } from './support/cli.js';
import { blocksOf, PAGES, read } from './support/manual.js';

test('every link between pages leads to a file and a heading', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of [...PAGES, 'CONTRIBUTING.md', 'examples/README.md']) {
    for (const [, file, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(page, '..', file) : page;
      expect(anchorsOf(target), `${page} to ${target}`).toEqual(expect.arrayContaining(anchor ? [anchor] : []));
    }
  }
});

test.each(PAGES.filter((page) => read(page).includes('```text')))(
  'each output in %s is from the golden file that it names',
  (page) => {
    const samples = [...read(page).matchAll(/(?:<!-- golden: ([\w-]+) -->\n)?```text\n(.*?)\n```/gs)];
    for (const [, name, sample] of samples) {
      const golden = read(`test/golden/${name}.txt`).replaceAll('PORT', '8085').replaceAll('FOLDER', '/tmp/appng');
      for (const part of sample.split('…')) expect(golden).toContain(part.trim());
    }
  },
);

test('the accept file of the manual accepts its change, and its rule is used', async () => {
  const cwd = scratch({ 'accept.json': blocksOf('docs/comparing.md', 'json')[0] });
  const { report } = await run(
    ['diff', '1.24.6', '1.25.0', '--accept', 'accept.json', '--grep', '^site(-property)?/'],
    { cwd },
  );
  expect(report).toMatchObject({ passed: true, unusedRules: [] });
});
