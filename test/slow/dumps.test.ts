import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { clientFor, startLocalDatabase } from '../../src/server/database/local.js';
import { Reaper } from '../../src/server/reaper/reaper.js';
import { checkDump } from '../../src/upgrade/copy/dumps.js';
import { DumpLoader } from '../../src/upgrade/copy/load.js';
import { demandSpace } from '../../src/upgrade/copy/tree.js';
import { SILENT } from '../../src/util/progress.js';
import { scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

const checking = (content, kind, name = 'shop.sql') => {
  const folder = scratch({ [name]: content });
  return checkDump(join(folder, name), kind, join(folder, 'checked'), SILENT);
};
const MYSQL =
  '-- MySQL dump 10.13\n-- Host: db    Database: shop\nCREATE TABLE a (b text) COLLATE=utf8mb4_0900_ai_ci;\n';
const END = '-- Dump completed on 2020-01-01\n';

test.each([
  ['lacks its last comment', MYSQL, /cut off/],
  ['ends in a statement', "INSERT INTO a VALUES ('b", /cut off/],
  ['is a cut gzip', gzipSync(MYSQL + END).subarray(0, -12), /cut off/],
  ['is empty', '', /no SQL dump/],
  ['is in UTF-16', Buffer.from(`\ufeff${MYSQL}${END}`, 'utf16le'), /UTF-16/],
  ['is of PostgreSQL', '--\n-- PostgreSQL database dump\n--\n', /another kind/],
  ["is pg_dump's archive", 'PGDMP\0\0', /own format/],
  ['names an odd database', 'USE `a"b`;\nSELECT 1;\n', /which a copy cannot have/],
])('a dump that %s is refused', async (_, content, message) => {
  await expect(checking(content, 'mariadb')).rejects.toThrow(message);
});

test('a row of many megabytes keeps its bytes, whatever it holds', async () => {
  const row = Buffer.concat([
    Buffer.from("INSERT INTO a VALUES ('"),
    Buffer.alloc(3e6, 'utf8mb4_0900_ai_ci DEFINER=`a`@`b` \xe4', 'latin1'),
    Buffer.from("');\n"),
  ]);
  const { file, names } = await checking(
    gzipSync(Buffer.concat([Buffer.from(MYSQL), row, Buffer.from(END)])),
    'mariadb',
    'other.sql.gz',
  );
  const checked = readFileSync(file);
  expect([names, checked.includes(row), checked.includes('COLLATE=utf8mb4_unicode_520_ci')]).toEqual([
    ['shop'],
    true,
    true,
  ]);
});

test('a lack of disk space is named', () => {
  expect(() => demandSpace(scratch(), 2 ** 60)).toThrow(/The copy needs about .* free/);
});

describeWith(['PostgreSQL'], 'a dump for PostgreSQL', () => {
  const reaper = new Reaper();
  const outside = scratch();
  let admin;
  let loader;
  const tool = (name, { port, user, password }, ...args) =>
    execFileSync(clientFor('postgres').replace(/psql$/, name), ['-h127.0.0.1', `-p${port}`, `-U${user}`, ...args], {
      env: { PGPASSWORD: password },
      encoding: 'utf8',
    });
  async function load(content, name) {
    const dump = await checking(content, 'postgres', `${name}.sql`);
    await loader.addDatabases(dump.names);
    await loader.load(dump, SILENT);
  }

  beforeAll(async () => {
    admin = await startLocalDatabase('postgres', reaper);
    loader = new DumpLoader(admin, reaper.folder(), reaper);
    await loader.addAccount();
  });
  afterAll(() => reaper.close());

  test.each([[['--clean']], [['--create', '--inserts']]])(
    'from pg_dump %j is loaded with all its rows, and without its owners',
    async (flags) => {
      const [name, rows] = [`real${flags.length}`, "select b, convert_from(lo_get(c), 'UTF8') from a"];
      const filling =
        "create table a (b text, c oid); insert into a values (E'it''s\\nGRANT ALL ON a TO b;\\n\\\\connect x', lo_from_bytea(0, 'large'))";
      tool('psql', admin, '-c', `create database ${name}`);
      tool('psql', admin, name, '-c', filling);
      const [dump, before] = [tool('pg_dump', admin, ...flags, name), tool('psql', admin, name, '-c', rows)];
      tool('psql', admin, '-c', `drop database ${name}`);
      await expect(checking(dump.slice(0, dump.indexOf('GRANT ALL')), 'postgres')).rejects.toThrow(/cut off/);
      await load(dump, name);
      expect(tool('psql', loader.accountFor(name), name, '-c', rows)).toBe(before);
    },
  );

  test.each([
    ['shell', `\\! touch ${outside}/shell\nSELECT 1;`],
    ['inline', `SELECT 1 \\g ${outside}/inline\nSELECT 1;`],
    ['unrestricted', `\\unrestrict guess\n\\! touch ${outside}/unrestricted\nSELECT 1;`],
    ['program', "COPY (SELECT 1) TO PROGRAM 'true';"],
    ['reading', "SELECT pg_read_file('/etc/hostname');"],
  ])('cannot leave its server by %s', async (name, content) => {
    await expect(load(content, name)).rejects.toThrow(
      /could not be loaded: .*(restrict|permission denied|must be superuser)/,
    );
    expect(existsSync(join(outside, name))).toBe(false);
  });
});
