import fc from 'fast-check';
import { word } from '../../../bodies/troubles.js';
import type { Setting } from '../fixtures.js';
import { play } from './play.js';
import { ACTIONS, type Command, type Kind, SLOTS } from './situation.js';

const POOL = 300;
/** What is made again and again gives the other commands something to meet. */
const MAKING = /^\w+ (create|upload|install|activate) /;
const MOST_MAKINGS = 3;

export const commandOf = (action: fc.Arbitrary<Command['action']>, kind: fc.Arbitrary<Kind>): fc.Arbitrary<Command> =>
  fc.record({ action, kind, slot: fc.nat(SLOTS - 1), choices: fc.nat(), text: word });

/** Kinds that work on each other, and what must be made for them first. */
export const TOURS: readonly (readonly [kinds: readonly Kind[], made: readonly Kind[]])[] = [
  [
    ['site', 'activation', 'application', 'platform'],
    ['repository', 'package', 'site'],
  ],
  [
    ['group', 'subject', 'role', 'permission'],
    ['repository', 'package'],
  ],
  [['repository', 'package'], []],
  [
    ['property', 'grants'],
    ['repository', 'package', 'site', 'activation'],
  ],
];

/** Nothing brings an application back, and HSQL may end a sequence at a grant. */
const latenessOf = ({ kind, action }: Command): number =>
  Number(kind === 'grants' || (kind === 'application' && action === 'delete'));

/** Of many random commands, those that do something new on the model. They are the same on every run. */
export function tourOf([kinds, made]: (typeof TOURS)[number], setting: Setting): Command[] {
  // With all its bits set, a command takes what exists and nothing rare.
  const plain = (action: Command['action'], kind: Kind, slot: number = 0): Command => ({
    action,
    kind,
    slot,
    choices: 2 ** 31 - 1,
    text: 'a',
  });
  const opening = made.flatMap((kind) => [
    plain('create', kind),
    ...(kind === 'package' ? [plain('update', kind)] : kind === 'site' ? [plain('create', kind, 1)] : []),
  ]);
  const pool = fc.sample(commandOf(fc.constantFrom(...ACTIONS), fc.constantFrom(...kinds)), {
    seed: 1,
    numRuns: POOL,
    unbiased: true,
  });
  const ordered = [...opening, ...pool.toSorted((left, right) => latenessOf(left) - latenessOf(right))];
  const counts = new Map<string, number>();
  const isNew = (outline: string): boolean => {
    counts.set(outline, (counts.get(outline) ?? 0) + 1);
    return (counts.get(outline) ?? 0) <= (MAKING.test(outline) ? MOST_MAKINGS : 1);
  };
  return play(ordered, () => true, setting, isNew).map(({ command }) => command);
}
