import { expect, test } from 'vitest';
import { compareSchemas } from '../../../src/diff/schemas/compare-schemas.js';
import { Schema } from '../../../src/util/xml/schema.js';

const field = (name, more = '') =>
  `<xs:element name="${name}" ${more.includes('type') ? '' : 'type="xs:string"'} ${more}/>`;
const restricted = (facets) =>
  `<xs:element name="b"><xs:simpleType><xs:restriction base="xs:string">${facets}</xs:restriction></xs:simpleType></xs:element>`;
const oneOf = (...values) => restricted(values.map((value) => `<xs:enumeration value="${value}"/>`).join(''));
const atMost = (length) => restricted(`<xs:maxLength value="${length}"/>`);
const OPTIONAL = 'minOccurs="0"';

function severityIn(root, old, now) {
  const model = (fields) =>
    new Schema(
      Buffer.from(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="${root}"><xs:complexType>
        <xs:sequence>${field('a')}${fields}</xs:sequence></xs:complexType></xs:element></xs:schema>`),
      'a test',
    ).model;
  return [...new Set(compareSchemas(model(old), model(now)).values())].map(({ severity }) => severity).join();
}

// A group is sent and read; home is only read.
test.each([
  ['nothing', field('b'), field('b'), '', ''],
  ['a new required element', '', field('b'), 'breaking', 'info'],
  ['a new optional element', '', field('b', OPTIONAL), 'info', 'info'],
  ['an element that is gone', field('b', OPTIONAL), '', 'breaking', 'breaking'],
  ['a renamed element', field('b'), field('c'), 'breaking', 'breaking'],
  ['an element that becomes required', field('b', OPTIONAL), field('b'), 'breaking', 'info'],
  ['an element that becomes optional', field('b'), field('b', OPTIONAL), 'warning', 'warning'],
  ['another type', field('b'), field('b', 'type="xs:int"'), 'breaking', 'breaking'],
  ['another order', field('b') + field('c'), field('c') + field('b'), 'breaking', 'warning'],
  ['a value less', oneOf('x', 'y'), oneOf('x'), 'breaking', 'info'],
  ['a value more', oneOf('x'), oneOf('x', 'y'), 'warning', 'warning'],
  ['a lower limit', atMost(9), atMost(5), 'breaking', 'info'],
  ['a higher limit', atMost(9), atMost(10), 'info', 'info'],
])('%s', (_, old, now, inRequests, inAnswers) => {
  expect([severityIn('group', old, now), severityIn('home', old, now)]).toEqual([inRequests, inAnswers]);
});
