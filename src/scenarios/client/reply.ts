import type { Step } from '../../contract/checks/step.js';
import { headerOf } from '../../util/http/exchange.js';
import { Stop } from '../signals.js';
import type { ApiError } from './types.js';

// A shared symbol and no class check, since a user's suite may load a second copy of this module.
export const STEP: unique symbol = Symbol.for('appng-contract.step');

/** An answer, with secrets and volatile values masked. No status makes a call throw. */
export class Reply<T = unknown> {
  readonly [STEP]: Step;

  constructor(step: Step) {
    this[STEP] = step;
  }

  get status(): number {
    return this[STEP].status;
  }

  get text(): string {
    return this[STEP].received.text;
  }

  /** The body as an object or array. If the call failed, that is reported and the scenario ends here. */
  get data(): T {
    const step = this[STEP];
    const value =
      step.succeeded && step.received.reading?.root?.name === step.outcome?.root ? step.received.value : undefined;
    if (value !== undefined) return value as T;
    const outcomes = step.route ? step.standard.contract.outcomesOf(step.route.operation) : [];
    step.expected ??= outcomes.filter(({ root }) => root).map(({ status }) => status);
    throw new Stop(`step ${step.number}, ${step.operation}, gave no data`);
  }

  /** The entries of an `<errors>` body; none for any other. */
  get errors(): readonly ApiError[] {
    const { received } = this[STEP];
    return received.reading?.root?.name === 'errors' ? (received.value as ApiError[]) : [];
  }

  header(name: string): string | undefined {
    return headerOf(this[STEP].response, name.toLowerCase());
  }
}
