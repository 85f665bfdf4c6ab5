import { isProbe } from '../../util/http/probe.js';
import type { Check, Problem } from './problem.js';
import type { Step } from './step.js';

function isInContract(step: Step): boolean {
  if (isProbe(step.request)) return true;
  // Tomcat refuses these before appNG sees them.
  if (step.status === 400 && /%(2f|5c|00)/i.test(step.request.path)) return true;
  // Outside the contract there is no such path, or no such method on it.
  if (!step.route) return step.status === 404 || step.status === 405 || step.status === 403;
  if (step.route.wrongMethod) return step.status === 405 || /^(HEAD|OPTIONS)$/.test(step.request.method);
  return step.outcome !== undefined && !step.outcome.forOtherMethods;
}

/** At most one of three checks speaks, since a wrong status is one fault. */
export const checkStatus: Check = (step): Problem[] => {
  const { status: received, expected, exception, request, route } = step;
  const asExpected = expected?.includes(received);
  if (received >= 500 && !asExpected) {
    const detail = step.received.reading?.root?.children[0]?.text;
    return [{ kind: 'server-error', step, expected, received, exception, detail }];
  }
  const place = isProbe(request) ? { subject: request.path.replace(/^\/\w+/, '') } : undefined;
  if (asExpected === false) return [{ kind: 'wrong-status', step, place, expected, received }];
  if (isInContract(step)) return [];
  const documented = route && step.standard.contract.statusesOf(route.operation);
  return [{ kind: 'undocumented-status', step, expected: documented, received }];
};
