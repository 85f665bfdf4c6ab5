import { join } from 'node:path';
import { expect, test } from 'vitest';
import { KNOWN_DEFECTS } from '../../src/contract/defects/all.js';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';
import { ofVersion1, readJson, run } from '../support/cli.js';

const surface = readJson(ofVersion1('surface.json'));
const including = (words) => expect.arrayContaining(words.split(' ').filter(Boolean));

test.each(Object.entries(surface.commands))('%s has all its flags', async (command, flags) => {
  const { stdout } = await run([command, '--help']);
  expect(stdout).toContain(`appng-contract ${command} `);
  expect(stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? []).toEqual(including(flags));
});

test.each(Object.entries(surface.exports))('the entry point %s has all its exports', async (entry, names) => {
  const { default: target } = readJson(join(PACKAGE_ROOT, 'package.json')).exports[entry];
  expect(Object.keys(await import(join(PACKAGE_ROOT, target.default ?? target)))).toEqual(including(names));
});

const schema = readJson(join(PACKAGE_ROOT, 'docs/report.schema.json'));

/** A field that may be absent ends in a question mark. */
function fieldsOf(node, prefix = '') {
  const { items, properties = {}, required = [] } = node.$ref ? schema.$defs[node.$ref.split('/').pop()] : node;
  if (items) return fieldsOf(items, prefix);
  return Object.entries(properties).flatMap(([name, child]) => [
    `${prefix}${name}?`,
    ...(required.includes(name) ? [prefix + name] : []),
    ...fieldsOf(child, `${prefix}${name}.`),
  ]);
}

test.each(Object.entries(surface.fields))('the report of %s has all its fields', (command, fields) => {
  const variant = (schema.oneOf ?? schema.anyOf).find(({ properties }) => properties.command.const === command);
  expect(fieldsOf(variant)).toEqual(including(fields));
});

test('every known defect keeps its id', () => {
  expect(KNOWN_DEFECTS.map(({ id }) => id)).toEqual(including(surface.defects));
});
