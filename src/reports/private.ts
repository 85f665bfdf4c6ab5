import { isOwnName } from '../contract/own-names.js';
import { PERSONAL_FIELDS } from '../mask/personal.js';
import { editXmlValues, seemsXml } from '../mask/xml-text.js';
import { isSomeones } from '../recordings/recording.js';
import type { DiffResult } from '../results/format/diff.js';
import type { Change, Coverage, Finding, Result, ShownExchange, Subject } from '../results/format/result.js';
import { TRAFFIC } from '../store/holding.js';
import { count } from '../util/text.js';
import { unescapeXml } from '../util/xml/tree.js';

const PRIVATE = 'private';
const LEFT_OUT = "(Left out, since it may hold the server's data. --show-data keeps it.)";
const SUBJECT_IN_PATH = /(?<=\/subject\/)[^/\s"'<?]+/g;
const ABOUT_DATA = /\/(subject|propert)/;
const PERSONAL = new RegExp(`^(subject/(${PERSONAL_FIELDS.join('|')})|property/(value|defaultValue))$`);

const hideNames = (text: string): string => text.replace(SUBJECT_IN_PATH, (name) => (isOwnName(name) ? name : PRIVATE));

/** Keeps the structure, so that the line and the path of a finding still lead to their place. */
function withoutValues(xml: string): string {
  const values = editXmlValues(xml, {
    attribute: (raw) => hideNames(raw),
    text(raw, { name, parent, parentName }) {
      if (!PERSONAL.test(`${parent}/${name}`) || isOwnName(unescapeXml(parentName)) || /^\{\{[\w-]+\}\}$/.test(raw))
        return raw;
      return PRIVATE + raw.replace(/[^\n]/g, '');
    },
  });
  // Up to the next attribute, since appNG leaves a quote in a name unescaped.
  return values.replace(
    /(<(?:\w+:)?subject\b[^<>]*?\sname=")([^<]*?)(?="(?:\s+[\w:]+=|\s*\/?>)|…?$)/g,
    (whole, start: string, name: string) => (isOwnName(name) ? whole : start + PRIVATE),
  );
}

function exchangeWithout({ request, response }: ShownExchange, isNeeded: boolean): ShownExchange {
  const isOwn = request.path.split('/').some(isOwnName);
  const bodyOf = (body: string): string => {
    if (isOwn || body === '') return body;
    return isNeeded || !ABOUT_DATA.test(request.path)
      ? seemsXml(body)
        ? withoutValues(body)
        : hideNames(body)
      : LEFT_OUT;
  };
  const { location } = response.headers;
  return {
    request: { ...request, path: hideNames(request.path), body: bodyOf(request.body) },
    response: {
      ...response,
      headers: typeof location === 'string' ? { ...response.headers, location: hideNames(location) } : response.headers,
      body: bodyOf(response.body),
    },
  };
}

/** A line that holds data cannot be fixed without becoming another request. */
function curlWithout(curl: string | undefined): string | undefined {
  const holdsData =
    curl !== undefined &&
    (hideNames(curl) !== curl || /<(\w+:)?(subject|property) (?![^<>]*name="contract-)/.test(curl));
  return holdsData ? undefined : curl;
}

/** A new finding keeps the two values that it compares. A known one needs none. */
function findingWithout(finding: Finding): Finding {
  const { known, check, exchange, curl, expected, received } = finding;
  const isAboutData =
    known && exchange && ABOUT_DATA.test(exchange.request.path) && !exchange.request.path.split('/').some(isOwnName);
  const isOfStatus = check === 'no-server-error' || check === 'expected-status';
  const hidden = isOfStatus
    ? { received: String(exchange?.response.status) }
    : { expected: expected && PRIVATE, received: received && PRIVATE };
  return {
    ...finding,
    ...(isAboutData && hidden),
    exchange: exchange && exchangeWithout(exchange, !known),
    curl: curlWithout(curl),
  };
}

/** Only where a change breaks something must the operator know whom it has befallen. */
function subjectsCounted({ operation, operations, severity }: Change): Pick<Change, 'operation' | 'operations'> {
  const [subjects, others] = [true, false].map((is) =>
    operations.filter((path) => path.startsWith('/subject/') === is),
  ) as [string[], string[]];
  if (severity === 'breaking' || subjects.length === 0) return { operation, operations };
  const counted = [...others, count(subjects.length, 'subject')];
  return { operation: counted[0] ?? operation, operations: counted };
}

function changeWithout(change: Change): Change {
  const [old, now] = [change.old, change.new].map((exchange) => exchange && exchangeWithout(exchange, true));
  return { ...change, ...subjectsCounted(change), old, new: now, curl: curlWithout(change.curl) };
}

function coverageWithout(coverage: Coverage): Coverage {
  const byOperation = coverage.byOperation.map((row) => ({
    ...row,
    samples: row.samples.map((sample) => ({ ...sample, exchange: exchangeWithout(sample.exchange, false) })),
  }));
  return { ...coverage, byOperation };
}

function subjectsIn(result: Result): Subject[] {
  if (result.command === 'matrix') return result.targets;
  if (result.command === 'diff') return [result.old, result.new];
  const other = result.command === 'fuzz' ? result.against : result.base?.diff.old;
  return other ? [result, other] : [result];
}

const isOfSomeone = (result: Result): boolean => subjectsIn(result).some(({ origin }) => isSomeones(origin));

/** A rehearsal and a client's traffic bring someone's data to a server of the harness. */
export function showsRealServer(result: Result): boolean {
  const isRehearsal = result.command === 'diff' && result.upgrade !== undefined;
  const hasTraffic = result.command === 'verify' && result.scenarios.some(({ id }) => id === TRAFFIC);
  return isRehearsal || hasTraffic || isOfSomeone(result);
}

/** A result as a pipeline may publish it: with a server's users and property values only where a finding needs them. */
export function withoutPrivateData(result: Result): Result {
  if (result.command === 'matrix') {
    const targets = result.targets.map((column) => ({ ...column, breaking: column.breaking.map(changeWithout) }));
    return isOfSomeone(result) ? { ...result, targets } : result;
  }
  const base = 'base' in result &&
    result.base && { base: { ...result.base, diff: withoutPrivateData(result.base.diff) as DiffResult } };
  if (!isOfSomeone(result)) return result;
  return {
    ...result,
    ...base,
    ...('findings' in result && { findings: result.findings.map(findingWithout) }),
    ...('changes' in result && { changes: result.changes.map(changeWithout) }),
    ...('coverage' in result && { coverage: coverageWithout(result.coverage) }),
  };
}
