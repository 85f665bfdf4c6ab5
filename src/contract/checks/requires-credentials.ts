import { SECRET, SESSION } from '../../mask/placeholders.js';
import { headerOf } from '../../util/http/exchange.js';
import type { Check, Problem } from './problem.js';

const sessionsIn = (header: string | undefined): string[] => header?.match(/\{\{session(-\d+)?\}\}/g) ?? [];

export function credentialsCheck(): Check {
  const loggedIn = new Set<string>([SESSION]);
  return (step): Problem[] => {
    const { request, response, route } = step;
    const sessions = sessionsIn(headerOf(request, 'cookie'));
    const isLogin = route?.operation.id === 'POST /';
    const showsSecret = isLogin ? step.sent.text === SECRET : headerOf(request, 'authorization') === `Bearer ${SECRET}`;
    if (isLogin && showsSecret)
      for (const id of [...sessions, ...sessionsIn(headerOf(response, 'set-cookie'))]) loggedIn.add(id);
    const isAllowed = showsSecret || (!isLogin && sessions.some((id) => loggedIn.has(id)));
    if (isAllowed || route?.operation.id === 'GET /' || request.method === 'OPTIONS') return [];
    const root = step.received.reading?.root?.name;
    if (!step.succeeded && (root === undefined || root === 'errors')) return [];
    return [{ kind: 'stranger-served', step, place: { subject: root }, expected: [403], received: step.status }];
  };
}
