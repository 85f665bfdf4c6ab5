import { join } from 'node:path';
import { expect, test } from 'vitest';
import { goldenText, refreshSamples } from '../scripts/docs/samples.js';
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
      const missing = sample.split('…').filter((part) => !goldenText(name).includes(part.trim()));
      expect(missing, `not in test/golden/${name}.txt. Run npm run docs, and edit what it leaves`).toEqual([]);
    }
  },
);

test('a sample takes the numbers of its golden file, and a line that differs otherwise is named', () => {
  const page = (lines) => `Of 3 runs:\n\n<!-- golden: run -->\n\`\`\`text\n${lines}\n\`\`\`\n`;
  const golden = 'Checked 12 of 14\nGET 200\nGET 404\nAll passed\n';
  expect(refreshSamples(page('Checked 2 of 4\n…\nGET 500\nAll went well'), () => golden)).toEqual({
    page: page('Checked 12 of 14\n…\nGET 500\nAll went well'),
    stale: ['test/golden/run.txt lacks: GET 500', 'test/golden/run.txt lacks: All went well'],
  });
});

test('the accept file of the manual accepts its change, and its rule is used', async () => {
  const cwd = scratch({ 'accept.json': blocksOf('docs/comparing.md', 'json')[0] });
  const { report } = await run(
    ['diff', '1.24.6', '1.25.0', '--accept', 'accept.json', '--grep', '^site(-property)?/'],
    { cwd },
  );
  expect(report).toMatchObject({ passed: true, unusedRules: [] });
});
