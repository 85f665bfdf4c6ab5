import type { Problem } from '../contract/checks/problem.js';
import { eventsOf } from '../contract/checks/state/events.js';
import type { Step } from '../contract/checks/step.js';
import { referenceIn } from '../contract/resources.js';
import { isRead } from '../util/http/exchange.js';

/** Such a field may change when any resource is removed. A repository's packages tell which are installed. */
const namesOthers = (field: string): boolean => referenceIn(field) !== undefined || field === 'packages';

function touches(write: Step, path: string, field: string = ''): boolean {
  return eventsOf(write).some((event) => {
    if (event.type === 'unknown') return event.paths.test(path);
    if (event.type !== 'removed') return event.path === path;
    return `${path}/`.includes(`${event.path}/`) || namesOthers(field);
  });
}

/** A recording has the order of the answers. Of requests that were under way together, it cannot tell which appNG took first. */
export class Overlaps {
  /** By the number of a step, that of the first one which was answered while it was under way. */
  private readonly firsts = new Map<number, number>();
  private widest = 0;

  constructor(private readonly steps: readonly Step[]) {}

  note({ number, overlaps }: Step): void {
    if (!overlaps) return;
    this.firsts.set(number, number - overlaps);
    this.widest = Math.max(this.widest, overlaps);
  }

  /** Whether a contradiction may come from another order of the requests. All steps must have been noted. */
  explain({ step, cause, place }: Problem): boolean {
    if (!step || !cause || this.widest === 0) return false;
    const paths = eventsOf(cause).flatMap((event) => ('path' in event ? [event.path] : []));
    return [...this.beside(step), ...this.beside(cause)].some(
      (other) => !isRead(other.request) && paths.some((path) => touches(other, path, place?.field)),
    );
  }

  private beside({ number }: Step): Step[] {
    const first = this.firsts.get(number) ?? number;
    const later = this.steps.slice(number, number + this.widest);
    return [
      ...this.steps.slice(first - 1, number - 1),
      ...later.filter((other) => (this.firsts.get(other.number) ?? other.number) <= number),
    ];
  }
}
