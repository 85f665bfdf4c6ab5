import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diff, verify } from '../src/index.js';
import { DIFFERENCE_WORDS } from '../src/reports/words/of-changes.js';
import { PROBLEM_WORDS } from '../src/reports/words/of-findings.js';
import { copyOf, ofVersion1, ofVersion2, scratch } from './support/cli.js';

const own = { suites: ofVersion2('suites') };
const baseline = join(scratch(), 'baseline.json');

const runAll = () =>
  Promise.all([
    verify('1.25.0', { grep: '^(status|site|group|xml|odd-values|repository)/' }),
    verify(ofVersion1('traffic'), { baseline: copyOf(ofVersion1('baseline.json')), updateBaseline: true }),
    verify(ofVersion2('recording'), { ...own, baseline }),
    diff('1.24.6', '1.25.0', { grep: '^(site|history)/', accept: ofVersion1('accept.json') }),
    diff(ofVersion2('before'), ofVersion2('after'), { accept: copyOf(ofVersion2('accept.json')), narrowAccept: true }),
  ]);

const WORDS = /^(message|remedy|expected|received|statuses|seconds)$/;
const withoutWords = (results) =>
  JSON.parse(JSON.stringify(results, (key, value) => (WORDS.test(key) ? undefined : value)));
const messagesIn = (results) =>
  results.flatMap(({ findings, changes }) => findings ?? changes).map(({ message }) => message);

test('with every message reworded, no id, known defect, baseline match or verdict changes', async () => {
  await verify(ofVersion2('recording'), { ...own, baseline, updateBaseline: true });
  const before = await runAll();
  for (const kind of Object.keys(PROBLEM_WORDS))
    PROBLEM_WORDS[kind] = () => ({ message: 'reworded', expected: 'this', received: 'that' });
  for (const kind of Object.keys(DIFFERENCE_WORDS)) DIFFERENCE_WORDS[kind] = () => ['reworded', 'Do something.'];
  const after = await runAll();

  expect(messagesIn(before).length).toBeGreaterThan(50);
  expect(messagesIn(after).filter((message) => !message.startsWith('reworded'))).toEqual([]);
  expect(before.map(({ passed }) => passed)).toEqual([true, true, true, true, true]);
  expect(withoutWords(after)).toEqual(withoutWords(before));
});
