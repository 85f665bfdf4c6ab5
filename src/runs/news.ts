import { unknownLinksIn } from '../contract/checks/links.js';
import type { Problem } from '../contract/checks/problem.js';
import type { Step } from '../contract/checks/step.js';
import type { Contract } from '../contract/contract.js';
import { bringsNews, ownDemandsOf } from '../contract/operation.js';
import { collectionOf, lastNameIn } from '../contract/route.js';
import type { Addition, News } from '../results/format/result.js';
import { methodName } from '../server/build/class-file.js';
import { demandsIn } from '../server/build/demands.js';
import { BASE_URL } from '../util/http/exchange.js';

/** With the contract's variables in place of the server's names. */
function templateOf(path: string, contract: Contract): string {
  const known = path === '' ? '' : contract.routeOf({ method: 'GET', path })?.operation.path;
  return known ?? `${templateOf(collectionOf(path), contract)}/${lastNameIn(path)}`;
}

/** Collects where a target's operations are not the contract's. */
export class NewsCollector {
  private readonly answers = new Map<string, Addition['answer']>();
  private readonly links = new Set<string>();

  constructor(private readonly contract: Contract) {}

  get problems(): Problem[] {
    return this.contract.lacking.map((each) => {
      const [operation, field] = each.split('?');
      return { kind: 'operation-lacking', operation, place: { field } };
    });
  }

  note(step: Step): void {
    const { route, request, succeeded, status, received } = step;
    // Of a known operation with a second handler, only that one's answers are news.
    const isOfNews = route?.operation.isAdded || route?.operation.addedParameters?.length;
    if (route && isOfNews && succeeded) {
      const query = Object.fromEntries(new URLSearchParams(request.path.replace(/^[^?]*/, '')));
      const best = this.answers.get(route.operation.id);
      if (!best || Object.keys(query).length > Object.keys(best.query).length)
        this.answers.set(route.operation.id, { status, root: received.reading?.root?.name, query });
    }
    for (const url of unknownLinksIn(step)) this.links.add(templateOf(url.slice(BASE_URL.length), this.contract));
  }

  result(): News | undefined {
    const { altered, lacking } = this.contract;
    const added = altered.filter(bringsNews).map((operation) => {
      const { id, isAdded = false, isDeclared = false, addedParameters = [], handler, request } = operation;
      return {
        operation: id,
        isNew: isAdded,
        parameters: addedParameters.map(({ name }) => name),
        declared: isDeclared,
        handler: handler && methodName(handler),
        request,
        headers: ownDemandsOf(operation)[0]?.headers,
        demands: ownDemandsOf(operation).flatMap(demandsIn),
        answer: this.answers.get(id),
      };
    });
    const unknownLinks = [...this.links].sort();
    return added.length + lacking.length + unknownLinks.length > 0
      ? { added, lacking: [...lacking], unknownLinks }
      : undefined;
  }
}
