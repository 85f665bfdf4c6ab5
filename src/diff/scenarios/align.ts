import { diffArrays } from 'diff/lib/diff/array.js';
import type { Step } from '../../contract/checks/step.js';
import { fillPath, pathOf } from '../../contract/route.js';
import type { Pair } from '../../results/changes/difference.js';
import { headerOf, isRead } from '../../util/http/exchange.js';
import { isProbe } from '../../util/http/probe.js';
import { grouped } from '../../util/lists.js';
import { normalizedText } from '../exchanges/canonical.js';

function lineOf({ request }: Step): string {
  // Visits to different hosts have one path.
  const host = isProbe(request) ? (headerOf(request, 'host') ?? '') : '';
  return `${request.method} ${host}${normalizedText(request.path)}`;
}

/** The resource that a step is about. */
function resourcePath({ route, request, sent }: Step): string {
  const path = route ? fillPath(route.operation.path, route.parameters) : request.path;
  return `${path}${request.method === 'POST' && sent.name ? pathOf([sent.name]) : ''}/`;
}

/** What a step asks, and after which writes to that resource, to those above it and to those in it. */
function situationOf(step: Step, steps: readonly Step[]): string {
  const path = resourcePath(step);
  const writes = steps
    .filter(({ number, request }) => number < step.number && !isRead(request))
    .filter((write) => path.startsWith(resourcePath(write)) || resourcePath(write).startsWith(path));
  return [lineOf(step), path, ...writes.map((write) => write.request.method + resourcePath(write)).sort()].join();
}

export interface Alignment {
  readonly pairs: Pair[];
  /** So many steps ask what the other side asks too, but at a moment at which the answer may rightly be another. */
  readonly displaced: number;
}

/**
 * Pairs the steps that ask the same, in their order. A scenario may ask one release for more than another.
 * A client may also ask in another order, so with `mayReorder` the rest is paired wherever it stands.
 */
export function align(old: readonly Step[], now: readonly Step[], mayReorder: boolean): Alignment {
  const [before, after] = [[...old], [...now]];
  const [oldRest, newRest, pairs]: [Step[], Step[], Pair[]] = [[], [], []];
  for (const { added, removed, count } of diffArrays(old.map(lineOf), now.map(lineOf))) {
    const [left, right] = [added ? [] : before.splice(0, count), removed ? [] : after.splice(0, count)];
    if (added) newRest.push(...right);
    else if (removed) oldRest.push(...left);
    else for (const [index, step] of left.entries()) pairs.push({ old: step, new: right[index] as Step });
  }
  if (!mayReorder || oldRest.length === 0 || newRest.length === 0) return { pairs, displaced: 0 };
  const waiting = grouped(oldRest, (step) => situationOf(step, old));
  const lone: Step[] = [];
  for (const step of newRest) {
    const match = waiting.get(situationOf(step, now))?.shift();
    if (match) pairs.push({ old: match, new: step });
    else lone.push(step);
  }
  const oldLines = new Set([...waiting.values()].flat().map(lineOf));
  const displaced = lone.filter((step) => oldLines.has(lineOf(step))).length;
  return { pairs: pairs.sort((left, right) => left.new.number - right.new.number), displaced };
}
