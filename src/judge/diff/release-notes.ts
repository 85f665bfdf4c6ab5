import { headerOf } from '../../base/http/exchange.js';
import type { Step } from '../../contract/checks/step.js';
import { isJsonOnRequest } from '../../contract/json.js';
import type { Pair } from './difference.js';

/** A change of status that appNG made on purpose, in the words of its release notes had it written them. */
export interface ReleaseNote {
  readonly message: string;
  readonly remedy?: string;
  /** Only where it must not share the cause that its statuses give. */
  readonly cause?: string;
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

export const RELEASE_NOTES: readonly ReleaseNote[] = [
  {
    message: 'a running site can no longer be deleted',
    remedy: 'Deactivate it and reload the platform first.',
    shows: (pair) => went(pair, 'DELETE /site/{site}', 204, 403) && !lacksAgent(pair.old) && !hasToken(pair.old),
    meets: deletesRunningSite,
  },
  {
    message: 'a client without a User-Agent can no longer keep a session',
    remedy: 'Send a User-Agent, or the secret as a Bearer token.',
    shows: ({ old, new: now }) => old.succeeded && now.status === 403 && lacksAgent(old) && !hasToken(old),
    meets: (step) => step.succeeded && step.operation.length > 'POST /'.length && lacksAgent(step) && !hasToken(step),
  },
  {
    message: 'the secret can now be sent as a Bearer token',
    shows: ({ old, new: now }) => old.status === 403 && now.succeeded && hasToken(old),
  },
  {
    message: 'the secret can no longer be sent as a Bearer token',
    remedy: 'Log in with POST /, and keep the session cookie.',
    shows: ({ old, new: now }) => old.succeeded && now.status === 403 && hasToken(old),
    meets: (step) => step.succeeded && step.operation.length > 'POST /'.length && hasToken(step),
  },
  {
    cause: 'no json',
    message: 'answers can no longer be had as JSON',
    remedy: 'Accept application/xml or text/xml, and read XML.',
    shows: ({ old, new: now }) => isJsonOnRequest(old) && now.status === 406,
    meets: isJsonOnRequest,
  },
  {
    message: 'a request that accepts no XML is now refused, even where the answer has no body',
    remedy: 'Accept application/xml, text/xml or */* in every request.',
    shows: ({ old, new: now }) => old.succeeded && now.status === 406 && wantsNoXml(old),
    meets: (step) => step.succeeded && wantsNoXml(step) && !isJsonOnRequest(step),
  },
  {
    message: 'a platform reload now answers 303 at once, and restarts in the background',
    remedy: 'Take 303 for success, then wait until GET / answers 200 again, and log in anew.',
    shows: (pair) => went(pair, 'POST /platform/reload', 200, 303),
  },
  {
    message: 'a platform reload now answers 200, once the platform is back',
    remedy: 'Take 200 for success.',
    shows: (pair) => went(pair, 'POST /platform/reload', 303, 200),
  },
  {
    message: 'a site can now be reloaded without cluster messaging',
    remedy: 'Set its property supportReloadFile to true.',
    shows: ({ old, new: now }) =>
      now.operation === 'PUT /site/{site}/reload' && old.status === 404 && [200, 405].includes(now.status),
  },
  {
    message: 'a site can no longer be reloaded without cluster messaging',
    remedy: 'Turn messaging on, or reload the platform.',
    shows: ({ old, new: now }) =>
      now.operation === 'PUT /site/{site}/reload' &&
      [200, 405].includes(old.status) &&
      now.status === 404 &&
      now.standard.contract.is('<1.16.0'),
  },
];

export const noteFor = (pair: Pair): ReleaseNote | undefined => RELEASE_NOTES.find(({ shows }) => shows(pair));
