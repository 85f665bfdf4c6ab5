import type { Account, Unchecked } from '../../result/common.js';
import type { FuzzResult } from '../../result/fuzz.js';
import { summed } from '../../verify/account.js';

/** Fewer valid writes say nothing about the share that a server accepts. */
const TELLING_WRITES = 20;

/** What a run set out to do. */
export interface Plan {
  /** The operations to fuzz; by default those that it did. */
  readonly operations?: readonly string[];
  /** How many `--operation` left out. */
  readonly filtered?: number;
  readonly saved?: { readonly total: number; readonly untried: number };
  readonly unreached?: number;
}

type Figures = Pick<FuzzResult, 'operations' | 'validWrites' | 'unconfirmed' | 'skipped'>;

export function accountOfFuzzing({ operations, validWrites, unconfirmed, skipped }: Figures, plan: Plan): Account {
  const { saved, filtered = 0, unreached = 0 } = plan;
  if (saved) {
    const untried = { amount: saved.untried, reason: 'could not be set up, or were not reached', required: true };
    return {
      unit: 'saved finding',
      planned: saved.total,
      checked: saved.total - saved.untried,
      unchecked: summed([untried]),
      notes: [],
    };
  }
  const planned = plan.operations?.length ?? operations.length;
  const checked = operations.filter(({ statuses }) => statuses.length > 0).length;
  const refused = validWrites.total - validWrites.hit;
  const refusesMost = validWrites.total >= TELLING_WRITES && refused > validWrites.hit;
  const unchecked: Unchecked[] = [
    { amount: planned - checked, reason: 'got no case', remedy: 'Give more --time.', required: true },
    { amount: filtered, reason: 'left out by --operation', required: false },
    {
      amount: refusesMost ? refused : 0,
      unit: 'valid write',
      reason: 'refused, so most were not read back',
      required: true,
    },
    {
      amount: skipped.length,
      unit: 'request body type',
      reason: 'skipped: needs --database mariadb or postgres',
      required: false,
    },
    { amount: unreached, unit: 'case', reason: 'could not be set up', required: false },
    { amount: unconfirmed, unit: 'fault', reason: 'did not repeat, and dropped', required: false },
  ];
  return { unit: 'operation', planned: planned + filtered, checked, unchecked: summed(unchecked), notes: [] };
}
