import fc from 'fast-check';
import { SERVER_SET } from '../contract/resources.js';
import { type Rule, ruleOf } from '../contract/rules.js';
import { REPOSITORY_FOLDER } from '../mask/placeholders.js';
import { Drafts } from '../scenarios/drafts.js';
import { partsOf, type SimpleType, type TypeModel } from '../util/xml/xsd-model.js';
import type { FixtureName } from './names.js';
import { NAMES, OWN, SHARED } from './names.js';
import { word } from './troubles.js';

/** What the contract knows of a field, which the XSD does not say. */
interface Hint {
  /** Its value in a plain request, which then has it even if it is optional. */
  readonly plain?: string;
  /** Puts generated text where it can do no harm. */
  readonly confine?: (text: string) => string;
  /** Text that its rule allows, once confined. */
  readonly valid?: fc.Arbitrary<string>;
  /** Further boundaries, sent as they are. */
  readonly special?: Readonly<Record<string, string>>;
  /** It names this fixture's resource, and any other value names nothing. */
  readonly refers?: FixtureName;
  /** The value that the fixture `site` has, and that no second site may. */
  readonly taken?: string;
}

export interface Field extends Hint {
  /** From below the root, such as `roles/role/@name`. */
  readonly path: string;
  readonly required: boolean;
  readonly repeats: boolean;
  /** Absent for an element that holds only elements. */
  readonly text: SimpleType | undefined;
  readonly rule: Rule;
  /** It describes another resource or an answer, so appNG has no use for it here. */
  readonly isIncidental: boolean;
}

const DEEPEST = 3;
const HASH = '$2a$04$';
const own = (text: string): string => OWN + text;
const reference = (plain: string, refers: FixtureName): Hint => ({ plain, refers, confine: own });
const nameOf = (valid: RegExp): Hint => ({ plain: own('name'), confine: own, valid: fc.stringMatching(valid) });
const hostOf = (label: string): Hint => ({
  plain: own(`${label}.invalid`),
  confine: (text) => own(`${text}${label}.invalid`),
  valid: word,
});
const FOLDER = `file:${REPOSITORY_FOLDER}`;

/** By the end of a field's path from the root; the first that fits counts. */
const HINTS: readonly (readonly [RegExp, Hint])[] = [
  [/^(group|role)\/@name$/, nameOf(/^[\w.-][\w. -]{0,20}\w$/)],
  [/^site\/@name$/, nameOf(/^[a-zA-Z0-9-]{1,20}$/)],
  [/^permission\/@name$/, nameOf(/^[a-zA-Z0-9.-]{1,20}$/)],
  [/^subject\/@name$/, nameOf(/^[\w.-]{1,20}(@[a-z]{1,5}\.invalid)?$/)],
  [/^package\/@name$/, reference(NAMES.package, 'package')],
  [/^package\/version$/, { ...reference(NAMES.version, 'package'), special: { snapshot: '1.0.0-SNAPSHOT' } }],
  [/^package\/timestamp$/, reference(NAMES.timestamp, 'package')],
  [/groups\/group\/@name$/, reference(NAMES.group, 'group')],
  [/roles\/role\/@name$/, reference(NAMES.role, 'app')],
  [/role\/application$/, reference(NAMES.app, 'app')],
  [/permissions\/permission\/@name$/, reference(NAMES.permission, 'app')],
  [/grant\/@site$/, reference(NAMES.guest, 'site')],
  [/\/@name$/, { plain: own('name'), confine: own }],
  [/^site\/host$/, { ...hostOf('host'), taken: new Drafts(SHARED, false).site({ name: NAMES.guest }).host }],
  [/\/alias$/, hostOf('alias')],
  [
    /^site\/domain$/,
    {
      plain: `http://${own('domain')}.localhost:9`,
      confine: (text) => `http://${own('domain')}.localhost:9${/^\d*$/.test(text) ? '' : '/'}${text}`,
      valid: fc.stringMatching(/^\d{0,3}$/),
    },
  ],
  [
    /^subject\/email$/,
    { plain: own('user@example.invalid'), confine: (text) => own(`${text}@example.invalid`), valid: word },
  ],
  [/^subject\/language$/, { plain: 'en', valid: fc.stringMatching(/^[a-z]{2,3}$/) }],
  // appNG takes most of a second to hash a clear password, and stores a hash as it is.
  [/^subject\/digest$/, { confine: (text) => HASH + text, special: { clear: 'Clear-Pa55word!' } }],
  [/property\/value$/, { plain: 'value' }],
  [/property\/defaultValue$/, { plain: 'default' }],
  [/^role\/permissions$|^properties\/property$|^grants\/grant$/, { plain: '' }],
  [
    /^repository\/uri$/,
    {
      plain: FOLDER,
      confine: (text) => `${FOLDER}/${text}`,
      valid: fc.constant(''),
      special: {
        scheme: 'contract:none',
        relative: 'contract-none',
        loopback: 'http://127.0.0.1:9/',
        query: `${FOLDER}?a`,
      },
    },
  ],
  // No driver takes this scheme.
  [/^database\/url$/, { plain: 'jdbc:contract:', confine: (text) => `jdbc:contract:${text}` }],
  [/^database\/driver$/, { plain: 'contract.Driver', confine: (text) => `contract.${text}` }],
  [/^database\/type$/, { plain: 'HSQL', valid: fc.constantFrom('HSQL', 'MYSQL', 'MSSQL') }],
];

/** The last ones tell of a database's or a package's state. */
const OF_ANSWERS: readonly string[] = [...SERVER_SET, 'versions', 'ok', 'release', 'snapshot', 'installed'];

function* walk(root: string, owner: string, type: TypeModel, above: readonly string[]): Generator<Field> {
  for (const { name, required, repeats, type: inner } of partsOf(type)) {
    const path = [...above, name].join('/');
    const hint = HINTS.find(([pattern]) => pattern.test(`${root}/${path}`))?.[1];
    const isInReference = above.length > 1;
    const isIncidental =
      path.split(/\/?@|\//).some((part) => OF_ANSWERS.includes(part)) || (isInReference && !hint?.refers);
    yield { ...hint, path, required, repeats, text: inner.text, rule: ruleOf(owner, name), isIncidental };
    if (above.length + 1 < DEEPEST) yield* walk(root, name, inner, [...above, name]);
  }
}

/** Every attribute and element that a body may hold, parents first and in the XSD's order. */
export function fieldsOf(root: string, type: TypeModel): Field[] {
  return [...walk(root, root, type, [])];
}
