import { z } from 'zod';
import type { Contract } from '../contract/contract.js';
import { UsageError } from '../util/errors.js';
import { suggestion } from '../util/suggest.js';

const LONGEST_DELAY_MS = 600_000;
const MOST_FAULTS = 1_000;

const SHAPE = z.strictObject({
  operation: z.string(),
  status: z.int().min(200).max(599).optional(),
  delayMs: z.int().min(1).max(LONGEST_DELAY_MS).optional(),
  drop: z.boolean().optional(),
  always: z.boolean().optional(),
});

export type Mishap = z.infer<typeof SHAPE>;

/** What a test wants to go wrong, in the order in which it said so. */
export class Mishaps {
  private readonly waiting: Mishap[] = [];

  constructor(private readonly contract: Contract) {}

  add(given: unknown): void {
    const remedy = 'Give an operation, and a status, delayMs or drop: { "operation": "POST /site", "status": 503 }.';
    const { data: mishap, error } = SHAPE.safeParse(given);
    if (!mishap) throw new UsageError(`This is no fault. ${z.prettifyError(error).replace(/✖ |\n\s*→/g, '')}.`, remedy);
    const { operation, status, delayMs, drop } = mishap;
    if (!status && !delayMs && !drop) throw new UsageError('This fault does nothing.', remedy);
    if (status && drop) throw new UsageError('A dropped connection has no status.', 'Give one of the two.');
    if (!this.contract.has(operation)) {
      const ids = this.contract.all.map(({ id }) => id);
      throw new UsageError(
        `appNG ${this.contract.release} has no operation ${operation}.`,
        suggestion(operation, ids, 'operations'),
      );
    }
    if (this.waiting.length >= MOST_FAULTS)
      throw new UsageError(`${MOST_FAULTS} faults are waiting.`, 'Reset the stub between tests.');
    this.waiting.push(mishap);
  }

  take(operation: string | undefined): Mishap | undefined {
    const at = this.waiting.findIndex((mishap) => mishap.operation === operation);
    const mishap = this.waiting[at];
    if (mishap && !mishap.always) this.waiting.splice(at, 1);
    return mishap;
  }
}
