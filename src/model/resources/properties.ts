import { STATUS_CODES } from 'node:http';
import { CONFLICT, crash, created, found, NOT_FOUND, type Outcome, ok, url, type View } from '../outcome.js';
import { byText, type Property } from '../state.js';
import type { Handler, Handlers, Turn } from '../turn.js';
import { audit, demandColumns } from '../validation.js';
import { type Owner, prefixOf, propertiesOf, propertyOf, storeProperty, textOf, typed } from './property-table.js';
import { siteOf } from './sites.js';

interface Sent {
  readonly name: string;
  readonly clob?: boolean;
  readonly value?: string;
  readonly defaultValue?: string;
  readonly description?: string;
}

function listPath({ site, application }: Owner): string {
  const path =
    (site === undefined ? '' : `/site/${site}`) + (application === undefined ? '' : `/application/${application}`);
  return `${path || '/platform'}/property`;
}

function viewOf(turn: Turn, owner: Owner, name: string, property: Property): View {
  const { clob, defaultValue, description } = property;
  const isClob = turn.has('value-needs-default')
    ? clob !== undefined || defaultValue === undefined
    : property.isMultiline;
  if (isClob !== (clob !== undefined))
    turn.defects.push(
      turn.has('value-needs-default')
        ? 'value-needs-default'
        : isClob
          ? 'lines-in-plain-property-lost'
          : 'plain-property-stays-plain',
    );
  const shown = isClob ? { clob: true, value: clob } : { defaultValue, value: textOf(property) ?? clob };
  return { self: url(`${listPath(owner)}/${name}`), name, description, ...shown };
}

function list(turn: Turn, owner: Owner): Outcome {
  const entries = [...propertiesOf(turn, owner)].sort(([left], [right]) => byText(left, right));
  const property = entries.map(([name, each]) => viewOf(turn, owner, name, each));
  return ok('properties', { self: url(listPath(owner)), property });
}

function read(turn: Turn, owner: Owner, name: string): Outcome {
  const property = propertyOf(turn, owner, name);
  return property ? ok('property', viewOf(turn, owner, name, property)) : NOT_FOUND;
}

function store(turn: Turn, owner: Owner, name: string, property: Property): Outcome {
  const { value, defaultValue, clob = '' } = property;
  audit(turn, `Property ${prefixOf(owner)}${name}`, 'one-war');
  demandColumns('property', { name: prefixOf(owner) + name, value, defaultValue });
  if (turn.state.isOnHsql && clob.length > 255) throw crash('HSQL holds 255 characters in a clob.');
  storeProperty(turn, owner, name, property);
  return read(turn, owner, name);
}

function create(turn: Turn, owner: Owner, { name, clob, value, defaultValue, description }: Sent): Outcome {
  if (propertyOf(turn, owner, name)) return CONFLICT;
  const content = clob ? { clob: value } : { value, defaultValue };
  return created(store(turn, owner, name, typed({ description, ...content })));
}

/** The name in the body decides, not that in the path. */
function update(turn: Turn, owner: Owner, { name, clob, value, description }: Sent): Outcome {
  const stored = propertyOf(turn, owner, name);
  if (![name, ''].includes(turn.name('property'))) turn.defects.push('property-update-ignores-path');
  if (!stored) return NOT_FOUND;
  const content = clob ? { clob: value, value: undefined } : { clob: undefined, value };
  return store(turn, owner, name, { ...stored, description, ...content });
}

function remove(turn: Turn, owner: Owner, name: string): Outcome {
  if (!propertyOf(turn, owner, name)) return NOT_FOUND;
  storeProperty(turn, owner, name, undefined);
  return { status: 204 };
}

function handlersAt(path: string, ownerOf: (turn: Turn) => Owner): Handlers {
  return {
    [`GET ${path}/property`]: (turn) => list(turn, ownerOf(turn)),
    [`POST ${path}/property`]: (turn) => create(turn, ownerOf(turn), turn.sent()),
    [`GET ${path}/property/{property}`]: (turn) => read(turn, ownerOf(turn), turn.name('property')),
    [`PUT ${path}/property/{property}`]: (turn) => update(turn, ownerOf(turn), turn.sent()),
    [`DELETE ${path}/property/{property}`]: (turn) => remove(turn, ownerOf(turn), turn.name('property')),
  };
}

const ofSite = (turn: Turn): Owner => ({ site: found(siteOf(turn)).name });

function ofApplication(turn: Turn): Owner {
  const application = turn.name('app');
  return turn.get('applications', application)
    ? { application }
    : turn.imitating('unknown-application-is-platform', {});
}

function ofActivation(turn: Turn): Owner {
  const { name, grants } = found(siteOf(turn));
  found(grants.get(turn.name('app')));
  return { site: name, application: turn.name('app') };
}

const inBulk =
  (write: (turn: Turn, owner: Owner, sent: Sent) => Outcome): Handler =>
  (turn) => {
    const owner = ofSite(turn);
    const property = turn.sent<Sent[]>().map((sent) => {
      const { status, body } = write(turn, owner, sent);
      return { name: sent.name, ...body?.view, 'status-code': status, 'status-message': STATUS_CODES[status] };
    });
    return ok('properties', { self: listPath(owner), property });
  };

export const PROPERTIES: Handlers = {
  ...handlersAt('/platform', () => ({})),
  ...handlersAt('/site/{site}', ofSite),
  ...handlersAt('/application/{app}', ofApplication),
  ...handlersAt('/site/{site}/application/{app}', ofActivation),
  'GET /site/{site}/properties': (turn) => list(turn, ofSite(turn)),
  'POST /site/{site}/properties': inBulk(create),
  'PUT /site/{site}/properties': inBulk(update),
  'DELETE /site/{site}/properties': inBulk((turn, owner, { name }) => remove(turn, owner, name)),
};
