import type { Account, FuzzResult, Unchecked } from '../format/result.js';
import { leftOut, missed, summed } from './account.js';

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
    const untried = missed(saved.untried, 'could not be set up, or were not reached');
    return {
      unit: 'saved finding',
      planned: saved.total,
      checked: saved.total - saved.untried,
      unchecked: summed([untried]),
      notes: [],
    };
  }
  // A run that has sent nothing has checked nothing.
  const planned = (plan.operations?.length ?? operations.length) || 1;
  const checked = operations.filter(({ statuses }) => statuses.length > 0).length;
  const refused = validWrites.total - validWrites.hit;
  const refusesMost = validWrites.total >= TELLING_WRITES && refused > validWrites.hit;
  const unchecked: Unchecked[] = [
    missed(planned - checked, 'got no case', { remedy: 'Give more --time.' }),
    leftOut(filtered, 'left out by --operation'),
    missed(refusesMost ? refused : 0, 'refused, so most were not read back', { unit: 'valid write' }),
    leftOut(skipped.length, 'skipped: needs --database mariadb or postgres', { unit: 'request body type' }),
    leftOut(unreached, 'could not be set up', { unit: 'case' }),
    leftOut(unconfirmed, 'did not repeat, and dropped', { unit: 'fault' }),
  ];
  return { unit: 'operation', planned: planned + filtered, checked, unchecked: summed(unchecked), notes: [] };
}
