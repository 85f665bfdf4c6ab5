import { causeInErrorPage } from '../../base/http/error-page.js';
import { isProbe } from '../../base/http/probe.js';
import { shorten } from '../../base/text.js';
import { type Check, eachStep, type Problem } from './problem.js';
import type { Step } from './step.js';

/** The exception behind an error, where the answer names it. */
export function causeOf({ received }: Step): string | undefined {
  const root = received.reading?.root;
  if (root?.name !== 'errors') return causeInErrorPage(received.text);
  return root.children[0]?.attributes.path?.replace(/^.*\./, '');
}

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
export const checkStatus: Check = eachStep((step): Problem[] => {
  const { status, expected } = step;
  const wanted = expected?.join(' or ');
  const instead = wanted ? ` instead of ${wanted}` : '';
  const about = isProbe(step.request) ? ` for ${step.request.path.replace(/^\/\w+/, '')}` : '';
  const asExpected = expected?.includes(status);
  if (status >= 500 && !asExpected) {
    const cause = causeOf(step);
    const detail = step.received.reading?.root?.children[0]?.text;
    return [
      {
        check: 'no-server-error',
        step,
        message: `answered ${status}${instead}${cause ? `: ${cause}` : ''}`,
        expected: wanted ?? 'no 5xx',
        received: [status, cause, detail && shorten(detail, 200)].filter(Boolean).join(' '),
        // Without a frame of appNG's, only the scenario tells two such errors apart.
        general: cause?.includes(' in '),
      },
    ];
  }
  if (asExpected === false) {
    return [
      {
        check: 'expected-status',
        step,
        message: `answered ${status}${instead}${about}`,
        expected: wanted,
        received: String(status),
      },
    ];
  }
  if (isInContract(step)) return [];
  const allowed = step.route && step.standard.contract.statusesOf(step.route.operation).join(', ');
  return [
    {
      check: 'status-in-contract',
      step,
      message: `answered ${status}, which is not in the contract`,
      expected: allowed,
      received: String(status),
    },
  ];
});
