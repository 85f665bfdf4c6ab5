import { NAMES, OWN } from '../../bodies/names.js';
import type { Operation } from '../../contract/operation.js';
import { queryFor } from '../../contract/query.js';
import { placeOf } from '../../contract/resources.js';
import { fillPath, pathOf } from '../../contract/route.js';
import { childOf, type Element, serialize } from '../../util/xml/tree.js';
import { type Call, call, DATABASE_ID } from '../case.js';
import { memberPath, surroundingsOf } from './fixtures.js';

/** Tomcat refuses a path with these, so such a name is looked for in its list. */
const isAddressable = (name: string): boolean =>
  name.startsWith(OWN) && !/[/\\\p{Cc}]/u.test(name.replaceAll('\t', ''));

const named = (root: Element, name: string): Element => ({ ...root, attributes: { ...root.attributes, name } });

/** The calls around one body: what it needs, the write itself, the reads that show its effect, and the tidying. */
export function callsAround(
  operation: Operation,
  body: Element,
  plain: Element,
  statuses: number[] | undefined,
): Call[] {
  const { method, path, request } = operation;
  const parameters: Record<string, string> = { ...surroundingsOf(path).parameters, id: '0' };
  const place = placeOf({ operation, parameters });
  const probe = (to: string, sent: Element = body): Call => ({
    ...call('probe', method as Call['method'], to + queryFor(operation), serialize(sent)),
    statuses,
  });
  if (!place) {
    const to = fillPath(path, parameters).replace(/(?<=\/database\/)0$/, DATABASE_ID);
    if (request === 'package') {
      const application = memberPath('application', NAMES.package);
      return [probe(to), call('read', 'GET', application), call('tidy', 'DELETE', application)];
    }
    const isManaged = path === '/platform/database' && /^(true|1)$/.test(childOf(body, 'managed')?.text ?? '');
    return [
      probe(to),
      ...(request === 'grants' ? [call('read', 'GET', to)] : []),
      ...(isManaged ? [call('tidy', 'POST', '/platform/database/initialize?managed=false')] : []),
    ];
  }

  const collection = fillPath(place.collection, parameters);
  const member = (name: string): string => `${collection}${pathOf([name])}/`;
  const readBack = (name: string | undefined): Call[] =>
    name === undefined ? [] : [call('read', 'GET', isAddressable(name) ? member(name) : collection)];
  const removal = (name: string | undefined): Call[] =>
    name !== undefined && isAddressable(name) ? [call('tidy', 'DELETE', member(name))] : [];
  const entryOf = (root: Element): Element | undefined => (request === 'properties' ? childOf(root, 'property') : root);
  const [name, plainName = ''] = [entryOf(body)?.attributes.name || undefined, entryOf(plain)?.attributes.name];
  const own = request === 'properties' ? fillPath(path, parameters) : undefined;
  if (method === 'POST') return [probe(own ?? collection), ...readBack(name), ...removal(name)];

  // A site or an application takes too long to make for each case, so the shared one is reset and then changed.
  const shared = request === 'site' ? NAMES.site : request === 'application' ? NAMES.app : undefined;
  if (shared) {
    const to = member(shared);
    const reset = call('read', 'PUT', to, serialize(named(plain, shared)));
    return [
      reset,
      call('read', 'GET', to),
      probe(to, name === plainName ? named(body, shared) : body),
      call('read', 'GET', to),
    ];
  }
  const first = { ...(entryOf(plain) ?? plain), attributes: { ...plain.attributes, name: plainName } };
  const other = name === plainName ? undefined : name;
  return [
    call('setup', 'POST', collection, serialize(first)),
    probe(own ?? member(plainName)),
    ...readBack(plainName),
    ...readBack(place.resource.renames ? other : undefined),
    ...removal(plainName),
    ...removal(place.resource.renames ? other : undefined),
  ];
}
