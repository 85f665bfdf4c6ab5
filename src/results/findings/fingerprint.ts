import { unescape as percentDecoded } from 'node:querystring';
import { checkFor } from '../../contract/checks/kinds.js';
import { isGeneral, type Problem } from '../../contract/checks/problem.js';
import type { Step } from '../../contract/checks/step.js';
import { unique } from '../../util/lists.js';
import { plainValue, sha256 } from '../../util/text.js';
import { textsIn } from '../../util/xml/tree.js';

/** What a server, a clock, the masking or the harness gives out anew in each run. */
const VOLATILE = [
  /contract-[0-9a-f]{5}-/,
  /(?<=\{\{[a-z-]{1,30})\d+(?=\}\})/,
  /(?<=\/database\/|"id":)\d+/,
  /\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.]*(Z|[+-]\d\d:?\d\d)?/,
  /\b1\d{9}(\d{3})?\b/,
  /\b[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\b/,
  /\b[0-9a-f]{32,}\b/,
];
const ANY_VOLATILE = new RegExp(VOLATILE.map(({ source }) => source).join('|'), 'gi');
/** A shorter text is in too many others by chance. */
const SHORTEST_SENT = 6;

const digest = (text: string): string => sha256(text).slice(0, 12);

/** Without what tells one entry of a list from the next, since a general fault is the same in all of them. */
function factsIn(problem: Problem): unknown[] {
  const { kind, place: { line, column, path, ...place } = {}, expected, received, step } = problem;
  const where = [kind, place, path?.replace(/\[\d+\]/g, ''), isGeneral(problem) ? '' : step?.request.path];
  if (checkFor(problem) !== 'links') return [...where, plainValue([expected, received])];
  const [wanted = [], shown = []] = [expected, received].map((url) =>
    String(url)
      .split('/')
      .map((part) => percentDecoded(part)),
  );
  return [...where, shown.map((segment) => (wanted.includes(segment) ? wanted.indexOf(segment) : segment))];
}

/** A step of a long run is read from disk each time that it is asked. */
const sentTexts = new WeakMap<Step, string[]>();

function textsSentBy(step: Step): string[] {
  const texts = sentTexts.get(step) ?? textsIn(step.sent.reading?.root);
  sentTexts.set(step, texts);
  return texts;
}

/**
 * Hashes of exactly what a problem shows. The first is of its values. In the second each text that the scenario sent
 * stands for its place among the requests, so it stays the same where a scenario makes up its values anew in each run.
 */
export function fingerprints(problem: Problem, steps: readonly Step[]): string[] {
  const facts = JSON.stringify(factsIn(problem));
  // A date that a client sets is a value like any other.
  const normalized = (text: string): string =>
    problem.place?.field === 'expiryDate' ? text : text.replace(ANY_VOLATILE, '*');
  const sent = steps.slice(0, problem.step?.number).flatMap(textsSentBy);
  const byPlace = sent.reduce(
    (text, value, place) =>
      value.length < SHORTEST_SENT ? text : text.replaceAll(JSON.stringify(value).slice(1, -1), `<sent ${place}>`),
    facts,
  );
  return unique([facts, byPlace].map((text) => digest(normalized(text))));
}
