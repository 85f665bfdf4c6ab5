import type { Step } from '../contract/checks/step.js';
import type { Contract } from '../contract/contract.js';
import type { Operation } from '../contract/operation.js';
import { shown } from './findings/shown.js';
import type { Coverage, OperationCoverage, Sample, Share } from './format/result.js';

/** A report holds some hundred samples. */
const SAMPLE_CHARACTERS = 2_000;

export function percentOf({ hit, total }: Share): number {
  // Rounded down, so that 94.96 is never shown as meeting 95.
  return total === 0 ? 0 : Math.floor((hit * 1000) / total) / 10;
}

/** `samples` may repeat a status; the first counts. */
export function coverageOf(
  operations: readonly (Pick<OperationCoverage, 'operation' | 'setAside' | 'samples'> & { statuses: number[] })[],
): Coverage {
  const byOperation = operations.map(({ operation, statuses, setAside, samples: all }) => {
    const samples = statuses.flatMap((status) => all.find((sample) => sample.status === status) ?? []);
    const hit = samples.map(({ status }) => status);
    return { operation, hit, missed: statuses.filter((status) => !hit.includes(status)), setAside, samples };
  });
  return {
    operations: { hit: byOperation.filter(({ hit }) => hit.length > 0).length, total: operations.length },
    statuses: {
      hit: byOperation.flatMap(({ hit }) => hit).length,
      total: operations.flatMap(({ statuses }) => statuses).length,
    },
    byOperation,
  };
}

/** Counts operation × status. */
export class CoverageCounter {
  private readonly samples = new Map<string, Sample[]>();

  constructor(private readonly contract: Contract) {}

  /** Only for a step whose scenario expected its status. */
  add(scenario: string, step: Step): void {
    const { route, outcome, status } = step;
    if (!route || !outcome || (route.wrongMethod && status !== 405)) return;
    const samples = this.samples.get(route.operation.id) ?? [];
    if (samples.some((sample) => sample.status === status)) return;
    const sample = { status, scenario, step: step.number, exchange: shown(step, SAMPLE_CHARACTERS) };
    this.samples.set(route.operation.id, [...samples, sample]);
  }

  /** Of an operation that nobody has declared: what its scenarios expected, and at least one success. */
  private statusesOf(operation: Operation): number[] {
    const stated = this.contract.statusesOf(operation);
    if (stated.length > 0) return stated;
    const seen = this.samples.get(operation.id)?.map(({ status }) => status) ?? [];
    return [...seen, ...(seen.some((status) => status < 400) ? [] : [200])].sort();
  }

  result(): Coverage {
    return coverageOf(
      this.contract.all.map((operation) => ({
        operation: operation.id,
        statuses: this.statusesOf(operation),
        setAside: this.contract.setAsideOf(operation),
        samples: this.samples.get(operation.id) ?? [],
      })),
    );
  }
}
