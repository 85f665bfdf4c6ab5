import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { rewriteConstants } from '../../src/server/build/class-file.js';
import { withoutApplicationsWords } from '../../src/server/log.js';
import { confineCaches } from '../../src/server/tomcat/privacy.js';
import { unzip } from '../../src/util/files/zip.js';
import { filesIn, scratch } from '../support/cli.js';

function classFile(constants) {
  const places = constants.reduce((sum, constant) => sum + (constant === 'long' ? 2 : 1), 1);
  const bytesOf = (constant) =>
    constant === 'long' ? [5, 1, 1, 1, 1, 1, 1, 1, 1] : [1, 0, constant.text.length, ...Buffer.from(constant.text)];
  return Buffer.from([
    0xca,
    0xfe,
    0xba,
    0xbe,
    0,
    0,
    0,
    52,
    0,
    places,
    ...constants.flatMap(bytesOf),
    ...Buffer.from('the rest: old'),
  ]);
}

test('only the texts of a constant pool are rewritten', () => {
  const constants = fc.array(
    fc.oneof(fc.constant('long'), fc.record({ text: fc.string({ unit: fc.constantFrom('old', 'x') }) })),
  );
  const rename = (text) => text.replaceAll('old', 'longer');
  const check = (pool) =>
    void expect(rewriteConstants(classFile(pool), rename)).toEqual(
      classFile(pool.map((each) => (each === 'long' ? each : { text: rename(each.text) }))),
    );
  fc.assert(fc.property(constants, check), { seed: 1 });
});

test('an archive whose names climb out of its folder is refused', async () => {
  const folder = scratch({ 'a.war': zipSync({ '../escaped': Buffer.from('x') }) });
  await expect(unzip(join(folder, 'a.war'), join(folder, 'out'))).rejects.toThrow('invalid relative path');
  expect(readdirSync(folder)).toEqual(['a.war']);
});

test('an archive unpacks exactly, and one that lies about a size is refused', async () => {
  const archive = Buffer.from(
    zipSync({ 'a/packed': Buffer.alloc(1e6, 'x'), stored: [Buffer.from('é'), { level: 0 }], empty: Buffer.alloc(0) }),
  );
  const out = scratch();
  await unzip(join(scratch({ 'a.war': archive }), 'a.war'), out);
  expect(filesIn(out)).toEqual({ 'a/packed': 'x'.repeat(1e6), stored: 'é', empty: '' });
  archive.writeUInt32LE(10, archive.indexOf('PK\x01\x02') + 24);
  await expect(unzip(join(scratch({ 'a.war': archive }), 'a.war'), out)).rejects.toThrow('not the size that it claims');
});

test.each([
  ['hazelcast-5.0.2.jar', '<join><auto-detection enabled="false"/><multicast enabled="false"/></join>'],
  ['hazelcast-4.0.1.jar', '<join><multicast enabled="false"/></join>'],
])('%s may join nothing and binds loopback', async (jar, joining) => {
  const root = scratch();
  const file = join(root, 'WEB-INF/conf/hazelcast.xml');
  mkdirSync(join(file, '..'), { recursive: true });
  writeFileSync(
    file,
    '<hazelcast xmlns="urn:h"><network><join><aws enabled="true"/></join><interfaces enabled="false"/></network></hazelcast>',
  );
  await confineCaches([file], [jar], 6000);
  expect(readFileSync(file, 'utf8').replace(/>\s+</g, '><')).toContain(
    `<network>${joining}<port port-count="4">6000</port><interfaces enabled="true"><interface>127.0.0.1</interface></interfaces></network>`,
  );
});

test("a copy's log keeps the platform's entries, and of an application's only exceptions and frames", () => {
  const log = [
    '2027-01-02 10:00:00,000 ERROR org.appng.core.service.InitializerService: shop does not load',
    'java.lang.ClassNotFoundException: net.sf.ehcache.Cache',
    '\tat org.appng.A.b(A.java:7)',
    'order 7 of Erika Mustermann',
    '2027-01-02 10:00:01,000 WARN  com.shop.Orders: Erika Mustermann has not paid',
    'java.lang.IllegalStateException: Erika Mustermann',
    'of Bonn',
    '\tat com.shop.Orders.pay(Orders.java:9)',
  ];
  expect(withoutApplicationsWords(log.join('\n')).split('\n')).toEqual([
    ...log.slice(0, 3),
    '2027-01-02 10:00:01,000 WARN  com.shop.Orders: …',
    'java.lang.IllegalStateException',
    log[7],
  ]);
});
