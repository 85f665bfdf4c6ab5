import type { Step } from '../../contract/checks/step.js';
import { isOwnName } from '../../contract/own-names.js';
import {
  type Difference,
  fieldOf,
  hasEdit,
  type Pair,
  type SchemaDifferences,
} from '../../results/changes/difference.js';
import type { Rules } from '../../results/gate/accept.js';
import { isTomcatsPage } from '../../util/http/error-page.js';
import { charsetOf } from '../../util/http/exchange.js';
import { compareXml, type XmlDifference } from '../../util/xml/compare.js';
import { withDocument } from '../../util/xml/document.js';
import type { Element } from '../../util/xml/tree.js';
import { isMaskedOtherwise, normalizedText, normalizedTree } from './canonical.js';
import { ofDefaultContent } from './default-content.js';

export interface BodyContext {
  readonly schemas: SchemaDifferences;
  readonly rules: Rules;
  /** A side is someone's server, whose own content says nothing about its release. */
  readonly hasForeignContent: boolean;
  /** Whether a request of the scenario names it. */
  isMentioned(name: string): boolean;
  /** Whether both servers are known to have it. */
  isOnBoth(name: string): boolean;
  /** Whether it has a finding that is no known defect. */
  isTroubled(step: Step): boolean;
  /** Whether the requests differed in that way. */
  wasSentSo(difference: XmlDifference): boolean;
}

/** The root's namespace, and that of the first element in another one. */
function namespacesOf({ response }: Step): string {
  const stranger = '(//*[namespace-uri() != namespace-uri(/*)])[1]';
  return withDocument(response.body, charsetOf(response), (document) =>
    String(
      document.eval(
        `normalize-space(concat(namespace-uri(/*), " ", local-name(${stranger}), " ", namespace-uri(${stranger})))`,
      ),
    ),
  );
}

function ofField(difference: XmlDifference, { operation }: Step, schemas: SchemaDifferences): Difference {
  const { kind, path, owner: entry, isEntry, old: expected, new: received } = difference;
  const isLink = path.includes('link') || path.at(-1) === '@self';
  const about = { aspect: isLink ? 'link' : 'value', place: { operation, path, entry }, expected, received } as const;
  if (kind === 'reordered') return { ...about, kind: isEntry ? 'entry-order' : 'element-order', severity: 'warning' };
  if (kind === 'changed') return { ...about, kind: 'value', severity: 'breaking' };
  const [severity, fate] = kind === 'added' ? (['info', 'new'] as const) : (['breaking', 'gone'] as const);
  if (isEntry && !isLink) return { ...about, kind: `entry-${fate}`, severity };
  const ofSchema = schemas.get(fieldOf(path));
  const isOfSchema = hasEdit(ofSchema, 'new', 'new-required', 'new-body', 'gone', 'renamed');
  return ofSchema && isOfSchema ? ofSchema : { ...about, kind: `field-${fate}`, severity };
}

/** Tomcat's error pages are its own and hold stack traces, so they are no part of the API. */
function textDifferences({ old, new: now }: Pair, { isTroubled }: BodyContext): Difference[] {
  const [expected, received] = [old, now].map((step) => normalizedText(step.received.text));
  if (
    expected === received ||
    isMaskedOtherwise(expected, received) ||
    [old, now].every(({ response }) => isTomcatsPage(response))
  )
    return [];
  // Between releases nothing tells whether it was meant, unless the scenario does.
  const isSameRelease = old.standard.contract.release === now.standard.contract.release;
  const severity = old.succeeded && (isSameRelease || isTroubled(now)) ? 'breaking' : 'warning';
  const { operation, status } = now;
  return [{ kind: 'text', aspect: 'value', severity, place: { operation }, status, expected, received }];
}

/** For two answers of one status. */
export function bodyDifferences(pair: Pair, context: BodyContext): Difference[] {
  const { old, new: now } = pair;
  const { operation, status } = now;
  const [expected, received] = [old.received.form, now.received.form];
  if (expected !== received) {
    const isLoss = old.received.reading?.root !== undefined;
    const ofSchema = isLoss ? undefined : context.schemas.get(now.received.reading?.root?.name ?? '');
    const severity = !isLoss ? 'info' : old.succeeded ? 'breaking' : 'warning';
    return [
      ofSchema ?? { kind: 'body-form', severity, place: { operation }, status, expected, received, aspect: 'value' },
    ];
  }
  if (!old.received.reading?.root) return expected === 'not-xml' ? textDifferences(pair, context) : [];
  const treeOf = (step: Step): Element | undefined => {
    const root = step.received.reading?.root;
    return (
      root &&
      normalizedTree(
        context.rules.withoutIgnored(root, step.operation),
        step.standard.schema.model.roots.get(root.name),
        now.standard.contract,
      )
    );
  };
  const [oldTree, newTree] = [treeOf(old), treeOf(now)];
  if (!oldTree || !newTree || old.response.body.equals(now.response.body)) return [];

  const namespaces = { expected: namespacesOf(old), received: namespacesOf(now) };
  const differences = compareXml(oldTree, newTree).flatMap((difference): Difference[] => {
    const { path, owner } = difference;
    if (context.wasSentSo(difference) || isMaskedOtherwise(difference.old, difference.new)) return [];
    // They are the JVM's and the process's.
    if (/^GET \/platform\/(system|environment)$/.test(now.operation) && path.includes('property')) return [];
    const isGiven = owner !== undefined && !isOwnName(owner) && !context.isMentioned(owner) && !path.includes('link');

    if (isGiven && context.hasForeignContent && !context.schemas.has(fieldOf(path)) && path.at(-1) !== '@self')
      return [];
    const found = ofDefaultContent(difference, pair, isGiven) ?? ofField(difference, now, context.schemas);
    return [old.succeeded || found.severity !== 'breaking' ? found : { ...found, severity: 'warning' }];
  });
  return namespaces.expected === namespaces.received
    ? differences
    : [context.schemas.get('namespace') ?? { kind: 'namespace', severity: 'breaking', ...namespaces }, ...differences];
}
