import { isXml } from '../../base/http/exchange.js';
import { faultsIn } from '../../base/xml/faults.js';
import { type Check, eachStep } from './problem.js';

/** Only for a client's traffic: a scenario sends wrong requests on purpose. What appNG accepts is valid. */
export const checkRequestValid: Check = eachStep((step) => {
  const { route, request, sent, standard } = step;
  const problem = (message: string, received?: string): ReturnType<Check> => [
    { check: 'request-valid', step, message, received, general: true },
  ];
  if (step.succeeded) return [];
  if (!route || route.wrongMethod)
    return /^(HEAD|OPTIONS)$/.test(request.method)
      ? []
      : problem(`appNG ${standard.contract.release} has no such operation`);
  const root = route.operation.request ?? '';
  if (!standard.schema.model.roots.has(root)) return [];
  if (!sent.reading || !isXml(request)) return problem('the request has no body that is declared as XML');
  const [fault] = faultsIn(sent.reading);
  if (fault)
    return problem(
      sent.reading.root ? 'the request breaks the XSD' : 'the request is not well-formed XML',
      `line ${fault}`,
    );
  return sent.reading.root?.name === root ? [] : problem(`the request is no <${root}>`);
});
