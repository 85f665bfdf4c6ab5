import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Masker } from '../../src/mask/masker.js';
import { normalizedErrorText } from '../../src/util/http/error-page.js';
import { escapeXml } from '../../src/util/xml/tree.js';
import { NS } from '../support/listen.js';
import { group, request, response, standard } from '../support/steps.js';

const GET = request('GET /group');

function maskerWith(secret) {
  const masker = new Masker();
  masker.addSharedSecret(secret);
  return masker;
}

test('a secret is gone from text, attributes and headers, and the body stays valid', () => {
  const secrets = fc
    .string({ unit: fc.constantFrom(...'abcXYZ09&<>"\'/ %é日'), minLength: 8 })
    .map((text) => `k9${text}k`);
  const check = (secret) => {
    const escaped = escapeXml(secret);
    const answer = response(200, group(escaped, `a ${escaped} b`, 'x'), { 'x-a': encodeURIComponent(secret) });
    const masked = maskerWith(secret).maskResponse(answer, GET);
    expect(masked.body.toString()).toBe(group('{{secret}}', 'a {{secret}} b', 'x'));
    expect(masked.headers['x-a']).toBe('{{secret}}');
    expect(standard.schema.read(masked.body).violations).toEqual([]);
  };
  fc.assert(fc.property(secrets, check), { seed: 1 });
});

test('what holds no secret keeps its bytes', () => {
  const check = (bytes) =>
    void expect(maskerWith('canary-4711').maskResponse(response(200, Buffer.from(bytes)), GET).body).toEqual(
      Buffer.from(bytes),
    );
  const markup = fc
    .string({ unit: fc.constantFrom('<', '>', '</', '/>', 'a', ' b="', '"', "'", '<![CDATA[', ']]>', 'é') })
    .map((text) => Buffer.from(text));
  fc.assert(fc.property(fc.oneof(fc.uint8Array(), markup), check), { seed: 1, numRuns: 1000 });
});

test.each(['appngizer', 'description', 'group'])('the secret "%s" leaves the markup alone', (secret) => {
  expect(
    maskerWith(secret)
      .maskResponse(response(200, group('a', 'text', 'x')), GET)
      .body.toString(),
  ).toBe(group('a', 'text', 'x'));
});

test.each([
  ['a prefix', Buffer.from('<a:subject xmlns:a="n"><a:digest>canary-0815</a:digest></a:subject>'), 'utf8'],
  ['CDATA', Buffer.from('<subject><digest><![CDATA[canary-0815]]></digest></subject>'), 'utf8'],
  ['malformed XML', Buffer.from('<subject name="a"b"><digest>canary-0815</digest>'), 'utf8'],
  ['UTF-16', Buffer.from('\ufeff<subject><digest>canary-0815</digest></subject>', 'utf16le'), 'utf16le'],
  ['a password property', Buffer.from('<property name="smtpPassword"><value>canary-0815</value></property>'), 'utf8'],
])('a secret is found by its place despite %s', (_, body, encoding) => {
  const masked = new Masker().maskResponse(response(200, body), GET).body.toString(encoding);
  expect(masked).toContain('>{{server-password-1}}<');
  expect(masked).not.toContain('canary');
});

test('a masked value that is sent back reaches the server as it was', () => {
  const masker = new Masker();
  const real = `<database ${NS}><url>jdbc:x://db/a?b=1&amp;c=2</url></database>`;
  const sent = request('PUT /platform/database', masker.maskResponse(response(200, real), GET).body);
  expect(masker.maskRequest(sent).body.toString()).toContain('{{server-jdbc-url-1}}');
  expect(masker.reveal(sent).body.toString()).toBe(real);
});

test.each([
  [response(405, '', { allow: 'GET, DELETE' }), response(405, '', { allow: 'DELETE, GET' })],
  [
    response(500, '<html><pre>java.io.EOFException\n'),
    response(500, '<html><pre>java.net.SocketException: Broken pipe\n'),
  ],
  [response(500, '<html>FK_1 table: SITES value: 28,85'), response(500, '<html>FK_1 table: SITES value: 32,86')],
  [
    response(500, '<html>Cannot delete application with ID 24: a'),
    response(500, '<html>Cannot delete application with ID 26: a'),
  ],
])('%#: what differs between two runs of one server is made equal', (one, other) => {
  expect(new Masker().maskResponse(one, GET)).toEqual(new Masker().maskResponse(other, GET));
});

test("an error page keeps its exceptions and appNG's first frames, and nothing that varies", () => {
  const page = (id) =>
    `<pre>a.Failure: Site@${id}f0c after ${id}ms\n\tjdk.Accessor${id}.invoke(Unknown Source)\n\torg.appng.A$$EnhancerBySpringCGLIB$$${id}.b(&lt;generated&gt;)\n\torg.appng.A.b(A.java:7)\n</pre>`;
  expect(normalizedErrorText(page(123))).toBe('<pre>a.Failure: Site@0 after 0 ms\n\torg.appng.A.b(A.java:7)\n</pre>');
});

test('every part of an upload is masked but its archives, and it stays one whole', () => {
  const archive = 'PK\x03\x04\xff canary-4711';
  const upload = (secret) => {
    const parts = [archive, secret, archive].map(
      (content) => `--a-${secret}\r\nContent-Disposition: form-data; name="file"\r\n\r\n${content}\r\n`,
    );
    const body = Buffer.from(`${parts.join('')}--a-${secret}--\r\n`, 'latin1');
    return request('POST /repository/r/upload', body, { 'content-type': `multipart/form-data; boundary=a-${secret}` });
  };
  expect(maskerWith('canary-4711').maskRequest(upload('canary-4711'))).toEqual(upload('{{secret}}'));
});

test('a secret is found in a field of a form, and in a file beside the archive', () => {
  const part = (names, content) => `--b\r\nContent-Disposition: form-data; ${names}\r\n\r\n${content}\r\n`;
  const form = (field, setting) =>
    `${part('name="password"', field)}${part('name="more"; filename="a.properties"', `db.password=${setting}`)}--b--\r\n`;
  const mask = (body, headers) => new Masker().maskRequest(request('POST /subject', body, headers)).body;
  expect(mask(form('canary-1', 'canary-2'), { 'content-type': 'multipart/form-data; boundary=b' }).toString()).toBe(
    form('{{credential-1}}', '{{credential-2}}'),
  );
});
