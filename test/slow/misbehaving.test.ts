import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { expectRefusal, run, suite } from '../support/cli.js';
import { afterLogin, listen, NS } from '../support/listen.js';

const env = { APPNG_SHARED_SECRET: 'canary-4711', APPNG_BASIC_AUTH: 'user:canary-password' };
const XML = { 'content-type': 'application/xml' };
const LIST = suite(
  `scenario('a', { access: 'read' }, async ({ api, expect }) => { expect(await api.groups.list()).toHaveStatus(200); });`,
);

async function recordFrom(handle, ...flags) {
  const { origin } = await listen(afterLogin(handle));
  return run(['record', origin, '--suites', LIST, '--out', 'out', ...flags], { env });
}

function drip(_, response) {
  const timer = setInterval(() => response.write(' '), 50);
  response.on('close', () => clearInterval(timer));
}

function flood(_, response) {
  const more = () => response.write(Buffer.alloc(2 ** 20, ' '), (error) => error || more());
  more();
}

const sending =
  (body, headers = XML, status = 200) =>
  (_, response) =>
    response.writeHead(status, headers).end(body);
const bomb = Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(10 * 2 ** 20))));

test.each([
  ['stalls', () => {}, /more than 2 s\n.*--timeout/, '--timeout', '2'],
  ['drips', drip, /more than 2 s/, '--timeout', '2'],
  ['resets in a body', (_, response) => response.write('<a', () => response.socket.resetAndDestroy()), /RESET|closed/],
  [
    'sends less than it announced',
    (_, response) => response.writeHead(200, { 'content-length': 99 }).write('a', () => response.destroy()),
    /closed/,
  ],
  ['never ends a body', flood, /larger than 67108864 bytes/],
  ['sends 10 GB of gzip', sending(bomb, { 'content-encoding': 'gzip' }), /unpacks to more than/],
  ['sends broken gzip', sending('text', { 'content-encoding': 'gzip' }), /gzip body is broken/],
  ['sends two million tags', sending('<a>'.repeat(2e6)), /more than 1500000 tags/],
  ['sends huge headers', sending('', { 'x-a': 'a'.repeat(1e6) }), /headers are larger than the limit of 16 KiB/],
  ['speaks no HTTP', (_, response) => response.socket.end('SSH-2.0\r\n'), /HTTP\/1.1 protocol/],
])('a server that %s ends the run with one message', async (_, handle, message, ...flags) => {
  expectRefusal(await recordFrom(handle, ...flags), 3, message);
});

const laughs = [...'bcdefghij'].map((name, at) => `<!ENTITY ${name} "${`&${'abcdefghi'[at]};`.repeat(10)}">`).join('');
const inList = (entries) => `<groups ${NS}>${entries}</groups>`;

test.each([
  ['entities that multiply', `<!DOCTYPE a [<!ENTITY a "ha">${laughs}]><a>&j;</a>`, 'DOCTYPE'],
  ['an external entity', '<!DOCTYPE a [<!ENTITY e SYSTEM "file:secret.txt">]><a>&e;</a>', 'DOCTYPE'],
  ['a DOCTYPE in UTF-16', Buffer.from('\ufeff<!DOCTYPE a []><a/>', 'utf16le'), 'DOCTYPE'],
  ['200,000 levels', '<a>'.repeat(2e5) + '</a>'.repeat(2e5), 'the limit of 256 levels'],
  ['100,000 entries', inList('<group/>'.repeat(1e5)), 'more than 50000 children'],
  ['a reference to no character', inList('<digest>&#99999999;</digest>'), 'ntity'],
  ['CDATA that never ends', `<digest>${'<![CDATA['.repeat(2e5)}`, 'Premature end'],
  ['a tag of 20 MB', `<a ${'b '.repeat(1e7)}`, 'attribute'],
  ['attributes that never close', `<a ${'b="c\' '.repeat(3e5)}`, 'attribute'],
])('an answer with %s is not well-formed', async (_, body, reason) => {
  const { code, report } = await recordFrom(sending(body));
  expect(report.findings).toMatchObject([{ check: 'well-formed', received: expect.stringContaining(reason) }]);
  expect(code).toBe(1);
});

test('a fault in each of 5,000 entries hides no other', async () => {
  const { report } = await recordFrom(sending(inList(`${'<group/>'.repeat(5000)}<group name="a"><colour/></group>`)));
  expect(report.findings.flatMap(({ check, message }) => (check === 'schema-valid' ? [message] : []))).toEqual([
    expect.stringContaining("'name' is required"),
    expect.stringContaining('/groups/group/colour'),
  ]);
});

test.each([`<pre>\t${'('.repeat(1e6)}`, `<pre>a\n\torg.appng.${'a'.repeat(1e6)}`, `${'1'.repeat(1e6)} s`])(
  '%#: an error page that is made to slow down patterns is a server error',
  async (page) => {
    const { report } = await recordFrom(
      sending(`<html><title>HTTP Status 500</title>${page}`, { 'content-type': 'text/html' }, 500),
    );
    expect(report.findings).toMatchObject([{ check: 'no-server-error' }]);
  },
);

test('nothing is sent where a link or a redirect points', async () => {
  const other = await listen((_, response) => response.end());
  const away = `${other.origin}/appNGizer`;
  const checksOf = async (handle) => (await recordFrom(handle)).report.findings.map(({ check }) => check);
  expect(await checksOf(sending(`<groups ${NS} self="${away}/group"/>`))).toEqual(['links']);
  expect(await checksOf(sending('', { location: `${away}/group` }, 307))).toEqual(['expected-status']);
  const atHome = await listen(sending('', { location: `${away}/` }, 307));
  expectRefusal(await run(['verify', atHome.origin], { env }), 3, /answered 307 with a redirect to/);
  expect(other.requests).toEqual([]);
});

test('a home with a DOCTYPE is refused for that reason', async () => {
  const { origin } = await listen(sending(`<!DOCTYPE home []><home ${NS} version="1.22.1"/>`));
  expectRefusal(await run(['verify', origin], { env }), 3, /a DOCTYPE is not allowed/);
});
