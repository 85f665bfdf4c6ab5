import { count } from '../../../base/text.js';
import type { Account } from '../../result/common.js';
import type { Gap } from '../../result/diff.js';
import { accountOfGaps, leftOut, misfitNotes, summed } from '../../verify/account.js';
import type { Rules } from '../accept.js';
import type { Side } from './side.js';

/** For a scenario that only the other side ran. */
export function gapOfOneSide(scenario: string, steps: number, { result }: Side): Gap {
  const absent = result.scenarios.find(({ id }) => id === scenario);
  const why = absent?.outcome === 'not-recorded' ? 'has no cassette for it' : absent?.reason;
  const remedy = why ? `${result.target} ${why}.` : `It does not apply to ${result.target}.`;
  return { scenario, steps, reason: 'only one side ran the scenario', remedy };
}

export function accountOfDiff(
  old: Side,
  now: Side,
  compared: number,
  gaps: readonly Gap[],
  { answers }: Rules,
): Account {
  const scenarios = [...old.result.scenarios, ...now.result.scenarios];
  const onNeither = new Set(
    scenarios.flatMap(({ id }) => (old.transcripts.has(id) || now.transcripts.has(id) ? [] : [id])),
  );
  const filtered = Math.max(old.result.filtered ?? 0, now.result.filtered ?? 0);
  // Each pair has two answers. A file that blinds the comparison to most of them is no accept file.
  const blinded = answers.emptied * 2 > answers.seen ? Math.min(compared, Math.ceil(answers.emptied / 2)) : 0;
  const account = accountOfGaps(compared - blinded, [
    ...gaps,
    {
      scenario: '',
      steps: blinded,
      reason: 'the accept file ignores all their values',
      remedy: 'Narrow its XPaths.',
      required: true,
    },
  ]);
  return {
    ...account,
    unchecked: summed([
      ...account.unchecked,
      leftOut(filtered, 'left out by --grep', { unit: 'scenario' }),
      leftOut(onNeither.size, 'ran on neither side', { unit: 'scenario' }),
    ]),
    notes: [
      ...misfitNotes(scenarios),
      ...old.notes,
      ...now.notes,
      ...(answers.touched > 0
        ? [`The accept file's XPaths took values out of ${count(answers.touched, 'answer')}.`]
        : []),
    ],
  };
}
