import type { Fields } from '../../contract/checks/step.js';
import { SERVER_HOME } from '../../mask/placeholders.js';
import { ROOT_PATH } from '../edition.js';
import { type Outcome, ok, seeOther, type View } from '../outcome.js';
import type { Handler, Handlers, Turn } from '../turn.js';
import { prefixOf, propertiesOf } from './property-table.js';

export const withLinks = (fields: Fields): View => ({ ...fields, links: { link: fields.links } });

export const home = (turn: Turn): Outcome => ok('home', withLinks(turn.edition.recorded('GET /')));

function reload(turn: Turn): Outcome {
  const stored = propertiesOf(turn, {});
  const isOwnRoot =
    stored.get(ROOT_PATH)?.defaultValue?.startsWith(SERVER_HOME) === true && !stored.get(ROOT_PATH)?.value;
  turn.put(
    'properties',
    prefixOf({}),
    turn.edition.defaultsIn('GET /platform/property').merge(isOwnRoot ? stored.delete(ROOT_PATH) : stored),
  );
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

export const PLATFORM: Handlers = {
  'GET /': home,
  'GET /platform': platform,
  'GET /platform/system': listOfMachine('GET /platform/system'),
  'GET /platform/environment': listOfMachine('GET /platform/environment'),
  'POST /platform/reload': reload,
};
