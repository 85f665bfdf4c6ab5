import { dirname } from 'node:path';
import { z } from 'zod';
import { checkWritable } from '../../store/claim.js';
import type { Destination } from '../../store/file.js';
import { saveFile } from '../../store/file.js';
import { reasonOf, UsageError } from '../../util/errors.js';
import { jsonFileText, readJsonFile } from '../../util/files/json.js';
import { readTextFile } from '../../util/files/read.js';
import { unique } from '../../util/lists.js';
import type { Progress } from '../../util/progress.js';
import { escapeRegExp } from '../../util/text.js';
import { withDocument } from '../../util/xml/document.js';
import { type Element, element, serialize, treeOf } from '../../util/xml/tree.js';
import type { Unchecked } from '../format/common.js';
import { missed, summed } from './account.js';

const FORMAT_VERSION = 1;
const REASON = z.string().trim().min(1);
const IGNORED = z
  .strictObject({
    xpath: z.string().optional(),
    operation: z.string().optional(),
    resource: z.string().startsWith('/').optional(),
    field: z.string().optional(),
    reason: REASON.optional(),
  })
  .refine(
    ({ xpath, operation, resource, field }) =>
      resource === undefined ? xpath !== undefined && field === undefined : (xpath ?? operation) === undefined,
    'give an xpath, with or without an operation, or a resource, with or without a field',
  );
type Ignored = z.infer<typeof IGNORED>;
type InXml = Ignored & { xpath: string };
type InData = Ignored & { resource: string };
const isInXml = (rule: Ignored): rule is InXml => rule.xpath !== undefined;
const isInData = (rule: Ignored): rule is InData => rule.resource !== undefined;

const SHAPE = z.strictObject({
  formatVersion: z.number(),
  accept: z.array(z.strictObject({ id: z.string(), reason: REASON })).default([]),
  ignore: z.array(IGNORED).default([]),
  map: z.array(z.strictObject({ old: z.string().min(1), new: z.string(), reason: REASON.optional() })).default([]),
});

type Content = Omit<z.infer<typeof SHAPE>, 'formatVersion'>;

function valuesIn({ children, text }: Element): number {
  return children.reduce((sum, child) => sum + valuesIn(child), Number(text.trim() !== ''));
}

/** A star stands for any part of one name. What lies in a resource goes with it. */
const patternOf = (resource: string): RegExp =>
  new RegExp(`^${resource.replace(/\/$/, '').split('*').map(escapeRegExp).join('[^/]*')}(/|$)`);

/** The changes that a user accepts and the values that they ignore. It notes which rules were used. */
export class Rules {
  private readonly used = new Set<object>();
  /** The whole ids of the changes that an entry without values has met, by that entry's id. */
  private readonly narrower = new Map<string, string[]>();
  /** How many answers the XPaths were tried on, took something from, and left without any content. */
  readonly answers = { seen: 0, touched: 0, emptied: 0 };

  readonly accept: Content['accept'];
  private readonly map: Content['map'];
  private readonly inXml: InXml[];
  private readonly inData: (InData & { pattern: RegExp })[];

  constructor(
    { accept = [], ignore = [], map = [] }: Partial<Content> = {},
    /** The file in which entries without values are to be narrowed. */
    private readonly narrowedFile?: string,
  ) {
    this.accept = accept;
    this.map = map.toSorted((left, right) => right.old.length - left.old.length);
    this.inXml = ignore.filter(isInXml);
    this.inData = ignore.filter(isInData).map((rule) => ({ ...rule, pattern: patternOf(rule.resource) }));
  }

  get hasXPaths(): boolean {
    return this.inXml.length > 0;
  }

  get unused(): string[] {
    const unusedOf = <Rule extends object>(rules: readonly Rule[]): Rule[] =>
      rules.filter((rule) => !this.used.has(rule));
    return [
      ...unusedOf(this.accept).map(({ id }) => id),
      ...unusedOf(this.inXml).map(({ xpath }) => xpath),
      ...unusedOf(this.inData).map(({ resource }) => resource),
      ...unusedOf(this.map).map(({ old }) => old),
    ];
  }

  get unchecked(): Unchecked[] {
    const ids = this.narrowedFile === undefined ? [...this.narrower.keys()] : [];
    const remedy = 'Run this command once with --narrow-accept.';
    return summed([missed(ids.length, `of the accept file without values: ${ids.join(', ')}`, { unit: 'id', remedy })]);
  }

  /** `ids` cover the change's values. `looseIds` are its ids without them, which accept it only to be narrowed. */
  reasonFor(ids: readonly [string, ...string[]], looseIds: readonly string[] = []): string | undefined {
    const [exact, loose] = [ids, looseIds].map((wanted) => this.accept.find(({ id }) => wanted.includes(id)));
    const rule = exact ?? loose;
    if (!rule) return undefined;
    this.used.add(rule);
    if (!exact) this.narrower.set(rule.id, unique([...(this.narrower.get(rule.id) ?? []), ids[0]]));
    return exact || this.narrowedFile !== undefined ? rule.reason : undefined;
  }

  /** With `--narrow-accept`, writes the whole ids in place of those without values. */
  saveNarrowed({ note }: Progress): void {
    const { narrowedFile: file, narrower } = this;
    if (file === undefined || narrower.size === 0) return;
    const { formatVersion, accept, ...rest } = JSON.parse(readTextFile(file, 'accept file'));
    const narrowed = this.accept.flatMap((entry) => narrower.get(entry.id)?.map((id) => ({ ...entry, id })) ?? entry);
    saveFile(acceptFileAt(file), jsonFileText(formatVersion, { accept: narrowed, ...rest }), false);
    note(`${file} now accepts only the values of this run: ${[...narrower.values()].flat().join(', ')}`);
  }

  /** An XPath sees the document without namespaces, so it needs no prefix. */
  withoutIgnored(root: Element, operation: string): Element {
    const rest = this.without(root, [operation]);
    const [before, after] = [valuesIn(root), valuesIn(rest)];
    this.answers.seen += Number(before > 0);
    this.answers.touched += Number(after < before);
    this.answers.emptied += Number(before > 0 && after === 0);
    return rest;
  }

  /** The fields that are ignored in a resource. `undefined` stands for all of it. */
  ignoredAt(path: string): (string | undefined)[] {
    const rules = this.inData.filter(({ pattern }) => pattern.test(path));
    for (const rule of rules) this.used.add(rule);
    return rules.map(({ field }) => field);
  }

  /** A text, or a list of names, as the new side would have it, if that differs and `fits`. */
  maps<Value>(value: Value, fits: (result: Value) => boolean): Value | undefined {
    if (this.map.length === 0) return undefined;
    const applied: object[] = [];
    const pattern = new RegExp(this.map.map(({ old }) => escapeRegExp(old)).join('|'), 'g');
    const replaced = (text: unknown): unknown =>
      typeof text !== 'string'
        ? text
        : text.replace(pattern, (found) => {
            const rule = this.map.find(({ old }) => old === found) as Content['map'][number];
            applied.push(rule);
            return rule.new;
          });
    const result = (Array.isArray(value) ? value.map(replaced).sort() : replaced(value)) as Value;
    if (applied.length === 0 || !fits(result)) return undefined;
    for (const rule of applied) this.used.add(rule);
    return result;
  }

  without(root: Element, operations: readonly string[]): Element {
    const rules = this.inXml.filter(({ operation }) => operation === undefined || operations.includes(operation));
    if (rules.length === 0) return root;
    return withDocument(Buffer.from(serialize(root)), undefined, (document) => {
      for (const rule of rules) {
        // Last first, since a node goes with its parent.
        for (const node of document.find(rule.xpath).reverse()) {
          this.used.add(rule);
          if (!node.parent) return element(root.name);
          node.remove();
        }
      }
      return treeOf(document);
    });
  }
}

const acceptFileAt = (file: string): Destination => ({ file, kind: 'accept file', flag: '--accept' });

export function readRules(file: string | undefined, narrows: boolean = false): Rules {
  if (narrows && file === undefined) throw new UsageError('--narrow-accept needs a file.', 'Add --accept FILE.');
  if (file === undefined) return new Rules();
  const content = readJsonFile(file, 'accept file', FORMAT_VERSION, SHAPE);
  for (const { xpath } of content.ignore.filter(isInXml)) {
    try {
      withDocument(Buffer.from('<a/>'), undefined, (document) => document.find(xpath));
    } catch (error) {
      throw new UsageError(
        `${file}: ${xpath} is no XPath that selects nodes: ${reasonOf(error)}`,
        'Write it like //site/description, without prefixes.',
      );
    }
  }
  if (narrows) checkWritable(dirname(file), '--accept');
  return new Rules(content, narrows ? file : undefined);
}
