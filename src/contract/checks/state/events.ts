import { type Membership, placeOf, type Resource } from '../../resources.js';
import { fillPath, pathOf, type Route } from '../../route.js';
import type { Fields, Step } from '../step.js';

interface About {
  /** The resource's path. */
  readonly path: string;
  readonly resource: Resource;
}

/** What an exchange tells about the resources on the server. */
export type StateEvent =
  | (About & { readonly type: 'created' | 'updated'; readonly fields: Fields })
  | (About & { readonly type: 'removed' | 'missing' })
  | (About & { readonly type: 'refused'; readonly creation: boolean })
  | (About & { readonly type: 'shown'; readonly fields: Fields })
  | (About & { readonly type: 'listed'; readonly entries: readonly Fields[] })
  /** Something changed that the events do not describe. */
  | { readonly type: 'unknown'; readonly paths: RegExp };

const APPLICATIONS = /^(\/site\/[^/]+)?\/application\/|^\/repository\//;

function shownEvents(step: Step, about: About): StateEvent[] {
  const { value } = step.received;
  if (!value || step.received.reading?.root?.name !== step.outcome?.root) return [];
  if (Array.isArray(value)) return [{ ...about, type: 'listed', entries: value }];
  return [{ ...about, type: 'shown', fields: value as Fields }];
}

function bulkEvents(step: Step, collection: string, resource: Resource): StateEvent[] {
  const [sent, receipts] = [step.sent.value, step.received.value].map((value): Fields[] =>
    Array.isArray(value) ? value : [],
  );
  return (sent ?? []).map((fields): StateEvent => {
    const about = { path: collection + pathOf([String(fields.name)]), resource };
    const status = step.succeeded
      ? Number(receipts?.find(({ name }) => name === fields.name)?.['status-code'])
      : step.status;
    const { method } = step.request;
    if (status >= 400) return { ...about, type: 'refused', creation: method === 'POST' && status !== 409 };
    return method === 'DELETE'
      ? { ...about, type: 'removed' }
      : { ...about, type: method === 'POST' ? 'created' : 'updated', fields };
  });
}

function writeEvents(
  step: Step,
  route: Route,
  collection: string,
  { resource, name: pathName }: Membership,
): StateEvent[] {
  const { method } = step.request;
  const name = pathName ?? step.sent.name;
  if (name === undefined) return [];
  const about = { path: collection + pathOf([name]), resource };
  // appNG does not read a body where the operation takes none.
  const fields = ((route.operation.request && step.sent.value) ?? {}) as Fields;
  // Activation is the one POST to a member's own path, and answers 405 where others answer 409.
  const isDuplicate = step.status === (route.operation.request ? 409 : 405);
  if (!step.succeeded) return [{ ...about, type: 'refused', creation: method === 'POST' && !isDuplicate }];
  if (method === 'DELETE') return [{ ...about, type: 'removed' }];
  const newName = step.sent.name;
  if (method === 'PUT' && resource.renames && newName !== undefined && newName !== name) {
    return [
      { ...about, type: 'removed' },
      { resource, path: collection + pathOf([newName]), type: 'updated', fields },
    ];
  }
  const written: StateEvent = {
    ...about,
    type: method === 'POST' ? 'created' : 'updated',
    fields: { ...fields, name },
  };
  // An application is also shown on each of its sites.
  const elsewhere: StateEvent[] =
    resource.root === 'application' && method === 'PUT'
      ? [{ type: 'unknown', paths: /^\/site\/[^/]+\/application\// }]
      : [];
  return [...elsewhere, written, ...shownEvents(step, about)];
}

export function eventsOf(step: Step): StateEvent[] {
  const { route } = step;
  if (!route || route.wrongMethod) return [];
  const place = placeOf(route);
  const isRead = step.request.method === 'GET';
  // Nothing tells what a new operation or parameter does.
  if (route.operation.isAdded || (route.operation.addedParameters?.length && step.request.path.includes('?')))
    return isRead ? [] : [{ type: 'unknown', paths: /^/ }];
  if (!place)
    return !isRead && route.operation.path.startsWith('/repository') ? [{ type: 'unknown', paths: APPLICATIONS }] : [];
  const collection = fillPath(place.collection, route.parameters);
  if (isRead) {
    const about = {
      path: collection + (place.name === undefined ? '' : pathOf([place.name])),
      resource: place.resource,
    };
    return step.status === 404 && place.name !== undefined ? [{ ...about, type: 'missing' }] : shownEvents(step, about);
  }
  return route.operation.request === 'properties'
    ? bulkEvents(step, collection, place.resource)
    : writeEvents(step, route, collection, place);
}
