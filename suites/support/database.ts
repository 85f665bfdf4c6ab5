import type { Database, Expect, Reply } from 'appng-contract';

/** Answers show a placeholder for it. */
export const JDBC_URL = /^\{\{server-jdbc-url-\d+\}\}$/;

/** A working connection to the platform's database, with every migration applied. */
export function expectRootDatabase(expect: Expect, reply: Reply<Database>, hasManaged: boolean): void {
  const managed = hasManaged ? /^(true|false)$/ : undefined;
  expect(reply)
    .toHaveStatus(200)
    .toMatch({
      ok: true,
      type: /^[A-Z]+$/,
      user: /./,
      driver: /Driver$/,
      dbVersion: /\d/,
      url: JDBC_URL,
      password: /^\{\{server-hash-\d+\}\}$/,
      managed,
    });
  expectMigrated(expect, reply.data);
}

function expectMigrated(expect: Expect, { versions = [] }: Database): void {
  const numbers = versions.map(({ version = '' }) => version);
  const newestFirst = numbers.toSorted((left, right) => right.localeCompare(left, 'en', { numeric: true }));
  expect(numbers.join(), 'the order of the migrations').toMatch(newestFirst.join());
  expect(versions.length > 0, 'that migrations are listed').toMatch(true);
  for (const migration of versions) {
    expect(migration, 'a migration').toMatch({
      version: /^\d/,
      state: 'Success',
      description: /./,
      checksum: /\d/,
      installed: /^\d{4}-/,
    });
  }
}
