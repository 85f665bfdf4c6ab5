import { hashSync } from 'bcryptjs';
import { Recent } from '../../util/recent.js';
import { sha256 } from '../../util/text.js';
import { crash, found, NOT_FOUND, NotModelled, type Outcome, ok } from '../outcome.js';
import type { Handlers, Turn } from '../turn.js';
import { withLinks } from './platform.js';
import { siteOf } from './sites.js';

const notOnHsql = (): NotModelled => new NotModelled('a database that is not HSQL');

const hashes = new Recent<string>(16);

/** Clients hash a password in this way to see whether it has changed. HSQL's is empty. */
const hashedPassword = (secret: string): string =>
  hashes.of(secret, () => hashSync('', `$2a$13$${sha256(secret).slice(0, 22)}`));

function database(turn: Turn): Outcome {
  if (!turn.state.isOnHsql) throw notOnHsql();
  const recorded = turn.edition.recorded('GET /platform/database');
  return ok('database', {
    ...withLinks(recorded),
    password: hashedPassword(turn.surroundings.secret),
    managed: turn.state.managesDatabases,
    versions: { version: recorded.versions },
  });
}

function manage(turn: Turn, managesDatabases: boolean): Outcome {
  turn.state = { ...turn.state, managesDatabases };
  return database(turn);
}

function updateDatabase(turn: Turn): Outcome {
  const { type, managed = turn.state.managesDatabases } = turn.sent<{ type: string; managed?: boolean }>();
  if (type === 'HSQL') return manage(turn, managed);
  if (/^(MYSQL|MSSQL|POSTGRESQL)$/.test(type)) throw new NotModelled(`a database of the type ${type}`);
  throw crash(`${type} is no type of database.`);
}

function initialize(turn: Turn): Outcome {
  const isManaged = turn.flag('managed');
  if (!turn.offers('managed-databases')) return database(turn);
  const { state } = turn;
  const answer = manage(turn, isManaged);
  if (turn.has('initialize-managed-lost')) turn.state = state;
  return answer;
}

/** No site has a database of its own here. The first rows are the platform's own connections. */
function databaseOfSite(turn: Turn): Outcome {
  const id = turn.name('id');
  if (!/^\d{1,9}$/.test(id)) return { status: 400, page: 'The id is no number.' };
  found(siteOf(turn));
  if (!turn.state.isOnHsql) throw notOnHsql();
  if (Number(id) <= 4) throw new NotModelled("one of the platform's own databases below a site");
  if (turn.has('unknown-database-500')) throw crash('There is no such database.');
  return NOT_FOUND;
}

function databasesOfSite(turn: Turn): Outcome {
  const { name, withDatabase = [] } = found(siteOf(turn));
  if (withDatabase.length > 0) throw notOnHsql();
  return ok('databases', { self: `/site/update/${name}/database` });
}

function databaseOfApplication(turn: Turn): Outcome {
  if (turn.get('sites', turn.name('site'))?.withDatabase?.includes(turn.name('app'))) throw notOnHsql();
  return NOT_FOUND;
}

export const DATABASES: Handlers = {
  'GET /platform/database': database,
  'PUT /platform/database': updateDatabase,
  'POST /platform/database/initialize': initialize,
  'GET /site/{site}/database/{id}': databaseOfSite,
  'PUT /site/{site}/database/{id}': databaseOfSite,
  'GET /site/{site}/database': databasesOfSite,
  'GET /site/{site}/application/{app}/database': databaseOfApplication,
  'PUT /site/{site}/application/{app}/database': databaseOfApplication,
};
