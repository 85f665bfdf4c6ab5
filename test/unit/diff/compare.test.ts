import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareXml } from '../../../src/util/xml/compare.js';
import { element, serialize } from '../../../src/util/xml/tree.js';
import { standard } from '../../support/steps.js';

const text = fc.string({ unit: fc.constantFrom(...'ab <>&"\né日') });
const fields = fc.dictionary(fc.constantFrom('host', 'domain', 'description'), text, { minKeys: 1 });
const lists = fc.uniqueArray(fc.record({ name: text, fields }), { selector: ({ name }) => name, minLength: 1 });

const listOf = (entries) =>
  element(
    'sites',
    entries.map(({ name, fields }) =>
      element(
        'site',
        Object.keys(fields)
          .sort()
          .map((key) => element(key, fields[key])),
        { name },
      ),
    ),
  );
const check = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });

test('the order of entries, layout, prefixes and the encoding make no difference', () => {
  check(lists, (entries) => {
    const rewritten = serialize(listOf(entries.toReversed()))
      .replace(/<(\/?)/g, '<$1a:')
      .replace('<a:sites', '<a:sites xmlns:a="urn:a"')
      .replace(/<\/?a:site\b/g, '\n  $&');
    const { root } = standard.schema.read(Buffer.from(`\ufeff${rewritten}`, 'utf16le'));
    expect(compareXml(listOf(entries), root)).toEqual([]);
  });
});

test('one changed value, white space included, is one difference that names its entry', () => {
  check(lists, fc.nat(), fc.constantFrom(' ', '\n', 'x'), (entries, place, more) => {
    const at = place % entries.length;
    const { name, fields } = entries[at];
    const [[key, old]] = Object.entries(fields);
    const changed = entries.with(at, { name, fields: { ...fields, [key]: old + more } });
    expect(compareXml(listOf(entries), listOf(changed.toReversed()))).toEqual([
      { kind: 'changed', path: ['sites', 'site', key], owner: name, old, new: old + more },
    ]);
  });
});

test('what one direction adds the other removes', () => {
  const opposite = { added: 'removed', removed: 'added', changed: 'changed' };
  const summary = (old, now, kindOf) =>
    compareXml(listOf(old), listOf(now))
      .map(({ kind, path, owner }) => JSON.stringify([kindOf(kind), path, owner]))
      .sort();
  check(lists, lists, (old, now) => {
    expect(summary(old, now, (kind) => opposite[kind])).toEqual(summary(now, old, (kind) => kind));
  });
});
