import { describe, expect, test } from 'vitest';
import { checkAll } from '../../src/contract/checks/all.js';
import { checkFor } from '../../src/contract/checks/kinds.js';
import { problemWords } from '../../src/reports/words/of-findings.js';
import { BASE_URL } from '../../src/util/http/exchange.js';
import { NS } from '../support/listen.js';
import { group, groups, request, response, steps } from '../support/steps.js';

const A = 'contract-12345-a';
const found = (...pairs) => checkAll(steps(...pairs)).map((each) => `${checkFor(each)}: ${problemWords(each).message}`);
const get = request(`GET /group/${A}`);
const create = [request('POST /group', group(A)), response(201, group(A))];

test('a sound life cycle raises nothing', () => {
  const changed = group(A, 'changed');
  expect(
    found(
      create,
      [request('GET /group'), response(200, groups(group(A)))],
      [request(`PUT /group/${A}`, changed), response(200, changed)],
      [request('POST /group', group(A)), response(409)],
      [get, response(200, changed)],
      [request(`DELETE /group/${A}`), response(204, '', { location: `${BASE_URL}/group` })],
      [get, response(404)],
    ),
  ).toEqual([]);
});

describe('on one exchange', () => {
  const page =
    '<!doctype html><pre>a.Wrapper: x\n</pre><pre>java.lang.NullPointerException\n\torg.appng.core.Service.find(Service.java:1)\n</pre>';
  test.each([
    [
      response(500, page, { 'content-type': 'text/html' }),
      'no-server-error: answered 500: NullPointerException in Service.find',
    ],
    [response(418), 'status-in-contract: answered 418, which is not in the contract'],
    [
      response(200, group(A), { 'content-type': 'text/xml' }),
      'media-type: answered with text/xml, not application/xml',
    ],
    [response(200, group(A).slice(0, -1)), 'well-formed: the answer is not well-formed XML'],
    [
      response(200, group(A).replace('<description>', '<x/>$&')),
      expect.stringMatching(/^schema-valid: \/group\/x breaks the XSD: This element is not expected/),
    ],
    [response(200, groups()), 'root-element: answered 200 with <groups>, not <group>'],
    [response(200), 'root-element: answered 200 with no body, not <group>'],
    [response(404, group(A)), 'root-element: answered 404 with <group>, not no resource'],
    [response(200, group(A, '', `/group/${A}`)), 'links: /group/@self is not absolute'],
    [
      response(200, group(A, '', 'http://elsewhere.invalid/appNGizer/group/a')),
      'links: /group/@self leads outside this appNGizer',
    ],
    [response(200, group(A, '', `${BASE_URL}/group/b`)), 'links: /group/@self leads to another resource'],
    [response(200, group('a b')), 'links: /group/@self is not percent-encoded'],
    [response(200, group('a b', '', `${BASE_URL}/group/a%2520b`)), 'links: /group/@self is encoded twice'],
    [response(200, `<group ${NS} name="${A}"/>`), 'links: /group/@self is missing'],
    [response(200, group(A, '{{secret}}')), 'no-secret-leak: /group/description shows the shared secret'],
    [response(200, group(A), { 'x-debug': '{{session}}' }), 'no-secret-leak: the header x-debug shows a session id'],
  ])('%#: a fault is found', (answer, problem) => {
    expect(found([get, answer])).toEqual([problem]);
  });

  test('a 303 must say where the resource went', () => {
    expect(found([request(`PUT /group/${A}`, group('b')), response(303)])).toEqual(['links: Location is missing']);
  });

  test('a violation of the XSD has its line and path', () => {
    const body = groups('\n', group('a'), '\n', group('b').replace('<description>', '\n<x/>$&'));
    expect(checkAll(steps([request('GET /group'), response(200, body)]))).toMatchObject([
      { place: { line: 4, path: '/groups/group[2]/x' } },
    ]);
  });
});

describe('across exchanges', () => {
  const list = (...entries) => [request('GET /group'), response(200, groups(...entries))];
  test.each([
    [
      'written-is-read: succeeded, but GET /group/{group} differs in description',
      [get, response(200, group(A, 'other'))],
    ],
    ['written-is-read: succeeded, but GET /group differs in description', list(group(A, 'other'))],
    ['created-is-listed: succeeded, but GET /group does not show the group', list()],
    ['created-is-listed: an entry is listed twice', list(group(A), group(A))],
    [
      'deleted-is-gone: succeeded, but GET /group still shows the group',
      [request(`DELETE /group/${A}`), response(204)],
      list(group(A)),
    ],
    [
      'refused-has-no-effect: was refused with 400, but GET /group/{group} differs in description',
      [request(`PUT /group/${A}`, group(A, 'other')), response(400)],
      [get, response(200, group(A, 'other'))],
    ],
  ])('%s', (problem, ...pairs) => {
    expect(found(create, ...pairs)).toEqual([problem]);
  });

  const property = (path, value) =>
    `<property ${NS} name="locale" self="${BASE_URL}${path}"><value>${value}</value><defaultValue>en</defaultValue></property>`;
  const reload = [request('POST /platform/reload'), response(303, '', { location: `${BASE_URL}/platform` })];
  test.each([
    ['/site/a', 'en', 'nothing', false],
    ['/platform', 'en', 'a reload', false],
    ['/platform', 'en', 'nothing', true],
    ['/platform', 'de', 'a reload', true],
    ['/site/a', 'de', 'nothing', true],
    ['/site/a', 'en', 'its creation', true],
    ['/application/a', 'en', 'a reload', true],
  ])('a deleted property of %s that reads %s, with %s in the run, is a finding: %s', (owner, value, event, isFound) => {
    const path = `${owner}/property/locale`;
    const body = property(path, value);
    const problems = found(
      ...(event === 'its creation' ? [[request(`POST ${owner}/property`, body), response(201, body)]] : []),
      [request(`DELETE ${path}`), response(204)],
      ...(event === 'a reload' ? [reload] : []),
      [request(`GET ${path}`), response(200, body)],
    );
    expect(problems).toEqual(isFound ? [expect.stringMatching(/^deleted-is-gone/)] : []);
  });

  test('a session counts as credentials only after its login', () => {
    const asStranger = [request('GET /group', '', { cookie: 'JSESSIONID={{session-1}}' }), response(200, groups())];
    const login = [
      request('POST /', '{{secret}}', {}),
      response(200, '', { 'set-cookie': 'JSESSIONID={{session-1}}' }),
    ];
    const problem = 'requires-credentials: answered 200 <groups> without valid credentials';
    expect(found(asStranger)).toEqual([problem]);
    expect(found(login, asStranger)).not.toContain(problem);
  });
});

test.each([
  ['sharedSecret', []],
  ['other', ['no-secret-leak: the body shows the shared secret']],
])('in a malformed list, the secret as the value of %s gives %j', (name, leaks) => {
  const broken = '<property name="a"><description><![CDATA[a]]>]]></description></property>';
  const body = `<properties ${NS}>${broken}<property name="${name}"><value>{{secret}}</value></property></properties>`;
  const problems = found([request('GET /platform/property'), response(200, body)]);
  expect(problems.toSorted()).toEqual([...leaks, 'well-formed: the answer is not well-formed XML']);
});
