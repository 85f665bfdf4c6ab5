import { expect, onTestFinished, test, vi } from 'vitest';
import { jdbcUrl, parseDatabase } from '../../src/server/database/database.js';

function parametersFor(url, release = '1.22.1') {
  vi.stubEnv('APPNG_DATABASE_USER', 'root');
  onTestFinished(() => vi.unstubAllEnvs());
  return new URLSearchParams(jdbcUrl(parseDatabase(url), release).split('?')[1]);
}

test("MariaDB's driver 3 is told to take the scheme that appNG needs", () => {
  expect(parametersFor('jdbc:mariadb://db.invalid/appng').has('permitMysqlScheme')).toBe(true);
});

test.each([
  ['127.0.0.1/appng', ['true']],
  ['localhost/appng?allowPublicKeyRetrieval=false', ['false']],
  ['db.invalid/appng', []],
  ['db.invalid/appng?allowPublicKeyRetrieval=true', ['true']],
])("MySQL's key is trusted only on loopback or by the user: %s", (address, expected) => {
  for (const release of ['1.20.0', '1.22.1'])
    expect(parametersFor(`jdbc:mysql://${address}`, release).getAll('allowPublicKeyRetrieval')).toEqual(expected);
});
