import { headerOf } from '../../base/http/exchange.js';
import { shorten, show } from '../../base/text.js';
import { compareXml, type XmlDifference } from '../../base/xml/compare.js';
import { withDocument } from '../../base/xml/document.js';
import { charsetOf } from '../../base/xml/encoding.js';
import type { Element } from '../../base/xml/tree.js';
import type { Step } from '../../contract/checks/step.js';
import { isOwnName } from '../../contract/own-names.js';
import type { Rules } from './accept.js';
import { ofDefaultContent } from './default-content.js';
import { type Difference, fieldOf, inWords, type Pair, type SchemaDifferences } from './difference.js';
import { isMaskedOtherwise, steadyTree } from './steady.js';

export interface BodyContext {
  readonly schemas: SchemaDifferences;
  readonly rules: Rules;
  /** A side is someone's server, whose own content says nothing about its release. */
  readonly hasForeignContent: boolean;
  /** Whether a request of the scenario names it. */
  isMentioned(name: string): boolean;
  /** Whether both servers are known to have it. */
  isOnBoth(name: string): boolean;
  /** Whether the requests differed in that way. */
  wasSentSo(difference: XmlDifference): boolean;
}

function formOf({ response, received }: Step): string {
  const { reading } = received;
  if (reading) return reading.root ? `<${reading.root.name}>` : 'malformed XML';
  return response.body.length === 0 ? 'no body' : 'a page';
}

/** The root's namespace, and that of the first element in another one. */
function namespacesOf({ response }: Step): string {
  const stranger = '(//*[namespace-uri() != namespace-uri(/*)])[1]';
  return withDocument(response.body, charsetOf(headerOf(response, 'content-type')), (document) =>
    String(
      document.eval(
        `normalize-space(concat(namespace-uri(/*), " ", local-name(${stranger}), " ", namespace-uri(${stranger})))`,
      ),
    ),
  );
}

function ofField(difference: XmlDifference, { operation }: Step, schemas: SchemaDifferences): Difference {
  const { kind, path, owner, isEntry } = difference;
  const isLink = path.includes('link') || path.at(-1) === '@self';
  const aspect = isLink ? 'link' : 'value';
  const inLinks = path.indexOf('link');
  const field = inLinks > 1 ? `the link ${owner} of <${path[inLinks - 2]}>` : inWords(path);
  if (kind === 'reordered') {
    const message = `the ${isEntry ? 'entries' : 'elements'} of <${path.at(-1)}> are in another order`;
    return { cause: message, severity: 'warning', message, aspect };
  }
  if (kind === 'changed') {
    const [before, after] = [difference.old, difference.new].map((text) => shorten(show(text), 100));
    return {
      cause: `${field} differs`,
      severity: 'breaking',
      message: `${field} is ${after} instead of ${before}`,
      aspect,
    };
  }
  const severity = kind === 'added' ? 'info' : 'breaking';
  const remedy = kind === 'added' ? undefined : 'Do not rely on it any more.';
  if (isEntry && !isLink) {
    const message = `<${path.at(-2)}> ${kind === 'added' ? 'now lists' : 'no longer lists'} the ${path.at(-1)}`;
    return { cause: `${message} ${operation}`, severity, message: `${message} ${owner}`, remedy, aspect };
  }
  const message = `${field} is ${kind === 'added' ? 'new' : 'gone'}`;
  const ofSchema = schemas.get(fieldOf(path));
  return ofSchema && /is (new|gone|renamed)/.test(ofSchema.message)
    ? ofSchema
    : { cause: message, severity, message, remedy, aspect };
}

/** For two answers of one status. */
export function bodyDifferences(pair: Pair, context: BodyContext): Difference[] {
  const { old, new: now } = pair;
  const [before, after] = [formOf(old), formOf(now)];
  if (before !== after) {
    const isLoss = old.received.reading?.root !== undefined;
    const ofSchema = isLoss ? undefined : context.schemas.get(now.received.reading?.root?.name ?? '');
    if (ofSchema) return [ofSchema];
    const message = `answers ${now.status} with ${after} instead of ${before}`;
    const severity = !isLoss ? 'info' : old.succeeded ? 'breaking' : 'warning';
    return [
      {
        cause: old.succeeded ? `${now.operation} ${message}` : `refusals have ${after} ${before}`,
        severity,
        message,
        aspect: 'value',
      },
    ];
  }
  if (!old.received.reading?.root) return [];
  const treeOf = (step: Step): Element | undefined => {
    const root = step.received.reading?.root;
    return (
      root &&
      steadyTree(context.rules.withoutIgnored(root, step.operation), step.standard.schema.model.roots.get(root.name))
    );
  };
  const [oldTree, newTree] = [treeOf(old), treeOf(now)];
  if (!oldTree || !newTree || old.response.body.equals(now.response.body)) return [];

  const namespaces = [namespacesOf(old), namespacesOf(now)];
  const moved = `elements are in the namespace ${show(namespaces[1])} instead of ${show(namespaces[0])}`;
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
  return namespaces[0] === namespaces[1]
    ? differences
    : [
        context.schemas.get('namespace') ?? { cause: moved, severity: 'breaking', message: moved, aspect: 'form' },
        ...differences,
      ];
}
