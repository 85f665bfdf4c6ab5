import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCassette } from '../../src/recordings/cassette.js';
import { readRecording } from '../../src/recordings/recording.js';
import { Replayer } from '../../src/recordings/replayer.js';
import { saveTake } from '../../src/recordings/save.js';
import { formatCassette } from '../../src/recordings/writer.js';
import { checkFolder } from '../../src/store/folder.js';
import { filesIn, scratch } from '../support/cli.js';
import { group, request, response } from '../support/steps.js';

const file = join(scratch(), 'cassette.yaml');
const exchange = (request, response) => ({ request, response });

function reread(text) {
  writeFileSync(file, text);
  return readCassette(file);
}

describe('the format', () => {
  test('any bytes come back exactly, also after a checkout with CRLF', () => {
    const markup = fc.string({
      unit: fc.constantFrom(
        '<a>',
        '</a>',
        '<b/>',
        '<',
        '>',
        '\n',
        '\r',
        ' ',
        '\t',
        '<![CDATA[',
        ']]>',
        'é',
        '\ufeff',
        '\u0085',
        '#',
        ': ',
      ),
    });
    const bodies = fc
      .oneof(fc.uint8Array({ maxLength: 600 }), markup, fc.string({ unit: 'binary' }))
      .map((body) => Buffer.from(body));
    const check = (sent, received) => {
      const cookies = { 'set-cookie': ['a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b=2'], 'x-number': '007' };
      const one = exchange(request('POST /a?b=%20', sent), response(200, received, cookies));
      const text = formatCassette('a title', [one, one]);
      expect(reread(text)).toEqual([one, one]);
      expect(reread(text.replaceAll('\n', '\r\n'))).toEqual([one, one]);
    };
    fc.assert(fc.property(bodies, bodies, check), { seed: 1, numRuns: 500 });
  });

  test('XML has a line for each element', () => {
    const text = formatCassette('a title', [
      exchange(request('GET /'), response(200, '<a><b>x</b><c></c><d><e/></d></a>')),
    ]);
    expect(text).toContain(
      ['xml: |-', '<a>', ' <b>x</b>', ' <c></c>', ' <d>', '  <e/>', ' </d>', '</a>'].join('\n        '),
    );
  });

  test('a file that is cut anywhere is refused', () => {
    const text = formatCassette('a title', [exchange(request('GET /'), response(200, group('a')))]);
    for (let length = 0; length < text.length - 1; length++)
      expect(() => reread(text.slice(0, length))).toThrow('cut short');
  });
});

describe('the replayer', () => {
  const recorded = [
    exchange(request('GET /group/a'), response(404)),
    exchange(request('POST /group', group('a')), response(201)),
    exchange(request('GET /group/a'), response(200)),
  ];

  test('answers equal requests in their order', async () => {
    const replayer = new Replayer(recorded);
    for (const { request, response } of recorded) expect(await replayer.send(request)).toBe(response);
    expect(() => replayer.finish()).not.toThrow();
  });

  test('shows the nearest entry of a miss, and puts the miss before leftovers', async () => {
    const replayer = new Replayer(recorded);
    await replayer.send(recorded[0].request);
    const difference = /Nearest is step 2:\nrecorded +<description>text.*\nasked +<description>other/;
    await expect(replayer.send(request('POST /group', group('a', 'other')))).rejects.toThrow(difference);
    expect(() => replayer.finish()).toThrow(difference);
  });

  test('refuses a request out of order', async () => {
    await expect(new Replayer(recorded).send(recorded[1].request)).rejects.toThrow('It was recorded as step 2');
  });

  test('names entries that were not asked for', async () => {
    const replayer = new Replayer(recorded);
    await replayer.send(recorded[0].request);
    expect(() => replayer.finish()).toThrow('step 2, POST /group\nstep 3, GET /group/a');
  });

  test('matches an upload whatever its boundary, but not another file', async () => {
    const upload = (boundary, content) =>
      request('POST /repository/r/upload', `--${boundary}\r\n\r\n${content}\r\n--${boundary}--\r\n`, {
        'content-type': `multipart/form-data; boundary=${boundary}`,
      });
    const replayer = () => new Replayer([exchange(upload('aaa', 'aaa'), response(200))]);
    expect((await replayer().send(upload('bbb', 'aaa'))).status).toBe(200);
    await expect(replayer().send(upload('bbb', 'aab'))).rejects.toThrow('not in the cassette');
  });
});

describe('saving', () => {
  const take = (ids, more = {}) => ({
    sort: 'scenarios',
    isRetired: () => true,
    origin: { release: '1.22.1' },
    cassettes: new Map(ids.map((id) => [id, id])),
    partial: false,
    ...more,
  });

  test("replaces a take, and keeps other takes and the user's files", () => {
    const folder = join(scratch(), 'recording');
    saveTake(folder, take(['a/one', 'b/two']));
    saveTake(folder, take(['c/three'], { origin: { release: '1.22.1', database: 'mariadb' } }));
    writeFileSync(join(folder, 'NOTES.md'), 'mine');
    saveTake(folder, take(['a/four']));
    saveTake(folder, take(['a/five'], { partial: true }));
    expect(readRecording(folder).map(({ scenarios }) => scenarios)).toEqual([['a/five', 'a/four'], ['c/three']]);
    expect(readdirSync(folder)).toEqual(['NOTES.md', 'a', 'on-mariadb', 'recording.yaml']);
  });

  test('a failure leaves the old recording and nothing else', () => {
    const parent = scratch();
    saveTake(join(parent, 'recording'), take(['a/one']));
    const before = filesIn(parent);
    expect(() =>
      saveTake(join(parent, 'recording'), take(['a/two'], { partial: true, origin: { release: '1.21.0' } })),
    ).toThrow('another server');
    expect(() => saveTake(join(parent, 'recording'), take([`a/${'x'.repeat(300)}`]))).toThrow('ENAMETOOLONG');
    expect(filesIn(parent)).toEqual(before);
  });

  test('a kill between the two renames is undone', () => {
    const parent = scratch();
    saveTake(join(parent, 'recording'), take(['a/one']));
    renameSync(join(parent, 'recording'), join(parent, '.recording.old'));
    checkFolder(join(parent, 'recording'), { sort: 'scenarios' });
    expect(readRecording(join(parent, 'recording'))[0].scenarios).toEqual(['a/one']);
  });

  test('a folder with other things in it is refused', () => {
    const folder = scratch();
    mkdirSync(join(folder, 'src'));
    expect(() => checkFolder(folder, { sort: 'scenarios' })).toThrow('is no recording');
  });
});
