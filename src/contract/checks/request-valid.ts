import { isXml } from '../../util/http/exchange.js';
import { faultsIn } from '../../util/xml/schema.js';
import type { Check } from './problem.js';

/** Only for a client's traffic: a scenario sends wrong requests on purpose. What appNG accepts is valid. */
export const checkRequestValid: Check = (step) => {
  const { route, request, sent, standard } = step;
  if (step.succeeded) return [];
  if (!route || route.wrongMethod)
    return /^(HEAD|OPTIONS)$/.test(request.method)
      ? []
      : [{ kind: 'no-such-operation', step, received: standard.contract.release }];
  const root = route.operation.request ?? '';
  if (!standard.schema.model.roots.has(root)) return [];
  if (!sent.reading || !isXml(request)) return [{ kind: 'request-not-xml', step }];
  const [detail] = faultsIn(sent.reading);
  if (sent.reading.malformed) return [{ kind: 'request-malformed', step, detail }];
  const [violation] = sent.reading.violations;
  if (violation) return [{ kind: 'request-invalid', step, received: violation.message, detail }];
  return sent.form === `<${root}>`
    ? []
    : [{ kind: 'request-wrong-root', step, expected: `<${root}>`, received: sent.form }];
};
