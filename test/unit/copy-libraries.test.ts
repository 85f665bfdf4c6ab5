import { join } from 'node:path';
import { expect, test } from 'vitest';
import { librariesOf } from '../../src/upgrade/copy/jars.js';
import { treeAt } from '../../src/upgrade/copy/tree.js';
import { scratch } from '../support/cli.js';

const [OWN, SHARED] = ['ROOT/WEB-INF/lib/hsqldb-2.5.0.jar', 'lib/hsqldb.jar'];

async function hsqlJarAmong(...jars) {
  const files = ['ROOT/index.html', 'lib/catalina.jar', ...jars];
  const folder = scratch(Object.fromEntries(files.map((name) => [name, ''])));
  const settings = new Map([['hibernate.connection.driver_class', 'org.hsqldb.jdbc.JDBCDriver']]);
  const source = { lib: join(folder, 'lib'), database: 'hsql', settings };
  const { hsqlJar } = await librariesOf(
    source,
    treeAt(join(folder, 'ROOT'), () => false),
  );
  return hsqlJar.slice(folder.length + 1);
}

test("the HSQL of an installation is found where Tomcat finds it, and appNG's own comes first", async () => {
  expect([await hsqlJarAmong(SHARED), await hsqlJarAmong(SHARED, OWN)]).toEqual([SHARED, OWN]);
  await expect(hsqlJarAmong()).rejects.toThrow('JDBC driver org.hsqldb.jdbc.JDBCDriver was not found');
});
