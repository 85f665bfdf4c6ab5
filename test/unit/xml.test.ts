import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { XmlElement } from 'libxml2-wasm';
import { expect, test } from 'vitest';
import { readCassette } from '../../src/recordings/cassette.js';
import { readRecording } from '../../src/recordings/recording.js';
import { cassetteFile } from '../../src/store/holding.js';
import { shippedReleases } from '../../src/targets/spec.js';
import { isXml } from '../../src/util/http/exchange.js';
import { CATALOG, fileOf, schemaOfRelease } from '../../src/util/xml/catalog.js';
import { withDocument } from '../../src/util/xml/document.js';
import { treeOf } from '../../src/util/xml/tree.js';
import { shipped } from '../support/cli.js';
import { NS } from '../support/listen.js';

const schema = schemaOfRelease('1.22.1');
const xmlText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'<>&"\' \t\r\n]07.', '&#13;', '&amp;', ']]>'),
    fc.string({ unit: 'grapheme', maxLength: 1 }),
  ),
});

function readByLibxml2(node) {
  const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
  const text = node
    .find('text()')
    .map(({ content }) => content)
    .join('');
  return {
    name: node.name,
    attributes,
    children: node
      .find('*')
      .filter((child) => child instanceof XmlElement)
      .map(readByLibxml2),
    text,
  };
}

const bothReadings = (bytes) =>
  withDocument(bytes, undefined, (document) => [treeOf(document), readByLibxml2(document.root)]);

test('any text survives the way to XML and back, and reads as libxml2 reads it', () => {
  const check = (name, description) => {
    const group = { name, description, roles: [{ name, application: description }] };
    const bytes = Buffer.from(schema.toXml('group', group));
    const [ours, theirs] = bothReadings(bytes);
    expect(ours).toEqual(theirs);
    expect(schema.toValue(ours)).toEqual(group);
  };
  fc.assert(fc.property(xmlText, xmlText, check), { seed: 1, numRuns: 500 });
});

test('every recorded body reads as libxml2 reads it', () => {
  const takes = shippedReleases().flatMap((release) => readRecording(shipped(release)));
  const exchanges = takes.flatMap(({ folder, scenarios }) =>
    scenarios.flatMap((id) => readCassette(cassetteFile(folder, id))),
  );
  const bodies = new Set(
    exchanges.filter(({ response }) => isXml(response)).map(({ response }) => response.body.toString()),
  );
  const wellFormed = [...bodies].map((body) => Buffer.from(body)).filter((bytes) => !schema.read(bytes).malformed);
  expect(wellFormed.length).toBeGreaterThan(1000);
  for (const bytes of wellFormed) {
    const [ours, theirs] = bothReadings(bytes);
    expect(JSON.stringify(ours)).toBe(JSON.stringify(theirs));
  }
});

test('values take their types from the XSD, whatever the prefix', () => {
  const xml = `<a:grants ${NS.replace('xmlns', 'xmlns:a')}><a:grant site="007"> 1 </a:grant><!-- c --></a:grants>`;
  expect(schema.toValue(schema.read(Buffer.from(xml)).root)).toEqual([{ site: '007', value: true }]);
});

test('names that objects have too are ordinary names', () => {
  const [ours, theirs] = bothReadings(
    Buffer.from('<constructor toString="a" __proto__="b"><__proto__/><valueOf>x</valueOf></constructor>'),
  );
  expect(ours).toEqual(theirs);
});

test("a field that the release's XSD lacks is an error", () => {
  expect(() => schema.toXml('site', { name: 'a', hostAliases: ['b'] })).toThrow('<site> has no hostAliases');
  expect(schemaOfRelease('1.25.0').toXml('site', { name: 'a', hostAliases: ['b'] })).toContain(
    '<hostAliases><alias>b</alias></hostAliases>',
  );
});

test.each([
  ['<!-- c --><!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', 'DOCTYPE'],
  ['<a>'.repeat(5000), '256 levels'],
  ['', 'empty'],
])('%#: refused as malformed', (xml, reason) => {
  expect(schema.read(Buffer.from(xml)).malformed.message).toContain(reason);
});

test('the model understands every published XSD', () => {
  for (const entry of CATALOG) {
    expect(schemaOfRelease(entry.from).source).toEqual(readFileSync(fileOf(entry)));
    expect(schemaOfRelease(entry.from).model.unsupported).toEqual([]);
  }
});

test('comments, instructions, prefixes and a bracket in an attribute read as libxml2 reads them', () => {
  const xml = `<p:a xmlns:p="urn:p" xmlns="urn:a" xmlns:q="urn:q?a=/" xmlnsx="1" p:b='>"/' c="/ d=&#10;é">x<!-- <d> -->y<?e <f>?><g h="/"/><![CDATA[<i>]]></p:a>`;
  const [ours, theirs] = bothReadings(Buffer.from(xml));
  expect(ours).toEqual(theirs);
});
