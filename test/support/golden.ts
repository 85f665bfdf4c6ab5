import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect } from 'vitest';

/** Without what differs between two runs or machines. */
const normalized = (text) =>
  stripVTControlCharacters(text)
    .replace(/(127\.0\.0\.1|localhost):\d{4,5}/g, '$1:PORT')
    .replace(/\/[\w/.-]*\/(test|appng-contract)-\w{6}\b/g, 'FOLDER')
    .replace(/on Java \d+ \(.*?\)/g, 'on JAVA')
    // One line of appNG runs in some runs only. The test that asks for this figure asserts it.
    .replace(/\d+(\/\d+ lines of appNGizer's controllers) \(.*?\)/, 'N$1 (N %)')
    // The proxy prints its requests a moment after it has answered them.
    .replace(/^(Interrupted\. .*\n)((?:[A-Z]+ \/.*\n)+)/m, '$2$1')
    .replace(/^(Downloading|…) .*\n/gm, '');

/** Compares a command's whole output and exit code with test/golden/NAME.txt. `npx vitest run -u` writes them anew. */
export function expectGolden(name, { code, stdout, stderr }) {
  const text = `exit code ${code}\n--- stdout\n${normalized(stdout)}--- stderr\n${normalized(stderr)}`;
  return expect(text).toMatchFileSnapshot(join(import.meta.dirname, `../golden/${name}.txt`));
}
