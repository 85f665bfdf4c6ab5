import type { Step } from '../../contract/checks/step.js';
import type { Pair } from '../../results/changes/difference.js';
import { acceptsXml } from '../../util/http/accept.js';
import { headerOf, isJsonOnRequest } from '../../util/http/exchange.js';

const went = ({ old, new: now }: Pair, operation: string, from: number, to: number): boolean =>
  now.operation === operation && old.status === from && now.status === to;

const lacksAgent = ({ request }: Step): boolean => headerOf(request, 'user-agent') === '';
const hasToken = ({ request }: Step): boolean => headerOf(request, 'authorization')?.startsWith('Bearer') ?? false;

/** Changes of status that appNG made on purpose. reports/words has the words of each. */
const BY_ID: Readonly<Record<string, (pair: Pair) => boolean>> = {
  'running-site': (pair) => went(pair, 'DELETE /site/{site}', 204, 403) && !lacksAgent(pair.old) && !hasToken(pair.old),
  'agent-needed': ({ old, new: now }) => old.succeeded && now.status === 403 && lacksAgent(old) && !hasToken(old),
  'bearer-new': ({ old, new: now }) => old.status === 403 && now.succeeded && hasToken(old),
  'bearer-gone': ({ old, new: now }) => old.succeeded && now.status === 403 && hasToken(old),
  'no-json': ({ old, new: now }) => isJsonOnRequest(old) && now.status === 406,
  'xml-only': ({ old, new: now }) => old.succeeded && now.status === 406 && !acceptsXml(old.request),
  'reload-in-background': (pair) => went(pair, 'POST /platform/reload', 200, 303),
  'reload-awaited': (pair) => went(pair, 'POST /platform/reload', 303, 200),
  'reload-file-new': ({ old, new: now }) =>
    now.operation === 'PUT /site/{site}/reload' && old.status === 404 && [200, 405].includes(now.status),
  'reload-file-gone': ({ old, new: now }) =>
    now.operation === 'PUT /site/{site}/reload' &&
    [200, 405].includes(old.status) &&
    now.status === 404 &&
    !now.standard.contract.offers('reload-file'),
};

export const noteFor = (pair: Pair): string | undefined => Object.keys(BY_ID).find((id) => BY_ID[id]?.(pair));
