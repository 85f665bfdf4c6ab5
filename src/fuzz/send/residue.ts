import { SHARED } from '../../bodies/names.js';
import type { Step } from '../../contract/checks/step.js';
import { isOwnName } from '../../contract/own-names.js';
import { placeOf } from '../../contract/resources.js';
import { fillPath, pathOf } from '../../contract/route.js';
import type { Element } from '../../util/xml/tree.js';

/** appNG misreads other names in a path, so it may answer 404 for one that exists, or delete nothing. */
const PLAIN_NAME = /^[\w-]+$/;

/** Nothing for a list that cannot be read. */
export function entriesOf(list: Step): readonly Element[] | undefined {
  return list.succeeded ? list.received.reading?.root?.children : undefined;
}

/** The paths of what the steps wrote and did not see go. */
export function residueOf(steps: readonly Step[]): string[] {
  const residue = new Set<string>();
  for (const { route, request, sent, succeeded, status } of steps) {
    const place = route && placeOf(route);
    const entry =
      sent.reading?.root?.name === 'properties' ? sent.reading.root.children[0]?.attributes.name : sent.name;
    if (!place) continue;
    const pathOfName = (name: string): string => fillPath(place.collection, route.parameters) + pathOf([name]);
    const makes = request.method === 'POST' || (request.method === 'PUT' && status === 303);
    if (makes && isOwnName(entry) && (succeeded || status >= 500)) residue.add(pathOfName(entry ?? ''));
    const isGone = status === 404 || (request.method === 'DELETE' && succeeded);
    if (isGone && place.name !== undefined && PLAIN_NAME.test(place.name))
      for (const path of residue) if (`${path}/`.startsWith(`${pathOfName(place.name)}/`)) residue.delete(path);
  }
  return [...residue];
}

/** The collections that the steps found broken, whoever broke them. Those below a case's own resource go with it. */
export function unreadableLists(steps: readonly Step[]): string[] {
  return steps.flatMap((step) => {
    const { route, request, succeeded } = step;
    const place = route && request.method === 'GET' ? placeOf(route) : undefined;
    if (!route || !place || place.name !== undefined || !succeeded || entriesOf(step)) return [];
    const isLasting = Object.values(route.parameters).every((name) => name.startsWith(SHARED));
    return isLasting ? [fillPath(place.collection, route.parameters)] : [];
  });
}
