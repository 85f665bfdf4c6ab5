import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { diff, verify } from '../src/index.js';
import { saveSnapshot } from '../src/snapshots/snapshot.js';
import { ofVersion1, scratch, suite } from './support/cli.js';
import { afterLogin, listen, NS } from './support/listen.js';

describe('a baseline entry', () => {
  async function serverWith(values) {
    const { origin } = await listen(
      afterLogin(({ url }, response) => {
        const name = url.split('/').pop();
        const body = `<property ${NS} name="${name}" self="${origin}${url}"><value>${values[name]}</value></property>`;
        response.writeHead(200, { 'content-type': 'application/xml' }).end(body);
      }),
    );
    return origin;
  }
  const suites = suite(`scenario('settings', { access: 'read' }, async ({ api, expect }) => {
    for (const name of ['mailHost', 'devMode']) expect(await api.platform.properties.get(name)).toMatch({ value: 'right' });
  });`);

  /** The findings for `now` that a baseline of `then` does not accept. */
  async function newAfter(then, now) {
    const options = { suites, secret: 'canary-4711', baseline: join(scratch(), 'baseline.json') };
    expect((await verify(await serverWith(then), { ...options, updateBaseline: true })).passed).toBe(true);
    const { findings } = await verify(await serverWith(now), options);
    return findings
      .filter(({ known }) => !known)
      .map(({ exchange, received }) => `${exchange.request.path} ${received}`);
  }
  const wrong = (mailHost, devMode = 'right') => ({ mailHost, devMode });

  test.each([
    ['the same', wrong('a'), wrong('a'), []],
    ['another property', wrong('a'), wrong('a', 'a'), ['/platform/property/devMode "a"']],
    ['another value', wrong('a'), wrong('b'), ['/platform/property/mailHost "b"']],
    ['another moment', wrong('at 2026-01-02T03:04:05Z'), wrong('at 2026-02-03T04:05:06Z'), []],
    ['another random id', wrong(crypto.randomUUID()), wrong(crypto.randomUUID()), []],
  ])('meets %s', async (_, then, now, fresh) => {
    expect(await newAfter(then, now)).toEqual(fresh);
  });

  test('covers a lost value that the scenario makes up anew in each run', async () => {
    const { origin } = await listen(
      afterLogin(({ method }, response, body) =>
        response
          .writeHead(method === 'POST' ? 201 : 204, { 'content-type': 'application/xml' })
          .end(String(body).replace('</description>', '!$&')),
      ),
    );
    const random = suite(`scenario('a', async ({ api, given, expect }) => {
      expect(await api.groups.create(given.draft.group({ description: 'text ' + Math.random() }))).toHaveStatus(201);
    });`);
    const options = { suites: random, secret: 'canary-4711', write: true, baseline: join(scratch(), 'baseline.json') };
    const { findings } = await verify(origin, { ...options, updateBaseline: true });
    expect(findings.map(({ kind }) => kind)).toContain('not-kept');
    expect((await verify(origin, options)).reasons).toEqual([]);
  });
});

describe('an accepted change', () => {
  const accepting = (id) =>
    join(scratch({ 'a.json': JSON.stringify({ formatVersion: 1, accept: [{ id, reason: 'Planned' }] }) }), 'a.json');

  function snapshotWith(value) {
    const folder = scratch();
    saveSnapshot(folder, {
      origin: { release: '1.22.1' },
      resources: new Map([['/platform/property/a', { value }]]),
      unread: [],
    });
    return folder;
  }

  function trafficWith(description) {
    const folder = scratch({
      'recording.yaml': readFileSync(ofVersion1('traffic/recording.yaml')),
      'traffic/client.yaml': '',
    });
    const text = readFileSync(ofVersion1('traffic/traffic/client.yaml'), 'utf8');
    writeFileSync(
      join(folder, 'traffic/client.yaml'),
      text.replace(/(?<=status: 201[^$]*?<description>)[^<]*/, description),
    );
    return folder;
  }

  test.each([
    ['snapshots', (end) => snapshotWith('x'.repeat(150) + end)],
    ['exchanges', trafficWith],
  ])('of %s covers no other value, and an id without values fails until it is narrowed', async (_, sideWith) => {
    const [old, seen, other] = ['a', 'b', 'c'].map(sideWith);
    const [{ id }] = (await diff(old, seen)).changes;
    const passes = async (now, accept, more) => (await diff(old, now, { accept, ...more })).passed;
    expect([await passes(seen, accepting(id)), await passes(other, accepting(id))]).toEqual([true, false]);

    const loose = accepting(id.replace(/\..*/, ''));
    expect(await diff(old, seen, { accept: loose, allowUnchecked: true })).toMatchObject({
      passed: false,
      account: { unchecked: [{ remedy: expect.stringContaining('--narrow-accept') }] },
    });
    expect(await passes(seen, loose, { narrowAccept: true })).toBe(true);
    expect(JSON.parse(readFileSync(loose, 'utf8')).accept).toEqual([{ id, reason: 'Planned' }]);
    expect([await passes(seen, loose), await passes(other, loose)]).toEqual([true, false]);
  });
});
