import { expect, test } from 'vitest';
import { residueOf, unreadableLists } from '../../../src/fuzz/send/residue.js';
import { group, groups, request, response, steps } from '../../support/steps.js';

const [PLAIN, ODD] = ['contract-12345-a', 'contract-12345-ä'];
const pathOf = (name) => `/group/${encodeURIComponent(name)}`;

test.each([
  [PLAIN, 'DELETE', 204, []],
  [PLAIN, 'GET', 404, []],
  [PLAIN, 'DELETE', 500, [pathOf(PLAIN)]],
  [ODD, 'GET', 404, [pathOf(ODD)]],
  [ODD, 'DELETE', 204, [pathOf(ODD)]],
])('%s is made, and %s answers %i: what may be left is %j', (name, method, status, left) => {
  const made = [request('POST /group', group(name)), response(201)];
  expect(residueOf(steps(made, [request(`${method} ${pathOf(name)}/`), response(status)]))).toEqual(left);
});

test.each([
  ['/group', groups(group('a"b')), ['/group']],
  ['/group', groups(), []],
  ['/site/contract-fffff-site/property', '<properties', ['/site/contract-fffff-site/property']],
  [`/site/${PLAIN}/property`, '<properties', []],
  [`/group/${PLAIN}`, '<group', []],
])('a broken answer to GET %s damages later cases only if it is a lasting list', (path, body, broken) => {
  expect(unreadableLists(steps([request(`GET ${path}`), response(200, body)]))).toEqual(broken);
});
