import fc from 'fast-check';
import { Drafts } from '../../../drive/scenario/drafts.js';
import { buildPackage } from '../../../drive/scenario/package.js';
import type { Call, Case, Generator, Plan, Trait, Wanted } from '../case.js';
import { call, draftOf, OWN } from '../case.js';
import { ACTIONS, APP, type Command, Interpreter, isOfApplication, pathTo } from './commands.js';
import { installCall, memberPath, packageRemoval, resourceCalls, type Setting, uploadCall } from './fixtures.js';
import { KINDS, REFERENCES } from './model.js';
import { word } from './troubles.js';

export const SEQUENCES = 'sequences';
const SLOTS = 2;

const slot = fc.nat(SLOTS - 1);
const command = (action: fc.Arbitrary<Command['action']>): fc.Arbitrary<Command> =>
  fc.record({
    action,
    kind: fc.constantFrom(...KINDS),
    slot,
    others: fc.array(slot, { maxLength: 3, size: 'max' }),
    description: word,
  });

function caseOf(commands: readonly Command[], isWanted: Wanted, { standard }: Setting): Case | undefined {
  const interpreter = new Interpreter(standard);
  const traits: Trait[] = [];
  const touched = new Set<string>();
  const calls: Call[] = commands.flatMap((each) => {
    const move = interpreter.moveOf(each);
    if (!move || !isWanted(move.trait)) return [];
    traits.push(move.trait);
    const made = move.run();
    for (const thing of [each, ...interpreter.model.all]) if (!isOfApplication(thing.kind)) touched.add(pathTo(thing));
    return made;
  });
  if (calls.length === 0) return undefined;
  const repository = new Drafts(OWN, true).repository();
  const [creation, removal] = resourceCalls(standard, 'repository', repository);
  const app = buildPackage({ name: APP });
  const hasApp = calls.some(({ path }) => path.includes(APP));
  const around = (...some: Call[]): Call[] => (hasApp ? some : []);
  return {
    operation: SEQUENCES,
    phase: 'sequence',
    traits,
    fixtures: [],
    calls: [
      ...around(
        creation,
        uploadCall('setup', repository.name, app),
        installCall('setup', standard, repository.name, app),
      ),
      ...calls,
      ...interpreter.model.all.map((thing) => interpreter.show(thing)),
      ...[...touched].map((path) => call('tidy', 'DELETE', path)),
      ...around(
        call('tidy', 'DELETE', memberPath('application', APP)),
        ...packageRemoval(standard, repository.name, app),
        removal,
      ),
    ],
  };
}

/** Most faults lie within one kind, or between it and the kind that it refers to. */
function ofFewKinds(commands: readonly Command[], symptom: string): Command[][] {
  const groups = [
    ...ORDER.map((kind) => [kind]),
    ...Object.entries(REFERENCES).map(([kind, [, target]]) => [kind, target]),
  ];
  return groups
    .filter((kinds) => kinds.some((kind) => symptom.includes(`/${kind}`)))
    .map((kinds) => commands.filter(({ kind }) => kinds.includes(kind)));
}

/** Commands across all resources, with the statuses and contents that the model gives for them. */
export function sequenceGenerator(setting: Setting): Generator {
  // Creations come first, or most commands would meet nothing.
  const commands = fc.tuple(
    fc
      .array(command(fc.constant('create')), { minLength: 5, maxLength: 10 })
      .map((some) => some.toSorted((left, right) => ORDER.indexOf(left.kind) - ORDER.indexOf(right.kind))),
    fc.array(command(fc.constantFrom(...ACTIONS)), { minLength: 8, maxLength: 20, size: 'max' }),
  );
  const sequence = commands.map<Plan>(
    (parts) => (isWanted) => draftOf(parts.flat(), (some) => caseOf(some, isWanted, setting), undefined, ofFewKinds),
  );
  return { operation: SEQUENCES, weight: 8, boundaries: [], random: { sequence } };
}

/** What is referred to, before what refers to it. */
const ORDER: readonly string[] = ['permission', 'role', 'group', 'subject', 'property', 'site'];
