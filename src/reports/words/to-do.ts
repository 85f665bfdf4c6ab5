import type { Difference } from '../../results/changes/difference.js';
import type { ToDo } from '../../results/format/diff.js';
import type { JudgedChange, JudgedDiff } from '../../results/format/judged.js';
import { grouped } from '../../util/lists.js';
import { count, shorten, show } from '../../util/text.js';
import { wordsOf } from './of-changes.js';

type Step = readonly [when: ToDo['when'], text: string];

const ORDER: readonly ToDo['when'][] = ['before', 'during', 'after', 'rollback'];
const OPENINGS = {
  before: 'Before the upgrade',
  during: 'During the upgrade',
  after: 'After the upgrade',
  rollback: 'After a rollback',
};
const VALUE_CHARACTERS = 200;

const value = (given: unknown): string => shorten(show(given), VALUE_CHARACTERS);
const entriesOf = ({ differences }: JudgedChange): string =>
  [...new Set(differences.map(({ place }) => place?.entry))].join(', ');
const placesOf = ({ operation, operations }: JudgedChange): string =>
  operations.length > 1 ? `${operation} and ${count(operations.length - 1, 'other place')}` : operation;

const renamesOf = ({ differences }: JudgedChange): string =>
  [...new Set(differences.map(({ expected, received }) => `${received} for ${expected}`))].join(', ');

function restoring(difference: Difference, places: string, culprit: string): string {
  const { kind, fields = [], expected, received } = difference;
  if (kind === 'lost')
    return `make ${places} again${expected === undefined ? '' : ` with ${value(expected)}`}, because ${culprit} loses it`;
  if (difference.isObsolete) return `do without your value of ${places}, because the new release has no such setting`;
  if (kind === 'renamed')
    return `call ${places} by its new name ${String(received).split('/').at(-1)} in your scripts and code, because ${culprit} renames it`;
  const [own = fields[0]] = fields.filter(({ field }) => field === 'value');
  const what = own?.field === 'value' ? places : `the ${own?.field} of ${places}`;
  return `set ${what} from ${value(own?.new)} back to ${value(own?.old)}, because ${culprit} changes your value`;
}

function ofDefaults({ differences }: JudgedChange): Step[] {
  const byName = grouped(differences, ({ place, expected, received }) =>
    JSON.stringify([place?.entry, expected, received]),
  );
  return [...byName.values()].flatMap(([{ place, expected, received }]): Step[] =>
    // The old file is of no use to the new cache.
    place?.entry === 'ehcacheConfig'
      ? []
      : [
          [
            'after',
            `set the ${place?.subject} property ${place?.entry} from ${value(received)} back to ${value(expected)} if you rely on that, because you have left it at the default, which changes`,
          ],
        ],
  );
}

function stepsFor(change: JudgedChange, { release, changes }: JudgedDiff): Step[] {
  const [first] = change.differences;
  const { kind, place, of } = first;
  const [places, [words]] = [placesOf(change), wordsOf(first)];
  switch (kind) {
    case 'misread-setting':
      return [
        [
          'before',
          // The old release would not start again with the new release's file.
          `delete ${places}, so that each release takes its own default, because ${words}`,
        ],
      ];
    case 'no-upgrade':
      return changes.some((other) => other.kind === 'misread-setting')
        ? []
        : [['before', `fix what stops the new release, and rehearse again: ${words}`]];
    case 'not-loaded':
    case 'no-sign-in':
      return [['before', `get a version of ${place?.entry} that works on ${release}, because ${words}`]];
    case 'site-down':
      return [['before', `fix ${places}, because on ${release} ${words}`]];
    case 'files-driver':
    case 'files-dropped':
      return [
        [
          'during',
          `save ${entriesOf(change)} and put ${change.operations.length > 1 ? 'them' : 'it'} back, because the new WAR's libraries replace all old ones`,
        ],
      ];
    case 'files-stale':
      return [['during', `remove ${entriesOf(change)} from your Tomcat, because ${words}`]];
    case 'files-overwritten':
      return [
        [
          'during',
          `save your changes to ${entriesOf(change)} and make them again, because the new WAR replaces your version`,
        ],
      ];
    case 'files-outdated':
      return [
        ['during', `compare ${entriesOf(change)} with the new WAR's, because the release has changed its version`],
      ];
    case 'files-new':
      return [
        [
          'during',
          `copy ${entriesOf(change)} from the new WAR, as the rehearsal did, because your installation has no such file yet`,
        ],
      ];
    case 'defaults-values':
      return ofDefaults(change);
    case 'defaults-renamed':
      return [
        [
          'after',
          `use the new names of the default ${place?.subject} properties in your scripts (${renamesOf(change)}), because the migration renames them with their values`,
        ],
      ];
    case 'lost':
    case 'changed':
    case 'renamed':
      return [['after', restoring(first, places, 'the upgrade')]];
    case 'rollback':
      return [
        [
          'rollback',
          of && first.severity === 'warning'
            ? restoring(of, places, 'the rollback')
            : `restore the database from a backup, because on the migrated one ${of && wordsOf(of)[0]}`,
        ],
      ];
    default:
      return [];
  }
}

/** What an operator must do about the changes that they have not accepted, in order. */
export function toDoList(result: JudgedDiff): ToDo[] {
  const steps = result.changes
    .filter(({ accepted }) => accepted === undefined)
    .flatMap((change) =>
      stepsFor(change, result).map(([when, text]) => ({
        when,
        text: `${OPENINGS[when]}, ${text.replace(/\.$/, '')}.`,
        change: change.id,
      })),
    );
  return steps.sort((left, right) => ORDER.indexOf(left.when) - ORDER.indexOf(right.when));
}
