import type { ScenarioContext } from 'appng-contract';
import { expectRootDatabase } from './database.js';
import { inTurn } from './spring-beans.js';
import { type Ask, parameter, type Services } from './stand-in.js';

/** Goes before a stored value, so that none is lost. No driver takes such a URL, so nothing is contacted. */
const STALE = 'stale.';
const SETTINGS = ['jdbcUrl', 'driverClass', 'userName', 'passwordPlain'];

/** PostgreSQL gives out a connection's password only inside a transaction. */
function loadInTransaction(type: string): string {
  const call = `new java.beans.Expression(#databaseService, 'getRootConnectionOfType', {${type}}.toArray())`;
  const callback = `T(java.beans.EventHandler).create(T(org.springframework.transaction.support.TransactionCallback), ${call}, 'getValue')`;
  const manager = 'new org.springframework.orm.jpa.JpaTransactionManager(#entityManager.entityManagerFactory)';
  return `new org.springframework.transaction.support.TransactionTemplate(${manager}).execute(${callback})`;
}

export function rootConnectionServices({ contract }: ScenarioContext): Services {
  if (!contract.offers('stored-initialization')) return {};
  const type = `T(org.appng.core.domain.DatabaseConnection$DatabaseType).valueOf(${parameter('type')})`;
  const load = `#connection = ${loadInTransaction(type)}`;
  const rewrite = (prefix: string): string =>
    inTurn(
      load,
      ...SETTINGS.map(
        (name) =>
          `#connection.${name} = '${prefix}' + T(org.apache.commons.lang3.StringUtils).removeStart(#connection.${name}, '${STALE}')`,
      ),
      `#connection.active = ${parameter('active')} == 'true'`,
      '#databaseService.save(#connection)',
      'true',
    );
  return {
    managedTypes: {
      types:
        "#entityManager.createQuery('select c.type from DatabaseConnection c where c.site is null and c.managed = true').resultList",
    },
    connection: {
      active: inTurn(load, '#connection.active'),
      ...Object.fromEntries(SETTINGS.map((name) => [`${name} is stale`, `#connection.${name}.startsWith('${STALE}')`])),
    },
    makeStale: { done: rewrite(STALE) },
    undoStale: { done: rewrite('') },
  };
}

/**
 * A database that was restored from another machine's dump holds that machine's connections. Initializing takes the
 * platform's own from its configuration, and switches off any other that does not work.
 */
export async function expectRootConnectionsRenewed(
  { api, expect, contract }: ScenarioContext,
  ask: Ask,
): Promise<void> {
  if (!contract.offers('stored-initialization')) return;
  const { database } = api.platform;
  const { types = '' } = await ask('managedTypes');
  // Not a GET, which some releases answer with 500 on PostgreSQL.
  const before = await database.initialize();
  expect(before).toHaveStatus(200);
  const { type: own, user, url, driver } = before.data;
  const managed = types.split(',').includes(own);
  const other = own === 'MSSQL' ? 'MYSQL' : 'MSSQL';
  const state = (isActive: boolean, isStale: boolean): Record<string, string> => ({
    active: String(isActive),
    ...Object.fromEntries(SETTINGS.map((name) => [`${name} is stale`, String(isStale)])),
  });
  const { active: wasActive = 'false' } = await ask('connection', { type: other });
  try {
    await ask('makeStale', { type: own, active: 'false' });
    await ask('makeStale', { type: other, active: 'true' });
    expect(await ask('connection', { type: own }), 'a stale connection').toMatch(state(false, true));
    const initialized = await database.initialize({ managed });
    expectRootDatabase(expect, initialized, true);
    expect(initialized).toMatch({ managed, user, url, driver });
    expect(await ask('connection', { type: own }), "the platform's connection").toMatch(state(true, false));
    expect(await ask('connection', { type: other }), 'a connection that does not work').toMatch(state(false, true));
  } finally {
    await ask('undoStale', { type: own, active: 'true' });
    await ask('undoStale', { type: other, active: wasActive });
  }
}
