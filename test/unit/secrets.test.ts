import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Masker } from '../../src/mask/masker.js';
import { SecretNames } from '../../src/mask/secret-names.js';
import { MaskedTraffic } from '../../src/proxy/masked-traffic.js';
import { readCassette } from '../../src/recordings/cassette.js';
import { saveTake } from '../../src/recordings/save.js';
import { formatCassette } from '../../src/recordings/writer.js';
import { Stub } from '../../src/stub/stub.js';
import { escapeXml } from '../../src/util/xml/tree.js';
import { textsWithSecret } from '../support/canaries.js';
import { scratch } from '../support/cli.js';
import { NS } from '../support/listen.js';
import { group, request, response, standard } from '../support/steps.js';

const SHARED = 'a/b!&<c-canary';
const ORIGIN = 'http://localhost';
const property = (name, value) =>
  `<property ${NS} name="${name}"><value>${escapeXml(value)}</value><defaultValue>none</defaultValue></property>`;
const setting = (name, value, headers) => ({
  request: request('POST /platform/property', property(name, value), headers),
  response: response(201, property(name, value)),
});
const reading = (name, value) => ({
  request: request(`GET /platform/property/${name}`),
  response: response(200, property(name, value)),
});

/** The cassette that the proxy would save. */
function cassetteOf(exchanges, rules) {
  const masker = new Masker(new SecretNames(rules), true);
  masker.addSharedSecret(SHARED);
  const parts = [];
  const traffic = new MaskedTraffic(masker, {}, (index, _, masked) => parts.splice(index, 1, masked));
  for (const exchange of exchanges) {
    traffic.add(exchange);
    traffic.flush();
  }
  while (traffic.isOutdated) traffic.maskAgain(Number.POSITIVE_INFINITY);
  return formatCassette('traffic', parts.flat());
}

test('a cookie that is sent back with its attributes masks no path', () => {
  const cookie = 'JSESSIONID=CANARY0123456789ABCDEF; Path=/; HttpOnly';
  const login = {
    request: request('POST /', SHARED, { cookie }),
    response: response(200, '', { 'set-cookie': cookie }),
  };
  const text = cassetteOf([login, login, setting('a', 'b', { cookie })]);
  expect(text).not.toMatch(/canary/i);
  expect(readCassette('traffic', text).map((each) => each.request.path)).toEqual(['/', '/', '/platform/property']);
});

test.each(['tokenLifetime', 'mailPassword'])('an ordinary value that equals %s stays as it is', (name) => {
  const [, written, read] = readCassette(
    'traffic',
    cassetteOf([setting(name, '30'), setting('pageSize', '30'), reading('pageSize', '30')]),
  );
  expect([written.request.body.toString(), read.response.body.toString()]).toEqual(
    Array(2).fill(property('pageSize', '30')),
  );
});

test('however many sessions a server opens, none shows in an answer, nor a used one in Base64', () => {
  const idOf = (number) => `CAFE${String(number).padStart(28, '0')}`;
  const opening = (number, text) => ({
    request: request('GET /group/a', '', {}),
    response: response(200, group('a', text), { 'set-cookie': `JSESSIONID=${idOf(number)}; Path=/` }),
  });
  const used = setting('a', btoa(idOf(150)), { cookie: `JSESSIONID=${idOf(150)}` });
  const openings = Array.from({ length: 200 }, (_, number) =>
    opening(number, `AB${idOf(number)} %43${idOf(number).slice(1)}`),
  );
  const text = cassetteOf([...openings, used]);
  expect(text).not.toMatch(/AFE0|Q0FGRT/);
  expect(text).toContain('AB{{session-200}} {{session-200}}');
});

test('a text that was harmless is masked once it is known as a secret', () => {
  const text = cassetteOf([
    reading('a', 'cAnary-late-1'),
    setting('smtpPass', 'cAnary-late-1'),
    reading('a', 'cAnary-late-1'),
  ]);
  expect(text).not.toContain('cAnary');
});

test('the words key=value are no credential, and another value of that key is', () => {
  expect(cassetteOf([reading('form', 'each line is key=value')])).toContain('key=value');
  expect(cassetteOf([reading('form', 'each line is key=cAnary-77')])).not.toContain('cAnary');
});

const PLACES = {
  'an unknown header': (secret) => setting('a', 'b', { 'x-api-key': encodeURIComponent(secret) }),
  'a name that ends in Pass': (secret) => setting('smtpPass', secret),
  'a name that ends in Pw': (secret) => setting('ldapBindPw', secret),
  'a URL': (secret) => setting('feed', `https://user:${encodeURIComponent(secret)}@host.invalid/a`),
  'a query': (secret) => ({
    request: request(`GET /site?access_token=${encodeURIComponent(secret)}`),
    response: response(404),
  }),
  'a line of a long value': (secret) =>
    setting('mail', `mail.smtp.host=localhost\nmail.smtp.password=${secret}\nmail.debug=false`),
  JSON: (secret) => setting('client', JSON.stringify({ id: 'shop', clientSecret: secret })),
  'a JDBC URL': (secret) => setting('source', `jdbc:mysql://db/shop?user=shop&password=${encodeURIComponent(secret)}`),
};
const refused = (line, body) => ({ request: request(line, body), response: response(400) });
const MAIL = 'PUT /platform/property/mailPassword';
Object.assign(PLACES, {
  'a property without its name': (secret) => refused(MAIL, property('', secret).replace(' name=""', '')),
  'a property under another name': (secret) => refused(`${MAIL}/`, property('title', secret)),
  'a body of another form': (secret) => refused(MAIL, `<setting><text>${escapeXml(secret)}</text></setting>`),
  'a bare body': (secret) => refused(MAIL, secret),
  'a property in JSON': (secret) => refused(MAIL, JSON.stringify({ value: secret })),
  'a subject in JSON': (secret) => refused('POST /subject', JSON.stringify({ name: 'jane', digest: secret })),
});

test('no secret survives in any syntax, however deep it is quoted', () => {
  const check = (value, isBody) => {
    const text = cassetteOf([
      isBody && !value.startsWith('<') ? refused('POST /site', value) : setting('config', value),
    ]);
    expect(text).not.toContain('cAnary');
    expect(text.includes('plain-host')).toBe(value.includes('plain-host'));
  };
  fc.assert(fc.property(textsWithSecret, fc.boolean(), check), {
    seed: 1,
    numRuns: 3000,
  });
});

test('a sentence that starts with a word for a secret stays as it is', () => {
  for (const text of ['Password for the mail server', 'Password reset', 'Enter a password: twice, please'])
    expect(cassetteOf([reading('hint', text)])).toContain(text);
});

const ECHOES = [
  (secret) => secret,
  encodeURIComponent,
  (secret) => [...Buffer.from(secret)].map((byte) => `%${byte.toString(16)}`).join(''),
  (secret) => new URLSearchParams({ a: secret }).toString(),
  (secret) => JSON.stringify(secret),
  (secret) => Buffer.from(secret).toString('base64'),
];
const secrets = fc
  .string({ unit: fc.constantFrom(...'aZ7&<>/!+=:é'), maxLength: 12 })
  .map((rest) => `cAnary9${rest}cAnary9`);

test.each(Object.entries(PLACES))('no secret survives in %s, nor where a server echoes it', (_, place) => {
  const check = (secret, echo, isEarlier) => {
    const echoed = {
      request: request('GET /group/a'),
      response: response(200, group('a', escapeXml(`see ${echo(secret)} there`))),
    };
    const text = cassetteOf(isEarlier ? [echoed, place(secret)] : [place(secret), echoed]);
    expect(text).not.toMatch(/cAnary|%63%41|Y0FuYXJ5/);
    expect(readCassette('traffic', text)).toHaveLength(2);
  };
  fc.assert(fc.property(secrets, fc.constantFrom(...ECHOES), fc.boolean(), check), { seed: 1, numRuns: 60 });
});

test.each(['a%2Fb%21%26%3Cc-canary', 'a%2fb!%26%3cc%2Dcanary', 'a%252Fb%2521%2526%253Cc-canary'])(
  'the shared secret is masked as %s',
  (echo) => {
    expect(
      cassetteOf([{ request: request('GET /'), response: response(200, '', { location: `/login?next=${echo}` }) }]),
    ).toContain('/login?next={{secret}}');
  },
);

test('a user adds names, and exempts one', () => {
  const text = cassetteOf([setting('shopLicence', 'first-value'), setting('tokenUrl', 'second-value')], {
    mask: ['*licence'],
    unmask: ['tokenUrl'],
  });
  expect([text.includes('first-value'), text.includes('second-value')]).toEqual([false, true]);
});

test('any traffic, masked and served, answers the client that made it', () => {
  const names = fc.constantFrom('pageSize', 'mailPassword', 'apiKey', 'title', 'password', 'feed');
  const values = fc.oneof(
    fc.constantFrom('30', 'true', 'property', 'platform', '/', 'pageSize', 'https://a:b@host/'),
    secrets,
    secrets.map((secret) => `a=1\npassword=${secret}`),
  );
  const folder = scratch();
  const check = (entries) => {
    const exchanges = [...entries.map((entry) => setting(...entry)), ...entries.map((entry) => reading(...entry))];
    saveTake(folder, {
      sort: 'traffic',
      origin: { release: '1.22.1' },
      cassettes: new Map([['traffic/client', cassetteOf(exchanges)]]),
      partial: false,
    });
    const stub = new Stub(folder, { secret: SHARED });
    for (const { request: sent, response: real } of exchanges) {
      const headers = { ...sent.headers, authorization: `Bearer ${SHARED}` };
      const answer = stub.answer({ ...sent, headers, path: `/appNGizer${sent.path}`, origin: ORIGIN });
      expect([answer.status, standard.schema.read(answer.body).root]).toEqual([
        real.status,
        standard.schema.read(real.body).root,
      ]);
    }
  };
  const traffic = fc.uniqueArray(fc.tuple(names, values), { selector: ([name]) => name, minLength: 1 });
  fc.assert(fc.property(traffic, check), { seed: 1, numRuns: 80 });
});

test('a bare secret of any length is masked whole', () => {
  expect(cassetteOf([setting('start', `run --mode=a password=${'x9'.repeat(3000)}END next`)])).toContain(
    'password={{credential-1}}',
  );
});

test.each([
  'a',
  'a=',
  'password=',
  '://a:',
  '<password>',
  '"key":',
  '%25',
  'Bearer ',
  'name=a value=',
  'password:[',
  'password:\n ',
  'password="""',
  '<name>password</name>',
  'mysql ',
  'a:',
  ', password: a',
  '\\"',
  ' ',
  '\\',
])('a value of %j again and again is masked, and stalls nothing', (piece) => {
  const value = piece.repeat(100_000 / piece.length);
  // The test's own timeout cannot interrupt a regular expression that backtracks, and a script's can.
  const cassette = runInNewContext(
    'mask()',
    { mask: () => cassetteOf([setting('long', `${value} password=canary-0815`)]) },
    { timeout: 20_000 },
  );
  expect(readCassette('traffic', cassette)).toHaveLength(1);
  expect(cassette).not.toContain('canary-0815');
});
