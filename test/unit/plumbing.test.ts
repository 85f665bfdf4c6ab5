import { homedir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, test, vi } from 'vitest';
import { applyConfig } from '../../src/cli/config.js';
import { summarised } from '../../src/mask/binary.js';
import { curlOf } from '../../src/results/findings/curl.js';
import { readResult } from '../../src/results/format/result.js';
import { readProperties } from '../../src/server/properties.js';
import { separateAppNgizer } from '../../src/upgrade/copy/program.js';
import { proxyFor } from '../../src/util/http/proxy-agent.js';
import { parseXml } from '../../src/util/xml/tree.js';
import { filesIn, ofVersion1, scratch } from '../support/cli.js';

const fileOf = (content) => join(scratch({ file: content }), 'file');
const post = (body, type) => ({
  method: 'POST',
  path: '/group',
  headers: { 'content-type': type },
  body: Buffer.from(body),
});

function reportsIn(config) {
  const command = new Command().option('--config <file>').option('--reports <folder>');
  applyConfig(command.setOptionValue('config', fileOf(config)), {});
  return command.opts().reports;
}

test('a config names the cause of a broken path or of broken JSON, and knows the home folder', () => {
  expect(reportsIn('{ "reports": "~/out" }')).toBe(join(homedir(), 'out'));
  expect(() => reportsIn(String.raw`{ "reports": "target\new" }`)).toThrow('takes a backslash for an escape');
  expect(() => reportsIn('{\n  "reports": "a",\n  "base": one\n}')).toThrow('in line 3');
});

test('properties are read as Latin-1, as Java reads them', () => {
  expect(readProperties(fileOf(Buffer.from('a=\xe4\x80', 'latin1'))).get('a')).toBe('\xe4\x80');
  expect(readProperties(fileOf('a=ä')).get('a')).toBe('Ã¤');
  expect(() => readProperties(fileOf(Buffer.from('a=b', 'utf16le')))).toThrow('another encoding');
});

test("a proxy's user may have a Windows domain", () => {
  vi.stubEnv('https_proxy', String.raw`http://DOM\u:pw@proxy.example.test:3128`);
  const { host, username } = proxyFor(new URL('https://cms.example.test'));
  vi.unstubAllEnvs();
  expect([host, decodeURIComponent(username)]).toEqual(['proxy.example.test:3128', String.raw`DOM\u`]);
});

test('a large text stands neither in a stored form nor in a curl line', () => {
  const text = 'a'.repeat(1e6);
  const form = `--b\r\ncontent-disposition: form-data; name="file"\r\n\r\n${text}\r\n--b--\r\n`;
  expect(summarised(post(form, 'multipart/form-data; boundary=b')).body.toString()).toContain(
    '{{binary of 1000000 bytes',
  );
  const line = curlOf({ requests: [post(text, 'text/plain')], removals: [], strangers: new Set() });
  expect([line.length < 300, line.includes('APPNG_BODY_FILE')]).toEqual([true, true]);
});

test.each(['constructor', '__proto__', 'toString', 'prototype'])('%s is a name in XML like any other', (name) => {
  const { children } = parseXml(
    Buffer.from(`<a><${name} ${name}=" 007 "> 1.10 <!-- b --><?c d="?>&amp;lt;</${name}></a>`),
  );
  expect(children.map((each) => [each.name, Object.entries(each.attributes), each.text])).toEqual([
    [name, [[name, ' 007 ']], ' 1.10 &lt;'],
  ]);
});

test('a report with the first check of replays opens', () => {
  const report = filesIn(ofVersion1('reports'))['verify.json'].replace(/"check": "[\w-]+"/, '"check": "replay-miss"');
  expect(readResult(fileOf(report)).findings[0].check).toBe('scenario-error');
});

test('an appNGizer that is deployed beside the platform is found', () => {
  const tomcat = scratch({ 'ROOT/a': '', 'appNGizer/a': '' });
  expect(separateAppNgizer(join(tomcat, 'ROOT'))).toEqual([{ fate: 'stale', name: 'webapps/appNGizer' }]);
});
