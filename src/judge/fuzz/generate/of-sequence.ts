import fc from 'fast-check';
import { unique } from '../../../base/lists.js';
import { prefixOf } from '../../../drive/model/resources/property-table.js';
import type { State } from '../../../drive/model/state.js';
import { Drafts } from '../../../drive/scenario/drafts.js';
import type { Call, Case, Generator, Plan, Trait, Wanted } from '../case.js';
import { call, draftOf, OWN, requestOf } from '../case.js';
import { Oracle, RIGHT_STATUSES } from '../send/oracle.js';
import { packageRemoval, resourceCalls, type Setting } from './fixtures.js';
import { ACTIONS, type Command, KINDS, type Kind, type Move, pathsOf, Situation, SLOTS } from './sequence/command.js';
import {
  activationMove,
  applicationMove,
  grantsMove,
  packageMove,
  platformMove,
  repositoryMove,
} from './sequence/of-deployment.js';
import { accessMove, groupMove, propertyMove, siteMove, subjectMove } from './sequence/of-resources.js';
import { word } from './troubles.js';

export const SEQUENCES = 'sequences';

const MOVES: Readonly<Record<Kind, (now: Situation) => Move | undefined>> = {
  repository: repositoryMove,
  package: packageMove,
  application: applicationMove,
  permission: accessMove,
  role: accessMove,
  group: groupMove,
  subject: subjectMove,
  site: siteMove,
  activation: activationMove,
  grants: grantsMove,
  property: propertyMove,
  platform: platformMove,
};

const DEPLOYMENT: readonly Kind[] = ['repository', 'package'];
/** What the commands of a kind work on, or refer to. */
const NEEDS: Readonly<Partial<Record<Kind, readonly Kind[]>>> = {
  package: ['repository'],
  application: DEPLOYMENT,
  permission: [...DEPLOYMENT, 'role'],
  role: [...DEPLOYMENT, 'permission'],
  group: [...DEPLOYMENT, 'role'],
  subject: ['group'],
  activation: [...DEPLOYMENT, 'site'],
  grants: [...DEPLOYMENT, 'site', 'activation'],
  property: [...DEPLOYMENT, 'site', 'activation'],
};

const command = (action: fc.Arbitrary<Command['action']>, kind: fc.Arbitrary<Kind>): fc.Arbitrary<Command> =>
  fc.record({ action, kind, slot: fc.nat(SLOTS - 1), choices: fc.nat(), text: word });

/** A case may stop anywhere, so all is removed that any of its states held. */
function removalsFor(states: readonly State[], { standard }: Setting): Call[] {
  const all = (at: readonly string[], namesIn: (state: State) => Iterable<string>): Call[] =>
    pathsOf(at, unique(states.flatMap((state) => [...namesIn(state)]))).map((path) => call('tidy', 'DELETE', path));
  const archives = new Map(states.flatMap(({ folders }) => [...folders.values()].flatMap((files) => [...files])));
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
    ...(ofArchives.length > 0 ? [{ ...creation, role: 'tidy' as const }, ...ofArchives, removal] : []),
  ];
}

function caseOf(commands: readonly Command[], isWanted: Wanted, setting: Setting): Case | undefined {
  const oracle = new Oracle(setting.standard.contract.release);
  const [traits, calls, states]: [Trait[], Call[], State[]] = [[], [], []];
  /** The other generators show the defects that spoil data, and a sequence would only end at them. */
  const isTaken = (made: Call): boolean => {
    const result = oracle.foresee(requestOf(made));
    if (!result) return true;
    if ('notModelled' in result || result.defects.some((defect) => !(defect in RIGHT_STATUSES))) return false;
    if (made.role === 'read' && result.response.status >= 500) return false;
    oracle.state = result.state;
    return true;
  };
  for (const each of commands) {
    const move = MOVES[each.kind](new Situation(each, oracle.state, setting.standard));
    const trait = move && { field: each.kind, label: move.label };
    if (!trait || !isWanted(trait) || !isTaken(move.probe)) continue;
    traits.push(trait);
    states.push(oracle.state);
    const reads = (move.shownAt ?? []).map((path) => call('read', 'GET', path)).filter(isTaken);
    calls.push(...[move.probe, ...reads].map((made) => ({ ...made, isModelled: true })));
  }
  if (calls.length === 0) return undefined;
  return {
    operation: SEQUENCES,
    phase: 'sequence',
    traits,
    fixtures: [],
    calls: [...calls, ...removalsFor(states, setting)],
  };
}

/** Most faults lie within one kind, or between it and those that it needs. */
function ofFewKinds(commands: readonly Command[], symptom: string): Command[][] {
  const isAbout = (kind: Kind): boolean => symptom.includes(`/${kind}`) || symptom.includes(`{${kind}}`);
  const kinds = KINDS.filter(isAbout).reverse();
  return [...kinds.map((kind) => [kind]), ...kinds.map((kind) => [kind, ...(NEEDS[kind] ?? [])])].map((some) =>
    commands.filter(({ kind }) => some.includes(kind)),
  );
}

/** Commands across all resources. The model says what must come of them. */
export function sequenceGenerator(setting: Setting): Generator {
  const making = (kind: Kind, action: Command['action'] = 'create'): fc.Arbitrary<Command> =>
    command(fc.constant(action), fc.constant(kind));
  // An installation comes first, or most commands would meet nothing.
  const opening = fc.tuple(
    ...(['repository', 'package', 'package'] as const).map((kind) => making(kind)),
    making('package', 'update'),
    ...(['permission', 'role', 'group', 'subject', 'site', 'site', 'activation', 'property'] as const).map((kind) =>
      making(kind),
    ),
  );
  const any = command(fc.constantFrom(...ACTIONS), fc.constantFrom(...KINDS, 'package', 'property'));
  const sequence = fc
    .tuple(opening, fc.array(any, { minLength: 10, maxLength: 24, size: 'max' }))
    .map<Plan>(
      (parts) => (isWanted) => draftOf(parts.flat(), (some) => caseOf(some, isWanted, setting), undefined, ofFewKinds),
    );
  return { operation: SEQUENCES, weight: 8, boundaries: [], random: { sequence } };
}
