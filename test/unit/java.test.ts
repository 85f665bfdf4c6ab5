import { chmodSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { tomcatArguments } from '../../src/server/java/arguments.js';
import { findJava } from '../../src/server/java/find.js';
import { javaRangeOf } from '../../src/server/java/fit.js';
import { installedJavas } from '../../src/server/java/places.js';
import { reasonInLog } from '../../src/server/log.js';
import { scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

afterEach(() => vi.unstubAllEnvs());

/** A program that answers as that Java does. With `home` it is a shim for the Java there. */
function javaOf(version, home) {
  const folder = scratch({ 'bin/java': '' });
  writeFileSync(
    join(folder, 'bin/java'),
    `#!/bin/sh\necho '    java.home = ${home ?? folder}\nopenjdk version "${version}"' >&2\n`,
  );
  chmodSync(join(folder, 'bin/java'), 0o755);
  return folder;
}

function machineWith({ home = '', path = [], installed = [] }) {
  const collection = scratch();
  for (const [place, folder] of installed.entries()) symlinkSync(folder, join(collection, `jdk-${place}`));
  const PATH = path.map((folder) => join(folder, 'bin')).join(delimiter);
  for (const [name, value] of Object.entries({ JAVA_HOME: home, PATH, APPNG_JAVA: '', APPNG_JAVA_FOLDERS: collection }))
    vi.stubEnv(name, value);
}

describeWith(['Linux'], 'the search for Java', () => {
  test('takes JAVA_HOME if it fits the WAR, and else what is on PATH', () => {
    machineWith({ home: javaOf('1.8.0_412'), path: [javaOf('17.0.2')] });
    expect([findJava().version, findJava(javaRangeOf(11)).version]).toEqual([8, 17]);
  });

  test('passes over Java 25 for one that is installed', () => {
    machineWith({ home: javaOf('25'), installed: [javaOf('11.0.1'), javaOf('21')] });
    expect(findJava().version).toBe(21);
  });

  test('names those that it found if none fits', () => {
    const home = javaOf('25');
    machineWith({ home });
    expect(() => findJava()).toThrow(`needs Java 8 to 23, and only these were found: Java 25 (${home}/bin/java)`);
  });

  test("gives the binary behind a version manager's shim", () => {
    const real = javaOf('17.0.2');
    machineWith({ path: [javaOf('17.0.2', real)] });
    expect(findJava().command).toBe(join(real, 'bin/java'));
  });
});

test.each([
  ['win32', 'C:\\Users\\me', 'C:\\Program Files\\Eclipse Adoptium\\jdk\\bin\\java.exe'],
  ['darwin', '/Users/me', '/Library/Java/JavaVirtualMachines/jdk/Contents/Home/bin/java'],
  ['linux', '/home/me', '/home/me/.sdkman/candidates/java/jdk/bin/java'],
])('on %s the usual places are searched', (platform, home, binary) => {
  expect(installedJavas({ platform, home, env: {}, list: () => ['jdk'] })).toContain(binary);
});

test('Java 8 gets no flag that only later ones know', () => {
  const opensOn = (java) =>
    tomcatArguments({ home: '/a', pathDelimiter: ':', java, extra: [] }).filter((flag) => flag.startsWith('--')).length;
  expect([opensOn(8), opensOn(11) > 0]).toEqual([0, true]);
});

test('a server that dies is explained by the exception that ended it, not by an earlier one', () => {
  const log = [
    '2020-01-01 ERROR harmless',
    'java.io.IOException: harmless',
    '01-Jan-2020 SEVERE Exception sending context initialized event to listener',
    'a.WrapperException: outer',
    '\tat a.B.c(B.java:1)',
    'Caused by: java.lang.NoSuchFieldException: acc',
    '2020-01-01 ERROR later',
    'Caused by: a.OtherException: a consequence',
  ];
  expect(reasonInLog(log.join('\n'))).toBe('java.lang.NoSuchFieldException: acc');
});
