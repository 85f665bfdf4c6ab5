import { readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../dist/src/base/package-info.js';
import { filesIn } from './support/cli.js';

const page = readFileSync(join(PACKAGE_ROOT, 'docs/architecture.md'), 'utf8');
const LAYERS = [...page.matchAll(/^\| `([a-z]+)\/`/gm)].map(([, folder]) => folder);

const importsIn = (text) => [...text.matchAll(/(?:from |import\(|^import )'([^']+)'/gm)].map(([, name]) => name);
const sourcesIn = (folder) => Object.entries(filesIn(join(PACKAGE_ROOT, folder))).filter(([f]) => f.endsWith('.ts'));

// The files at the top lie below every folder, but for the package's entry point.
const layerOf = (file) => (file.startsWith('index.') ? LAYERS.length : LAYERS.indexOf(file.split(sep)[0]));

test('a folder imports only from those listed before it in the architecture', () => {
  const sources = sourcesIn('src');
  const folders = new Set(sources.flatMap(([file]) => (file.includes(sep) ? [file.split(sep)[0]] : [])));
  expect([...folders].sort()).toEqual(LAYERS.toSorted());
  const upwards = sources.flatMap(([file, text]) =>
    importsIn(text)
      .filter((name) => name.startsWith('.') && layerOf(join(dirname(file), name)) > layerOf(file))
      .map((name) => `${file} imports ${name}`),
  );
  expect(upwards).toEqual([]);
});

test("the suites use only the package's public API", () => {
  const names = sourcesIn('suites').flatMap(([, text]) => importsIn(text));
  expect(new Set(names.filter((name) => !name.startsWith('./')))).toEqual(new Set(['appng-contract']));
});
