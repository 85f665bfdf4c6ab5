import type { Element } from '../../base/xml/tree.js';
import type { Step } from '../../contract/checks/step.js';
import type { Severity } from '../result/diff.js';

/** One step of a scenario on both sides. */
export interface Pair {
  readonly old: Step;
  readonly new: Step;
}

/** One way in which two exchanges, or two XSDs, differ. */
export interface Difference {
  /** Differences with one cause become one change, whose id is made from this. */
  readonly cause: string;
  readonly severity: Severity;
  readonly message: string;
  /** It decides which known defects and earlier writes can explain it. None explains the API's `form`, or a request's new `effect`. */
  readonly aspect: 'status' | 'link' | 'value' | 'form' | 'effect';
  /** The items of all differences of the cause are listed after the message. */
  readonly item?: string;
  /** What a user can do instead. */
  readonly remedy?: string;
  /** The cause that it had in the first version, whose accept files still apply to it. */
  readonly formerly?: Pick<Difference, 'cause' | 'severity' | 'item'>;
}

/** The XSDs' differences by field, such as `application/core`. A renamed field stands under both names. */
export type SchemaDifferences = ReadonlyMap<string, Difference & { readonly root: string }>;

export const fieldOf = (path: readonly string[]): string => path.slice(-2).join('/');

/** The element's name, and all the fields in it as `fieldOf` names them. */
export function fieldsIn(element: Element | undefined): string[] {
  if (!element) return [];
  const { name, attributes, children } = element;
  const own = [...Object.keys(attributes).map((key) => `@${key}`), ...children.map((child) => child.name)];
  return [name, ...own.map((field) => `${name}/${field}`), ...children.flatMap(fieldsIn)];
}

/** A field in words, such as `core of <application>`. */
export function inWords(path: readonly string[]): string {
  const [owner, name] = path.slice(-2);
  return name === undefined ? `<${owner}>` : `${name.replace('@', '')} of <${owner}>`;
}
