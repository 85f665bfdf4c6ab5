import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OPERATIONS } from '../../src/contract/table.js';
import { DATABASE_ID, requestOf } from '../../src/fuzz/case.js';
import { generatorsOf, unsupportedBy } from '../../src/fuzz/generate/all.js';
import { Stream } from '../../src/fuzz/generate/stream.js';
import { dangerOf } from '../../src/fuzz/send/safety.js';
import { buildPackage } from '../../src/scenarios/package.js';
import { standardOf } from '../../src/targets/target.js';
import { multipartFile } from '../../src/util/http/multipart.js';
import { Schema } from '../../src/util/xml/schema.js';
import { NS } from '../support/listen.js';
import { request } from '../support/steps.js';

const standard = standardOf('1.26.5', undefined);
const setting = { standard, databaseType: 'mysql' };
const generators = generatorsOf(setting);
const ofBodies = generators.filter(({ random }) => random.valid);
const probeOf = ({ calls }) => calls.find(({ role }) => role === 'probe');
const isValid = (bytes) => standard.schema.read(bytes).violations?.length === 0;

function casesOf(generator, seed, amount) {
  const stream = new Stream(generator, seed);
  return Array.from({ length: amount }, () => stream.next()?.case).filter(Boolean);
}

const sampled = (generator, phase, numRuns) =>
  fc.sample(generator.random[phase], { seed: 1, numRuns }).flatMap((plan) => plan(() => true)?.case ?? []);

function withXsd(edit) {
  const schema = new Schema(Buffer.from(edit(standardOf('1.22.1', undefined).schema.source.toString())), 'a test');
  return { standard: standardOf('1.22.1', schema), databaseType: undefined };
}

test('every operation that takes a body, a name or a query has cases', () => {
  const wanted = OPERATIONS.filter(({ request: body, path, query }) => body || query || path.includes('{')).map(
    ({ id }) => id,
  );
  expect(new Set(generators.map(({ operation }) => operation))).toEqual(new Set([...wanted, 'sequences']));
  expect(unsupportedBy(setting)).toEqual([]);
});

test('the XSD agrees with the label of 1,000 valid and 1,000 invalid bodies', () => {
  const ofXml = ofBodies.filter(({ operation }) => !operation.endsWith('/upload'));
  const [valid, invalid] = ['valid', 'invalid'].map((phase) =>
    ofXml.flatMap((generator) => sampled(generator, phase, 100)).map(probeOf),
  );
  expect(Math.min(valid.length, invalid.length)).toBeGreaterThan(1000);
  for (const probe of valid) expect([isValid(requestOf(probe).body), probe.statuses]).toEqual([true, undefined]);
  // One that the XSD allows breaks a rule of the contract, and may be refused in more ways.
  for (const probe of invalid) expect(probe.statuses).toEqual(isValid(requestOf(probe).body) ? [400, 404, 409] : [400]);
  expect(valid.some(({ xml }) => xml?.includes('<active>1</active>'))).toBe(true);
});

test('the boundaries are the same for every seed, and the rest is the same for one', () => {
  const [generator] = generatorsOf(setting, ['POST /subject']);
  const [first, again, other] = [1, 1, 2].map((seed) => casesOf(generator, seed, 60));
  const boundaries = (cases) => cases.filter(({ phase }) => phase === 'boundary').slice(0, 30);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
  expect(boundaries(other)).toEqual(boundaries(first));
});

test('a new element of the XSD is fuzzed at its limits, with no change of code', () => {
  const nick =
    '<xs:element name="nick" minOccurs="0"><xs:simpleType><xs:restriction base="xs:string"><xs:maxLength value="7"/></xs:restriction></xs:simpleType></xs:element>';
  const [generator] = generatorsOf(
    withXsd((xsd) => xsd.replace('<xs:element name="realName"', `${nick}$&`)),
    ['POST /subject'],
  );
  const probes = generator.boundaries.flatMap((plan) => plan(() => true)?.case ?? []).map(probeOf);
  const statusesWith = (text) => probes.filter(({ xml }) => xml?.includes(text)).map(({ statuses }) => statuses);
  expect([statusesWith('>xxxxxxx</nick>'), statusesWith('>xxxxxxxx</nick>'), statusesWith('🙂</nick>')]).toEqual([
    [undefined],
    [[400]],
    [undefined],
  ]);
});

test('what the generators do not know is named', () => {
  const more = '<xs:choice><xs:element name="wait" type="xs:duration"/></xs:choice>';
  expect(unsupportedBy(withXsd((xsd) => xsd.replace('<xs:element name="realName"', `${more}$&`)))).toEqual([
    'xs:choice',
    'the type duration of subject/wait',
  ]);
});

test('no generated request can leave loopback, the scratch folder or its own names', () => {
  const isLoopback = ({ hostname }) => /^127\.[\d.]+$|\.localhost$/.test(hostname);
  let places = 0;
  function check({ path, ...call }) {
    const sent = requestOf({ ...call, path: path.replace(DATABASE_ID, '1') });
    expect(dangerOf(sent), sent.path + sent.body).toBeUndefined();
    // As a URL parser and a file system read them, apart from the fuzzer's own guard.
    const decoded = decodeURIComponent(sent.path.replace(/\?.*/, ''));
    expect(decoded.split(/[/\\]/)).not.toContain('..');
    const root = standard.schema.read(sent.body).root;
    for (const { name, text } of root?.children.filter(
      (child) => /^(uri|domain)$/.test(child.name) && URL.canParse(child.text),
    ) ?? []) {
      const url = new URL(text);
      places++;
      if (url.protocol === 'file:') expect(`${url.host}${posix.normalize(url.pathname)}/`).toMatch(/^\/_packages_\//);
      else expect(isLoopback(url) || url.protocol === 'contract:', `${name} ${text}`).toBe(true);
    }
  }
  for (const generator of generators) {
    const cases = [
      ...generator.boundaries.flatMap((plan) => plan(() => true)?.case ?? []),
      ...Object.keys(generator.random).flatMap((phase) => sampled(generator, phase, 40)),
    ];
    for (const { calls } of cases) calls.filter(({ role }) => role === 'probe' || role === 'tidy').forEach(check);
  }
  expect(places).toBeGreaterThan(500);
});

const OWN = 'contract-12345-a';
const repository = (uri) => `<repository ${NS} name="${OWN}"><uri>${uri}</uri></repository>`;
const upload = (file, name) =>
  request(`POST /repository/${OWN}/upload`, multipartFile('file', file, buildPackage({ name }).content).body);

test.each([
  request('DELETE /site/manager'),
  request(`DELETE /site/${OWN}%2F..%2Fmanager`),
  request('POST /platform/reload'),
  request(`PUT /platform/property/${OWN}`, `<property ${NS} name="sharedSecret"/>`),
  request(`PUT /platform/property/${OWN}`, `<property ${NS} name='sharedSecret'/>`),
  request('POST /repository', repository('http://example.invalid/')),
  request('POST /repository', repository('file:/_packages_/%2e%2e/x')),
  request('POST /repository', repository('<![CDATA[file:/etc]]>')),
  request('POST /site', `<site ${NS} name="${OWN}"><domain>http://127.0.0.1:9@example.invalid</domain></site>`),
  request('PUT /platform/database', `<database ${NS}><url>jdbc:hsqldb:file:/x</url></database>`),
  upload(`${OWN}/../../x.zip`, OWN),
  upload(`${OWN}.zip`, 'appng-manager'),
])('%#: a saved case may not send $method $path', (sent) => {
  expect(dangerOf(sent)).toBeDefined();
});
