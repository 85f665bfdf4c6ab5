import { z } from 'zod';
import { reasonOf, UsageError } from '../../base/errors.js';
import { readJsonFile } from '../../base/files/json.js';
import { withDocument } from '../../base/xml/document.js';
import { type Element, element, serialize, treeOf } from '../../base/xml/tree.js';

const FORMAT_VERSION = 1;
const REASON = z.string().trim().min(1);
const SHAPE = z.strictObject({
  formatVersion: z.number(),
  accept: z.array(z.strictObject({ id: z.string(), reason: REASON })).default([]),
  ignore: z
    .array(z.strictObject({ xpath: z.string(), operation: z.string().optional(), reason: REASON.optional() }))
    .default([]),
});

type Content = Omit<z.infer<typeof SHAPE>, 'formatVersion'>;

function valuesIn({ children, text }: Element): number {
  return children.reduce((sum, child) => sum + valuesIn(child), Number(text.trim() !== ''));
}

/** The changes that a user accepts and the values that they ignore. It notes which rules were used. */
export class Rules {
  private readonly used = new Set<object>();
  readonly notes: string[] = [];
  /** How many answers the XPaths were tried on, took something from, and left without any content. */
  readonly answers = { seen: 0, touched: 0, emptied: 0 };

  constructor(private readonly content: Content = { accept: [], ignore: [] }) {}

  get unused(): string[] {
    const { accept, ignore } = this.content;
    return [...accept, ...ignore]
      .filter((rule) => !this.used.has(rule))
      .map((rule) => ('id' in rule ? rule.id : rule.xpath));
  }

  /** Where a change has an exact id, its plain ones accept other values too. */
  reasonFor(ids: readonly string[], exactId: string | undefined): string | undefined {
    const { accept } = this.content;
    const rule = accept.find(({ id }) => id === exactId) ?? accept.find(({ id }) => ids.includes(id));
    if (rule) this.used.add(rule);
    if (rule && exactId && rule.id !== exactId)
      this.notes.push(`The accept file's ${rule.id} lets other values pass too. ${exactId} accepts only these.`);
    return rule?.reason;
  }

  /** An XPath sees the document without namespaces, so it needs no prefix. */
  withoutIgnored(root: Element, operation: string): Element {
    const rules = this.content.ignore.filter((rule) => (rule.operation ?? operation) === operation);
    const rest = rules.length === 0 ? root : this.without(root, rules);
    const [before, after] = [valuesIn(root), valuesIn(rest)];
    this.answers.seen += Number(before > 0);
    this.answers.touched += Number(after < before);
    this.answers.emptied += Number(before > 0 && after === 0);
    return rest;
  }

  private without(root: Element, rules: Content['ignore']): Element {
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

export function readRules(file: string | undefined): Rules {
  if (file === undefined) return new Rules();
  const content = readJsonFile(file, 'accept file', FORMAT_VERSION, SHAPE);
  for (const { xpath } of content.ignore) {
    try {
      withDocument(Buffer.from('<a/>'), undefined, (document) => document.find(xpath));
    } catch (error) {
      throw new UsageError(
        `${file}: ${xpath} is no XPath that selects nodes: ${reasonOf(error)}`,
        'Write it like //site/description, without prefixes.',
      );
    }
  }
  return new Rules(content);
}
