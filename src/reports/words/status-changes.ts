import type { Operation } from '../../contract/operation.js';
import { OPERATIONS } from '../../contract/table.js';
import type { Difference } from '../../results/changes/difference.js';
import { exceptionName } from '../../util/http/error-page.js';
import { lowered } from './values.js';

export type Words = readonly [message: string, remedy?: string];

/** In the words of appNG's release notes, had it written them. By the ids in judge/diff/exchanges/release-notes.ts. */
const NOTES: Readonly<Record<string, Words>> = {
  'running-site': ['a running site can no longer be deleted', 'Deactivate it and reload the platform first.'],
  'agent-needed': [
    'a client without a User-Agent can no longer keep a session',
    'Send a User-Agent, or the secret as a Bearer token.',
  ],
  'bearer-new': ['the secret can now be sent as a Bearer token'],
  'bearer-gone': [
    'the secret can no longer be sent as a Bearer token',
    'Log in with POST /, and keep the session cookie.',
  ],
  'no-json': ['answers can no longer be had as JSON', 'Accept application/xml or text/xml, and read XML.'],
  'xml-only': [
    'a request that accepts no XML is now refused, even where the answer has no body',
    'Accept application/xml, text/xml or */* in every request.',
  ],
  'reload-in-background': [
    'a platform reload now answers 303 at once, and restarts in the background',
    'Take 303 for success, then wait until GET / answers 200 again, and log in anew.',
  ],
  'reload-awaited': ['a platform reload now answers 200, once the platform is back', 'Take 200 for success.'],
  'reload-file-new': [
    'a site can now be reloaded without cluster messaging',
    'Set its property supportReloadFile to true.',
  ],
  'reload-file-gone': [
    'a site can no longer be reloaded without cluster messaging',
    'Turn messaging on, or reload the platform.',
  ],
};

export const operationAt = ({ place }: Difference): Operation | undefined =>
  OPERATIONS.find(({ id }) => id === place?.operation);

/** Without a release note it says what the request was for, and what comes of it now. */
export function statusWords(difference: Difference): Words {
  const { expected: old, received: now, exception, note = '', detail } = difference;
  const summary = operationAt(difference)?.summary;
  const wish = summary ? `a request to ${lowered(summary)}` : 'this request';
  const answers = `answers ${now} instead of ${old}${exception ? ` (${exceptionName(exception)})` : ''}${detail ? `, which means that ${detail}` : ''}`;
  const [succeeded, succeeds] = [old, now].map((status) => Number(status) < 400);
  if (NOTES[note]) return NOTES[note];
  if (succeeded === succeeds) return [`${wish} ${answers}`, `Let clients take ${now} as they took ${old}.`];
  return succeeds
    ? [`${wish} that was refused now succeeds: it ${answers}`]
    : [`${wish} can now fail: it ${answers}`, 'See the request in report.html, and try your own with diff ./traffic.'];
}
