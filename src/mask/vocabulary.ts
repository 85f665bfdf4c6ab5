import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cassetteFile } from '../store/holding.js';
import { PACKAGE_ROOT } from '../util/package-info.js';
import { holdsWord } from './aliases.js';

/** Between them, these cassettes show every default property, and one resource of each kind. */
const SAMPLES: readonly string[] = [
  'platform/the-platform-has-its-default-properties',
  'site-property/a-sites-properties-are-listed-to-the-last',
  'starter/an-example-of-everything',
];
/** What the suites and people write into descriptions. */
const EVERYDAY = 'test demo temp none null guest hello changed updated renamed first second other';

let texts: string[] | undefined;

function readSamples(): string[] {
  const shipped = join(PACKAGE_ROOT, 'cassettes');
  const files = readdirSync(shipped).flatMap((release) =>
    SAMPLES.map((id) => cassetteFile(join(shipped, release), id)),
  );
  return [
    EVERYDAY,
    ...files.filter((file) => existsSync(file)).map((file) => readFileSync(file, 'utf8').toLowerCase()),
  ];
}

/** Whether any appNG shows this word by itself, as it does `password` or `localhost`. To show it is then no leak. */
export function isAppngsWord(word: string): boolean {
  texts ??= readSamples();
  return texts.some((text) => holdsWord(text, word.toLowerCase()));
}
