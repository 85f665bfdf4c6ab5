import type { Step } from '../checks/step.js';
import type { Contract } from '../contract/contract.js';
import type { Coverage, Share } from './result.js';

export function percentOf({ hit, total }: Share): number {
  // Rounded down, so that 94.96 is never shown as meeting 95.
  return total === 0 ? 0 : Math.floor((hit * 1000) / total) / 10;
}

/** Counts operation × status. */
export class CoverageCounter {
  private readonly seen = new Set<string>();

  constructor(private readonly contract: Contract) {}

  /** Only for a step whose scenario expected its status. */
  add({ route, outcome, status }: Step): void {
    if (route && outcome && (!route.wrongMethod || status === 405)) this.seen.add(`${route.operation.id} ${status}`);
  }

  result(): Coverage {
    const byOperation = this.contract.operations.map((operation) => {
      const statuses = this.contract.statusesOf(operation);
      const hit = statuses.filter((status) => this.seen.has(`${operation.id} ${status}`));
      return {
        operation: operation.id,
        hit,
        missed: statuses.filter((status) => !hit.includes(status)),
        setAside: this.contract.setAsideOf(operation),
      };
    });
    const hits = byOperation.flatMap(({ hit }) => hit).length;
    return {
      operations: { hit: byOperation.filter(({ hit }) => hit.length > 0).length, total: byOperation.length },
      statuses: { hit: hits, total: hits + byOperation.flatMap(({ missed }) => missed).length },
      byOperation,
    };
  }
}
