import { type Exchange, isHome } from '../../base/http/exchange.js';
import { bindingsOfAll } from '../../connect/mask/template.js';
import type { Standard } from '../../contract/checks/step.js';
import { essenceOf, templateOf } from './essence.js';

/** The numbers of the exchanges whose masked request the stub would not take for the one that the client sent. */
export function unmatchedSteps(
  sent: readonly Exchange[],
  recorded: readonly Exchange[],
  standard: Standard,
  withoutAddresses: (text: string) => string,
): number[] {
  return sent.flatMap(({ request }, index) => {
    const masked = recorded[index]?.request;
    if (masked && (isHome(request) || (masked.path === request.path && masked.body.equals(request.body)))) return [];
    const asked = essenceOf(request, standard).map(withoutAddresses);
    return masked && bindingsOfAll(templateOf(masked, standard), asked) ? [] : [index + 1];
  });
}
