import { readFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';
import { filesIn } from '../support/cli.js';

const page = readFileSync(join(PACKAGE_ROOT, 'docs/architecture.md'), 'utf8');
const STAGES = [...page.matchAll(/^\| `([a-z]+)\/`/gm)].map(([, folder]) => folder);
const importsIn = (text) =>
  [...text.matchAll(/(?:from |import\(|require\(|^import )'([^']+)'/gm)].map(([, name]) => name);
const sourcesIn = (folder) =>
  Object.entries(filesIn(join(PACKAGE_ROOT, folder))).filter(([file]) => /\.c?ts$/.test(file));

/** The files that each file of src/ imports, also for types. */
const IMPORTS = new Map(
  sourcesIn('src').map(([file, text]) => [
    file,
    importsIn(text)
      .filter((name) => name.startsWith('.'))
      .map((name) => join(dirname(file), name).replace(/js$/, 'ts')),
  ]),
);

test('a folder imports only from those listed before it in the architecture', () => {
  const stageOf = (file) => STAGES.indexOf(file === 'index.ts' ? 'library' : file.split(sep)[0]);
  expect(new Set([...IMPORTS.keys()].map(stageOf))).toEqual(new Set(STAGES.keys()));
  const upwards = [...IMPORTS].flatMap(([file, others]) =>
    others.filter((other) => stageOf(other) > stageOf(file)).map((other) => `${file} imports ${other}`),
  );
  expect(upwards).toEqual([]);
});

test('no imports form a circle', () => {
  const left = new Map(IMPORTS);
  for (let size = Number.POSITIVE_INFINITY; left.size < size; ) {
    size = left.size;
    for (const [file, others] of left) if (!others.some((other) => left.has(other))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});

test("no file has the plural of another's name", () => {
  const names = new Set([...IMPORTS.keys()].map((file) => basename(file, '.ts')));
  expect(
    [...names].filter((name) =>
      [`${name}s`, `${name}es`, name.replace(/y$/, 'ies')].some((other) => other !== name && names.has(other)),
    ),
  ).toEqual([]);
});

test("the suites use only the package's public API", () => {
  const names = sourcesIn('suites').flatMap(([, text]) => importsIn(text));
  expect(new Set(names.filter((name) => !name.startsWith('./')))).toEqual(new Set(['appng-contract']));
});

test('only the catalogue, the known defects and the start of a server name a range of releases', () => {
  const naming = [...sourcesIn('src'), ...sourcesIn('suites')].filter(([, text]) => /'[<>]=?1\.\d+\.\d/.test(text));
  const isAllowed = (file) => /^(contract.(features|defects)|server|upgrade.(copy|guard))/.test(file);
  expect(naming.map(([file]) => file).filter((file) => !isAllowed(file))).toEqual([]);
});

const filesWith = (pattern) =>
  sourcesIn('src').flatMap(([file, text]) => (pattern.test(text) ? file.replaceAll(sep, '/') : []));

// The others write only to the cache and to a throw-away server's own folder. every-fault.test.ts watches that in each command.
test("only the store writes to a user's path", () => {
  const READING = /^(type \w+|exists|l?stat|statfs|read\w*|realpath|access|createReadStream|constants|close)(Sync)?$/;
  const writers = sourcesIn('src').filter(([, text]) =>
    [...text.matchAll(/^import (?!type)(.*?) from '(?:node:)?fs(?:\/promises)?'/gms)].some(([whole]) =>
      (/\{([^{}]*)\} from '[^']*'$/.exec(whole)?.[1] ?? 'all')
        .split(',')
        .some((name) => name.trim() && !READING.test(name.trim())),
    ),
  );
  const OF_SCRATCH = /^(server|upgrade.(copy|guard)|util.files.zip|recordings.paged)/;
  expect(writers.map(([file]) => file).filter((file) => !file.startsWith('store') && !OF_SCRATCH.test(file))).toEqual(
    [],
  );
  expect(
    filesWith(/store\/(atomic|change-folder)\.js'/).filter((file) => !/^(server\/maven|recordings\/save)/.test(file)),
  ).toEqual([]);
  expect(filesWith(/\b(join|resolve)\((\w+\.)?reports\b/).filter((file) => OF_SCRATCH.test(file))).toEqual([]);
});

test('only the gate decides a verdict, and sets the exit code', () => {
  expect(filesWith(/\bpassed(:(?! z\.| ')| = )/)).toEqual(['results/gate/gate.ts']);
  expect(filesWith(/process\.(exit\([^)]|exitCode)/).filter((file) => !file.includes('reaper/main'))).toEqual([
    'results/gate/exit-code.ts',
  ]);
  expect(filesWith(/\b(endWith|exitWith)\(/).sort()).toEqual([
    'cli/exit.ts',
    'cli/interrupt.ts',
    'cli/main.ts',
    'results/gate/exit-code.ts',
  ]);
});

test('all that the command prints passes the masker', () => {
  expect(filesWith(/process\.std(out|err)\.write|console\.\w+\(/)).toEqual(['cli/output.ts']);
});
