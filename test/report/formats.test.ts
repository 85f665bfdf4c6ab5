import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { readCassette } from '../../src/recordings/cassette.js';
import { FORMATS } from '../../src/reports/formats.js';
import { terminalReport } from '../../src/reports/terminal/terminal.js';
import { shareOf } from '../../src/reports/wording.js';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';
import { withDocument } from '../../src/util/xml/document.js';
import { filesIn, run, shipped } from '../support/cli.js';
import { HOSTILE, poisoned, RUNS } from './results.js';

const isValid = new Ajv2020({ strict: false }).compile(
  JSON.parse(readFileSync(join(PACKAGE_ROOT, 'docs/report.schema.json'), 'utf8')),
);
const inXml = (text, xpath) => withDocument(Buffer.from(text), undefined, (document) => document.eval(xpath));

test.each(Object.entries(RUNS))('%s writes reports that agree', async (_, { report, cwd, code }) => {
  const files = filesIn(join(cwd, 'reports'));
  expect([isValid(report), isValid.errors]).toEqual([true, null]);
  expect(isValid({ ...report, passed: 'yes' })).toBe(false);
  expect(files['summary.md']).toMatch(code === 0 ? /^## ✓/ : /^## ✗/);
  for (const { file } of Object.values(FORMATS).filter((format) => format !== FORMATS.json))
    expect(files[file], `${file} says what was checked`).toContain(shareOf(report.account));
  const junit = (xpath) => inXml(files['junit.xml'], xpath);
  expect(junit('count(//failure)') > 0).toBe(code === 1);
  expect(
    junit(
      '/testsuites/@tests = count(//testcase) and /testsuites/@failures = count(//failure) and count(//testcase) > 0',
    ),
  ).toBe(true);
  // GitLab drops a case whose class and name it has seen.
  expect(junit('count(//testcase[not(@classname) or @name = preceding-sibling::testcase/@name])')).toBe(0);

  const again = await run(['report', join(cwd, 'reports/report.json'), '--format', 'markdown']);
  expect([again.stdout, again.code]).toEqual([files['summary.md'], code]);
  expect(filesIn(join(again.cwd, 'reports'))['report.html']).toBe(files['report.html']);
});

test.each(Object.entries(RUNS))("in the reports of %s, a server's text stays text", (_, { report }) => {
  const result = poisoned(report);
  const [junit, markdown] = [FORMATS.junit.render(result), FORMATS.markdown.render(result)];
  const terminal = terminalReport(result, { color: false, verbose: true });
  expect(terminal + junit + markdown).not.toMatch(/(?![\n\t])[\p{Cc}\u202e]/u);
  expect(terminal).not.toMatch(/^\s*::error/m);
  expect(inXml(junit, 'string(/)')).toContain(HOSTILE.slice(0, 30));
  expect(markdown).toContain('\\<img');
  expect(markdown).not.toMatch(/(?<!\\)<img|(?<!\\)\[click|@everyone|https:\/\/|a \| b/);
});

test('the terminal is coloured only on request, and NO_COLOR wins', async () => {
  const output = async (env) =>
    (
      await run(['diff', '1.24.6', '1.25.0', '--grep', 'needs-no-host-aliases'], {
        env: { NO_COLOR: '', FORCE_COLOR: '', ...env },
      })
    ).stdout;
  const outputs = [
    await output({}),
    await output({ FORCE_COLOR: '1' }),
    await output({ FORCE_COLOR: '1', NO_COLOR: '1' }),
  ];
  expect(outputs.map((text) => text.includes('\x1b['))).toEqual([false, true, false]);
});

test('a HAR file is valid, and holds the recorded bytes', async () => {
  const har = JSON.parse((await run(['har', '1.22.1', '--grep', 'package/'])).stdout);
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false });
  for (const schema of Object.values(createRequire(import.meta.url)('har-schema'))) ajv.addSchema(schema);
  expect([ajv.validate('har.json', har), ajv.errors]).toEqual([true, null]);
  const id = 'package/an-upload-that-is-no-package-is-refused';
  const exported = har.log.entries
    .filter(({ pageref }) => pageref === id)
    .map(({ request: { postData }, response }) => [
      Buffer.from(postData?.text ?? '', postData?._encoding),
      response.status,
      Buffer.from(response.content.text, response.content.encoding),
    ]);
  expect(exported).toEqual(
    readCassette(join(shipped('1.22.1'), `${id}.yaml`)).map(({ request, response }) => [
      request.body,
      response.status,
      response.body,
    ]),
  );
});
