import type { Step } from '../../contract/checks/step.js';
import type { Thrown } from '../../util/http/error-page.js';
import type { Element } from '../../util/xml/tree.js';
import { type DIFFERENCE_KINDS, type Fate, FOLDED_KINDS, type Severity } from '../format/diff.js';

/** One step of a scenario on both sides. */
export interface Pair {
  readonly old: Step;
  readonly new: Step;
}

/** What has happened to one field of the XSD. `old` and `now` are its values, facets, types or names. */
export interface SchemaEdit {
  readonly kind: keyof typeof EDIT_SEVERITIES;
  readonly facet?: string;
  readonly old?: readonly string[];
  readonly now?: readonly string[];
}

/** What each does to those who send the element, and to those who read it. */
export const EDIT_SEVERITIES = {
  'fewer-values': ['breaking', 'info'],
  'more-values': ['info', 'warning'],
  looser: ['info', 'info'],
  tighter: ['breaking', 'info'],
  retyped: ['breaking', 'breaking'],
  required: ['breaking', 'info'],
  optional: ['info', 'warning'],
  repeating: ['info', 'warning'],
  single: ['breaking', 'info'],
  reordered: ['breaking', 'warning'],
  'new-body': ['info', 'info'],
  'new-required': ['breaking', 'info'],
  new: ['info', 'info'],
  renamed: ['breaking', 'breaking'],
  gone: ['breaking', 'breaking'],
} as const;

export interface FieldChange {
  readonly field: string;
  readonly old: unknown;
  readonly new: unknown;
  /** Stands for the secrets in the new value, so that an accepted change covers no others. */
  readonly seal?: string;
}

/** One way in which two exchanges, two XSDs or two servers' data differ, as plain data. */
export interface Difference {
  readonly kind: (typeof DIFFERENCE_KINDS)[number];
  readonly severity: Severity;
  readonly place?: {
    readonly operation?: string;
    readonly header?: string;
    /** The names of elements from the root. The last may be an attribute such as `@self`. */
    readonly path?: readonly string[];
    /** The name of the innermost named entry. */
    readonly entry?: string;
    /** Whose default property or field it is, or what a limit limits. */
    readonly subject?: string;
    /** The path of a resource on a server. */
    readonly resource?: string;
  };
  /** What the old side has, and what the new one has. */
  readonly expected?: unknown;
  readonly received?: unknown;
  /** It decides which known defects and earlier writes can explain it. None explains one without, or a request's new `effect`. */
  readonly aspect?: 'status' | 'link' | 'value' | 'effect';
  /** Of both answers, where it is the same. */
  readonly status?: number;
  readonly exception?: Thrown;
  /** The id of the release note that explains it. */
  readonly note?: string;
  /** The id of the known defect that came or went with it. */
  readonly defect?: string;
  readonly edits?: readonly SchemaEdit[];
  /** Of a resource: what became of it, its changed fields, and how many resources lie in it. */
  readonly fate?: Fate;
  readonly fields?: readonly FieldChange[];
  readonly within?: number;
  /** Of a renamed property: the new release does not read it. */
  readonly isObsolete?: boolean;
  /** What was already so on the old release, or what a rollback would bring. */
  readonly of?: Difference;
  /** What the contract says the new status means, or why a server did not come up. It is shown, and nothing else. */
  readonly detail?: string;
}

/** The XSDs' differences by field, such as `application/core`. A renamed field stands under both names. */
export type SchemaDifferences = ReadonlyMap<string, Difference & { readonly root: string }>;

export const isFolded = ({ kind }: Difference): boolean => FOLDED_KINDS.some((each) => each === kind);

export function hasEdit(difference: Difference | undefined, ...kinds: SchemaEdit['kind'][]): boolean {
  return difference?.edits?.some(({ kind }) => kinds.includes(kind)) ?? false;
}

export const fieldOf = (path: readonly string[]): string => path.slice(-2).join('/');

/** The element's name, and all the fields in it as `fieldOf` names them. */
export function fieldsIn(element: Element | undefined): string[] {
  if (!element) return [];
  const { name, attributes, children } = element;
  const own = [...Object.keys(attributes).map((key) => `@${key}`), ...children.map((child) => child.name)];
  return [name, ...own.map((field) => `${name}/${field}`), ...children.flatMap(fieldsIn)];
}
