import type { Step } from '../../contract/checks/step.js';
import type { Pair } from '../../results/changes/difference.js';
import { headerOf, isJsonOnRequest } from '../../util/http/exchange.js';

/** A change of status that appNG made on purpose. report/words has the words of each. */
export interface ReleaseNote {
  shows(pair: Pair): boolean;
  /** Whether a client's request meets it, where likeness to a recorded request cannot tell. */
  meets?(step: Step, traffic: readonly Step[]): boolean;
}

const went = ({ old, new: now }: Pair, operation: string, from: number, to: number): boolean =>
  now.operation === operation && old.status === from && now.status === to;

const lacksAgent = ({ request }: Step): boolean => headerOf(request, 'user-agent') === '';
const hasToken = ({ request }: Step): boolean => headerOf(request, 'authorization')?.startsWith('Bearer') ?? false;
const wantsNoXml = ({ request }: Step): boolean => !/xml|\*/.test(headerOf(request, 'accept') ?? '*/*');

/** A site runs if it was active when the platform last started. */
function deletesRunningSite(step: Step, traffic: readonly Step[]): boolean {
  if (step.operation !== 'DELETE /site/{site}' || !step.succeeded) return false;
  let [isActive, isRunning]: (boolean | undefined)[] = [];
  for (const { operation, request, received, succeeded } of traffic.slice(0, step.number - 1)) {
    const shown = ([received.value].flat() as { name?: string; active?: boolean }[]).find(
      (site) => site?.name === step.route?.parameters.site && site?.active !== undefined,
    );
    if (operation === 'POST /platform/reload' && succeeded) isRunning = isActive;
    if (!shown) continue;
    isRunning ??= request.method !== 'POST' && shown.active;
    isActive = shown.active;
  }
  return isRunning ?? false;
}

const BY_ID: Readonly<Record<string, ReleaseNote>> = {
  'running-site': {
    shows: (pair) => went(pair, 'DELETE /site/{site}', 204, 403) && !lacksAgent(pair.old) && !hasToken(pair.old),
    meets: deletesRunningSite,
  },
  'agent-needed': {
    shows: ({ old, new: now }) => old.succeeded && now.status === 403 && lacksAgent(old) && !hasToken(old),
    meets: (step) => step.succeeded && step.operation.length > 'POST /'.length && lacksAgent(step) && !hasToken(step),
  },
  'bearer-new': { shows: ({ old, new: now }) => old.status === 403 && now.succeeded && hasToken(old) },
  'bearer-gone': {
    shows: ({ old, new: now }) => old.succeeded && now.status === 403 && hasToken(old),
    meets: (step) => step.succeeded && step.operation.length > 'POST /'.length && hasToken(step),
  },
  'no-json': {
    shows: ({ old, new: now }) => isJsonOnRequest(old) && now.status === 406,
    meets: isJsonOnRequest,
  },
  'xml-only': {
    shows: ({ old, new: now }) => old.succeeded && now.status === 406 && wantsNoXml(old),
    meets: (step) => step.succeeded && wantsNoXml(step) && !isJsonOnRequest(step),
  },
  'reload-in-background': { shows: (pair) => went(pair, 'POST /platform/reload', 200, 303) },
  'reload-awaited': { shows: (pair) => went(pair, 'POST /platform/reload', 303, 200) },
  'reload-file-new': {
    shows: ({ old, new: now }) =>
      now.operation === 'PUT /site/{site}/reload' && old.status === 404 && [200, 405].includes(now.status),
  },
  'reload-file-gone': {
    shows: ({ old, new: now }) =>
      now.operation === 'PUT /site/{site}/reload' &&
      [200, 405].includes(old.status) &&
      now.status === 404 &&
      !now.standard.contract.offers('reload-file'),
  },
};

export const noteFor = (pair: Pair): string | undefined => Object.keys(BY_ID).find((id) => BY_ID[id]?.shows(pair));

export const ruleFor = (pair: Pair): ReleaseNote['meets'] => BY_ID[noteFor(pair) ?? '']?.meets;
