import { XmlDocument, XmlLibError, XsdValidator } from 'libxml2-wasm';
import { reasonOf, UsageError } from '../errors.js';
import { Recent } from '../recent.js';
import { shorten } from '../text.js';
import { MalformedXml, withDocument, type XmlProblem } from './document.js';
import { contradictionIn } from './encoding.js';
import { toElement, toValue } from './mapping.js';
import { type Element, parseXml, serialize, treeOf } from './tree.js';
import { modelOf, type XsdModel } from './xsd-model.js';

export interface Violation extends XmlProblem {
  /** Such as `/sites/site[2]/host`. */
  readonly path: string;
}

export type Reading =
  | { readonly malformed: XmlProblem; readonly root?: undefined }
  | { readonly malformed?: undefined; readonly root: Element; readonly violations: readonly Violation[] };

/** libxml2 counts an element's siblings for each violation, so its time grows with the square of this. */
const MOST_CHILDREN = 50_000;
const MOST_VIOLATIONS = 100;
const REMEMBERED_BYTES = 64_000;

const isTooWide = ({ children }: Element): boolean => children.length > MOST_CHILDREN || children.some(isTooWide);

/** libxml2 writes wildcards for elements in a default namespace, which helps nobody. */
function namedPath(document: XmlDocument, xpath: string | undefined): string {
  if (!xpath) return '/';
  const steps = xpath.split('/').slice(1);
  const nameAt = (step: string, index: number): string => {
    if (!step.startsWith('*')) return step.replace(/^[\w.-]+:/, '');
    const path = `/${steps.slice(0, index + 1).join('/')}`;
    const name = document.eval(`local-name(${path})`);
    const siblings = (axis: string): number =>
      Number(document.eval(`count(${path}/${axis}::*[local-name()="${name}"])`));
    const before = siblings('preceding-sibling');
    return before + siblings('following-sibling') > 0 ? `${name}[${before + 1}]` : String(name);
  };
  try {
    return `/${steps.map(nameAt).join('/')}`;
  } catch {
    return xpath;
  }
}

/** One release's XSD: it judges documents and maps them to and from objects. */
export class Schema {
  readonly model: XsdModel;
  private readonly validator: XsdValidator;
  /** The validator points into this document, so it lives as long. */
  private readonly document: XmlDocument;
  /** What is written is soon read back, and lists are asked for again and again. */
  private readonly readings = new Recent<Reading>(512);

  /** `origin` says in reports where the XSD came from. */
  constructor(
    readonly source: Buffer,
    readonly origin: string,
  ) {
    try {
      this.model = modelOf(parseXml(source));
      this.document = XmlDocument.fromBuffer(source);
      this.validator = XsdValidator.fromDoc(this.document);
    } catch (error) {
      throw new UsageError(`${origin} is not a usable XSD: ${reasonOf(error)}`, "Give appNGizer's appngizer.xsd.");
    }
  }

  read(bytes: Buffer, charset?: string): Reading {
    return bytes.length > REMEMBERED_BYTES
      ? this.judge(bytes, charset)
      : this.readings.of(`${charset} ${bytes.toString('latin1')}`, () => this.judge(bytes, charset));
  }

  private judge(bytes: Buffer, charset: string | undefined): Reading {
    const message = charset === undefined ? contradictionIn(bytes) : undefined;
    if (message) return { malformed: { message, line: 1 } };
    try {
      return withDocument(bytes, charset, (document) => {
        const root = treeOf(document);
        if (isTooWide(root))
          throw new MalformedXml({ message: `an element has more than ${MOST_CHILDREN} children`, line: 1 });
        return { root, violations: this.violationsOf(document) };
      });
    } catch (error) {
      if (error instanceof MalformedXml) return { malformed: error.problem };
      throw error;
    }
  }

  toValue(root: Element): unknown {
    const type = this.model.roots.get(root.name);
    return type && toValue(root, type);
  }

  toXml(name: string, value: unknown): string {
    const type = this.model.roots.get(name);
    if (!type) throw new TypeError(`this release's XSD has no <${name}>`);
    const root = toElement(name, value, type);
    return serialize({ ...root, attributes: { xmlns: this.model.namespace, ...root.attributes } });
  }

  private violationsOf(document: XmlDocument): Violation[] {
    try {
      this.validator.validate(document);
      return [];
    } catch (error) {
      if (!(error instanceof XmlLibError)) throw error;
      const details = error.details.length > 0 ? error.details : [{ message: error.message, line: 1, xpath: '' }];
      // The same fault in every entry of a long list must not crowd out another.
      const seen = new Map<string, number>();
      const isFresh = ({ message }: { message: string }): boolean =>
        (seen.set(message, (seen.get(message) ?? 0) + 1).get(message) ?? 0) <= 10;
      return (details.length > MOST_VIOLATIONS ? details.filter(isFresh).slice(0, MOST_VIOLATIONS) : details).map(
        ({ message, line, xpath }) => ({
          message: message.replaceAll(`{${this.model.namespace}}`, '').trim(),
          line,
          path: namedPath(document, xpath),
        }),
      );
    }
  }
}

/** What is wrong with a document, each on one line that starts with its line number. */
export function faultsIn(reading: Reading): string[] {
  const faults = reading.malformed
    ? [`${reading.malformed.line}: not well-formed: ${reading.malformed.message}`]
    : reading.violations.map(({ line, path, message }) => `${line}: ${path}: ${message}`);
  return faults.map((fault) => shorten(fault, 600).replace(/\s*\n\s*/g, ' '));
}
