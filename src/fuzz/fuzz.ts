import type { ChangeGate } from '../results/changes/diff-result.js';
import type { Accepting } from '../results/findings/findings.js';
import { subjectOfTarget } from '../results/format/common.js';
import type { JudgedFuzz } from '../results/format/judged.js';
import type { Plan } from '../results/gate/fuzz-account.js';
import type { Gate } from '../results/gate/gate.js';
import { titleOfSymptom } from '../results/ids/finding-ids.js';
import { HarnessError } from '../util/errors.js';
import { childOf } from '../util/xml/tree.js';
import type { Generator } from './case.js';
import { generatorsOf, skippedIn, unsupportedBy } from './generate/all.js';
import type { Setting } from './generate/fixtures.js';
import { Opponent } from './hunt/against.js';
import { Hunt, type HuntOptions } from './hunt/hunt.js';
import { Tally } from './hunt/tally.js';
import type { Saved } from './save/finding-file.js';
import { fuzzResult } from './save/result.js';
import type { Session } from './send/session.js';

export interface FuzzOptions extends Accepting, Omit<HuntOptions, 'opponent'>, Gate, Pick<ChangeGate, 'failOn'> {
  readonly operations?: readonly string[];
  /** Run these in place of generated cases. */
  readonly saved?: readonly Saved[];
  readonly against?: Session;
}

async function settingOf(session: Session): Promise<Setting> {
  const asked = async (): Promise<string | undefined> =>
    childOf((await session.read('/platform/database')).received.reading?.root, 'type')?.text.toLowerCase();
  const type =
    session.target.origin.database?.replace('mariadb', 'mysql').replace('postgres', 'postgresql') ?? (await asked());
  return {
    standard: session.target.standard,
    databaseType: (['mysql', 'postgresql', 'mssql'] as const).find((each) => each === type),
  };
}

/** Fuzzes a live server. A failure midway is returned beside the result, so that what was found is not lost. */
export async function fuzz(
  session: Session,
  options: FuzzOptions,
): Promise<{ result: JudgedFuzz; failure?: HarnessError }> {
  const { target } = session;
  const { seed, saved, against, signal } = options;
  const setting = await settingOf(session);
  const generators = saved ? [] : generatorsOf(setting, options.operations);
  const tally = new Tally(target, options);
  const opponent = against && new Opponent(target, against);
  const hunt = new Hunt(session, tally, { ...options, opponent });
  let [gone, failure]: [Saved[], HarnessError | undefined] = [[], undefined];
  try {
    if (saved) gone = await hunt.repeat(saved);
    else await hunt.search(generators);
  } catch (error) {
    if (!(error instanceof HarnessError)) throw error;
    failure = error;
  }
  const operationsOf = (some: readonly Generator[]): string[] => [...new Set(some.map(({ operation }) => operation))];
  const operations = operationsOf(generators);
  const plan: Plan = saved
    ? { saved: { total: saved.length, untried: failure ? saved.length : hunt.untried.size } }
    : { operations, filtered: options.operations && operationsOf(generatorsOf(setting)).length - operations.length };
  const figures = {
    seed,
    stoppedBy: signal.aborted ? 'an interrupt' : failure && 'an error',
    fixed: gone.map(({ id, symptom }) => ({ id, title: titleOfSymptom(symptom) })),
    unconfirmed: hunt.unconfirmed,
    repairs: session.repairs,
    restarts: session.restarts,
    leftovers: target.url ? [...session.leftovers] : [],
    unsupported: unsupportedBy(setting),
    skipped: saved ? [] : skippedIn(setting).filter((id) => options.operations?.includes(id) ?? true),
    against: against && subjectOfTarget(against.target),
    changes: opponent?.changes ?? [],
  };
  return { result: fuzzResult(target, tally, options, figures, plan), failure };
}
