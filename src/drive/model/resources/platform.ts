import { hashSync } from 'bcryptjs';
import { Recent } from '../../../base/recent.js';
import { sha256 } from '../../../base/text.js';
import type { Fields } from '../../../contract/checks/step.js';
import { crash, found, NOT_FOUND, NotModelled, type Outcome, ok, seeOther, type View } from '../outcome.js';
import type { Handler, Handlers, Turn } from '../turn.js';
import { prefixOf, propertiesOf } from './property-table.js';
import { siteOf } from './sites.js';

const hashes = new Recent<string>(16);

/** Clients hash a password in this way to see whether it has changed. HSQL's is empty. */
const hashedPassword = (secret: string): string =>
  hashes.of(secret, () => hashSync('', `$2a$13$${sha256(secret).slice(0, 22)}`));

const withLinks = (fields: Fields): View => ({ ...fields, links: { link: fields.links } });

export const home = (turn: Turn): Outcome => ok('home', withLinks(turn.edition.recorded('GET /')));

function database(turn: Turn): Outcome {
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

function reload(turn: Turn): Outcome {
  const defaults = turn.edition.fresh.properties.get(prefixOf({})) ?? propertiesOf(turn, {});
  turn.put('properties', prefixOf({}), defaults.merge(propertiesOf(turn, {})));
  turn.state = { ...turn.state, sites: turn.state.sites.map((site) => ({ ...site, isRunning: site.active })) };
  return turn.offers('background-reload') ? seeOther('/platform') : platform(turn);
}

function platform(turn: Turn): Outcome {
  return ok('platform', withLinks(turn.edition.recorded('GET /platform')));
}

const listOfMachine =
  (operation: 'GET /platform/system' | 'GET /platform/environment'): Handler =>
  ({ edition }) =>
    ok('properties', { self: operation.slice('GET '.length), property: edition.recorded(operation) });

/** No site has a database of its own here. The first rows are the platform's own connections. */
function databaseOfSite(turn: Turn): Outcome {
  const id = turn.name('id');
  if (!/^\d{1,9}$/.test(id)) return { status: 400, page: 'The id is no number.' };
  found(siteOf(turn));
  if (Number(id) <= 4) throw new NotModelled("one of the platform's own databases below a site");
  if (turn.has('unknown-database-500')) throw crash('There is no such database.');
  return NOT_FOUND;
}

export const PLATFORM: Handlers = {
  'GET /': home,
  'GET /platform': platform,
  'GET /platform/system': listOfMachine('GET /platform/system'),
  'GET /platform/environment': listOfMachine('GET /platform/environment'),
  'POST /platform/reload': reload,
  'GET /platform/database': database,
  'PUT /platform/database': updateDatabase,
  'POST /platform/database/initialize': initialize,
  'GET /site/{site}/database/{id}': databaseOfSite,
  'PUT /site/{site}/database/{id}': databaseOfSite,
};
