import fc from 'fast-check';
import { OWN } from '../../bodies/names.js';
import { prefixOf } from '../../model/resources/property-table.js';
import type { State } from '../../model/state.js';
import { Drafts } from '../../scenarios/drafts.js';
import { unique, without } from '../../util/lists.js';
import type { Call, Case, Draft, Generator, Plan, Wanted } from '../case.js';
import { call, draftOf } from '../case.js';
import { packageRemoval, resourceCalls, type Setting } from './fixtures.js';
import { play } from './sequence/play.js';
import { ACTIONS, type Command, KINDS, type Kind, pathsOf } from './sequence/situation.js';
import { commandOf, TOURS, tourOf } from './sequence/tours.js';

export const SEQUENCES = 'sequences';

/** A case may stop anywhere, so all is removed that any of its states held. */
function removalsFor(states: readonly State[], { standard }: Setting): Call[] {
  const all = (at: readonly string[], namesIn: (state: State) => Iterable<string>): Call[] =>
    pathsOf(at, unique(states.flatMap((state) => [...namesIn(state)]))).map((path) => call('tidy', 'DELETE', path));
  const archives = new Map(
    states.flatMap(({ folders }) =>
      [...folders.values()].flatMap((files) => [...files.filter((each) => each !== undefined)]),
    ),
  );
  // A repository of its own sees every file, whatever the sequence has made of the others.
  const sweeper = new Drafts(OWN, true).repository({ name: `${OWN}sweeper` });
  const [creation, removal] = resourceCalls(standard, 'repository', sweeper);
  const ofArchives = [...archives.values()].flatMap((archive) => packageRemoval(standard, sweeper.name, archive));
  return [
    ...all(['subject'], ({ subjects }) => subjects.keys()),
    ...all(['group'], ({ groups }) => groups.keys()),
    ...all(['site'], ({ sites }) => sites.keys()),
    ...all(['application'], ({ applications }) => applications.keys()),
    ...all(['repository'], ({ repositories }) => repositories.keys()),
    ...all(['platform', 'property'], ({ properties }) => properties.get(prefixOf({}))?.keys() ?? []),
    ...(ofArchives.length > 0
      ? [creation, ...ofArchives, removal].map((each): Call => ({ ...each, role: 'tidy', isModelled: true }))
      : []),
  ];
}

function caseOf(commands: readonly Command[], isWanted: Wanted, setting: Setting): Case | undefined {
  const played = play(commands, isWanted, setting);
  if (played.length === 0) return undefined;
  const calls = played.flatMap((each) => each.calls).map((made) => ({ ...made, isModelled: true }));
  const restoring = played.flatMap(({ undo }) => undo ?? []).slice(0, 1);
  const removals = removalsFor(
    played.map(({ state }) => state),
    setting,
  );
  return {
    operation: SEQUENCES,
    phase: 'sequence',
    traits: played.map(({ trait }) => trait),
    fixtures: [],
    calls: [...calls, ...removals, ...restoring],
  };
}

/**
 * Each try on a server costs seconds, and one on the model next to nothing. So the model finds the fewest commands after
 * which the call of that number gets the same kind of answer.
 */
function shortest(
  commands: readonly Command[],
  call: number,
  isWanted: Wanted,
  setting: Setting,
): Command[] | undefined {
  const all = play(commands, isWanted, setting).flatMap((played) =>
    played.answers.map((answer) => ({ played, answer })),
  );
  const { played, answer = '' } = all[call - 1] ?? {};
  if (!played) return undefined;
  let kept = commands.slice(0, commands.indexOf(played.command) + 1);
  const others = kept.slice(0, -1).reverse();
  const ofKinds = KINDS.toReversed().map((kind) => others.filter((each) => each.kind === kind));
  const unlike = others.filter(({ action }) => action !== 'create');
  for (const spared of [others, ...ofKinds, unlike, ...others.map((each) => [each])]) {
    const fewer = without(kept, spared);
    const end = fewer.length < kept.length ? play(fewer, isWanted, setting).at(-1) : undefined;
    if (end?.command === played.command && end.outline === played.outline && end.answers.includes(answer)) kept = fewer;
  }
  return kept;
}

function planOf(commands: () => readonly Command[], setting: Setting): Plan {
  return (isWantedNow) => {
    // A move that one finding has ruled out may still be needed to shrink another of the same case.
    const taken = new Set<string>();
    const isWanted: Wanted = (trait) => {
      const key = `${trait.field} ${trait.label}`;
      if (isWantedNow(trait)) taken.add(key);
      return taken.has(key);
    };
    const [all, build] = [commands(), (some: readonly Command[]): Case | undefined => caseOf(some, isWanted, setting)];
    const draft = draftOf(all, build);
    function* simpler(symptom: string, call?: number): Iterable<Draft> {
      const fewest = call === undefined ? undefined : shortest(all, call, isWanted, setting);
      const guess = fewest && build(fewest);
      if (guess) yield { case: guess, simpler: () => [] };
      yield* draft?.simpler(symptom) ?? [];
    }
    return draft && { case: draft.case, simpler };
  };
}

/** Commands across all resources. The model says what must come of them. */
export function sequenceGenerator(setting: Setting): Generator {
  const making = (kind: Kind, action: Command['action'] = 'create'): fc.Arbitrary<Command> =>
    commandOf(fc.constant(action), fc.constant(kind));
  // An installation comes first, or most commands would meet nothing.
  const opening = fc.tuple(
    ...(['repository', 'package', 'package'] as const).map((kind) => making(kind)),
    making('package', 'update'),
    ...(['permission', 'role', 'group', 'subject', 'site', 'site', 'activation', 'property'] as const).map((kind) =>
      making(kind),
    ),
  );
  const any = commandOf(fc.constantFrom(...ACTIONS), fc.constantFrom(...KINDS, 'package', 'property'));
  const sequence = fc
    .tuple(opening, fc.array(any, { minLength: 10, maxLength: 24, size: 'max' }))
    .map((parts) => planOf(() => parts.flat(), setting));
  const boundaries = TOURS.map((tour) => planOf(() => tourOf(tour, setting), setting));
  return { operation: SEQUENCES, weight: 8, boundaries, areBoundariesUrgent: true, random: { sequence } };
}
