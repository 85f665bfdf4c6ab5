import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readTextFile } from '../../src/util/files/read.js';
import { commandLine } from '../../src/util/shell.js';
import { expectRefusal, expectSuccess, filesIn, MAIN, run, scratch, shipped, suite } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { afterLogin, listen, NS } from '../support/listen.js';

const SECRET = 'sécret Ü 4711';
const READ = `scenario('a', { access: 'read' }, async ({ api, expect }) => { expect(await api.sites.get('ä')).toHaveStatus(404); });`;
const failing = () => listen(afterLogin((_, response) => response.writeHead(500).end(`Größe ${'x'.repeat(3000)}`)));

const utf16 = (text) => Buffer.from(text, 'utf16le');
const FORMS = {
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'as UTF-16 LE': (text) => utf16(`\ufeff${text}`),
  'as UTF-16 BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'as UTF-16 without a mark': utf16,
  'as Latin-1': (text) => Buffer.from(text, 'latin1'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with empty lines at the end': (text) => `${text}\n\n`,
};

describe.each(Object.entries(FORMS))('saved %s', (form, save) => {
  const isRefused = /Latin-1|without a mark/.test(form);

  test.runIf(isRefused)('a file is refused for its encoding', async () => {
    const cwd = scratch({
      'accept.json': save('{ "formatVersion": 1, "accept": [{ "id": "C-0", "reason": "Größe" }] }'),
    });
    expectRefusal(await run(['diff', '1.22.1', '1.22.1', '--accept', 'accept.json'], { cwd }), 2, /another encoding/);
  });

  test.skipIf(isRefused)(
    'a config, secret, baseline and recording work alike, below a folder with spaces and accents',
    async () => {
      const { origin, requests } = await failing();
      const cwd = join(scratch(), 'Mes données & co');
      mkdirSync(cwd);
      const resave = (name) => writeFileSync(join(cwd, name), save(readFileSync(join(cwd, name), 'utf8')));
      const config = { suites: suite(READ), secretFile: 'clé.txt', baseline: 'é b.json' };
      writeFileSync(join(cwd, 'appng-contract.config.json'), save(JSON.stringify(config, null, 2)));
      writeFileSync(join(cwd, 'clé.txt'), save(`${SECRET}\n`));
      const live = await run(['record', origin, '--out', 'à moi', '--update-baseline'], { cwd });
      expectSuccess(live);
      expect(requests[1].body.toString()).toBe(SECRET);

      for (const name of ['é b.json', 'à moi/recording.yaml', 'à moi/own/a.yaml']) resave(name);
      const replayed = await run(['verify', 'à moi'], { cwd });
      expectSuccess(replayed);
      expect(replayed.report.findings).toMatchObject([{ known: true, exchange: live.report.findings[0].exchange }]);
    },
  );

  test('XML is valid, or is told that it must name its encoding', async () => {
    const cwd = scratch({ 'ä b.xml': save(`<group ${NS} name="Grüße">\n</group>\n`) });
    const { stdout } = await run(['validate', 'ä b.xml', '--release', '1.22.1'], { cwd });
    expect(stdout).toMatch(isRefused ? /^✗ ä b.xml:1: .*(not UTF-8|saved as UTF-16).*XML declaration/ : /^✓ ä b.xml/);
  });
});

test('a file that mixes UTF-8 and Latin-1 is refused', () => {
  const folder = scratch({ mixed: Buffer.concat([Buffer.from('é '), Buffer.from('é', 'latin1')]) });
  expect(() => readTextFile(join(folder, 'mixed'), 'file')).toThrow('another encoding');
});

test('a recording whose names climb out of its folder is refused', async () => {
  const manifest = readFileSync(join(shipped('1.22.1'), 'recording.yaml'), 'utf8').replace('  - ', '  - ../');
  expectRefusal(await run(['verify', scratch({ 'recording.yaml': manifest })]), 2, /is no scenario id/);
});

test('a printed command is quoted for the shell of its system', () => {
  const words = ['verify', 'jvm:C:\\My builds\\a.war', '--suites', 'C:\\a b\\', '--grep', 'a/b'];
  expect(commandLine(words, 'win32')).toBe('verify "jvm:C:\\My builds\\a.war" --suites "C:\\a b\\\\" --grep a/b');
  expect(commandLine(words, 'linux')).toBe("verify 'jvm:C:\\My builds\\a.war' --suites 'C:\\a b\\' --grep a/b");
});

describeWith(['Linux'], 'a disk that fills up', () => {
  // A limit on the size of files cuts a write short as a full disk does.
  const command = ['prlimit', '--fsize=1000000', process.execPath, MAIN];
  const env = { APPNG_SHARED_SECRET: SECRET };

  test('leaves the old baseline whole', async () => {
    const old = JSON.stringify({
      formatVersion: 1,
      findings: [{ id: 'F-0', scenarios: ['a/b'], reason: 'x'.repeat(2e6) }],
    });
    const cwd = scratch({ 'b.json': old });
    const flags = ['--suites', suite(READ), '--baseline', 'b.json', '--update-baseline'];
    expectRefusal(
      await run(['verify', (await failing()).origin, ...flags], { cwd, env, command }),
      2,
      /Cannot write b.json: EFBIG/,
    );
    expect([readdirSync(cwd), readFileSync(join(cwd, 'b.json'), 'utf8')]).toEqual([['b.json'], old]);
  });

  test('leaves the old recording whole', async () => {
    const { origin } = await listen(afterLogin((_, response) => response.writeHead(404).end('x'.repeat(2e6))));
    const [cwd, suites] = [scratch(), suite(READ)];
    expectSuccess(
      await run(
        [
          'record',
          (await failing()).origin,
          '--suites',
          suites,
          '--out',
          'out',
          '--baseline',
          'b',
          '--update-baseline',
        ],
        { cwd, env },
      ),
    );
    const old = filesIn(join(cwd, 'out'));
    expectRefusal(await run(['record', origin, '--suites', suites, '--out', 'out'], { cwd, env, command }), 2, /EFBIG/);
    expect([readdirSync(cwd), filesIn(join(cwd, 'out'))]).toEqual([['b', 'out', 'reports'], old]);
  });
});
