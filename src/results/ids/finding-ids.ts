// The definition of an id: it is a hash of these texts, which nobody is shown. Users have stored ids, so never change one.
import type { ProblemKind } from '../../contract/checks/kinds.js';
import { checkFor } from '../../contract/checks/kinds.js';
import { blamedOperation, type Fault, isGeneral, type Problem } from '../../contract/checks/problem.js';
import type { StoredText } from '../../recordings/expectations.js';
import { sha256 } from '../../util/text.js';

// Frozen. Released ids and saved findings are hashes of these texts, which nobody is shown. Never change or add one.

const FORMS: Readonly<Record<string, string>> = { empty: 'no body', 'not-xml': 'a body that is no XML' };
const SECRETS: Readonly<Record<string, string>> = {
  'shared-secret': 'the shared secret',
  'database-password': "the database's password",
  session: 'a session id',
  password: 'a clear password',
};

function idText({ kind, place = {}, expected, received, status, exception }: Fault): string | undefined {
  const { path, header, field, entry, subject, reader = 'its answer' } = place;
  const answered = `answered ${received}${Array.isArray(expected) ? ` instead of ${expected.join(' or ')}` : ''}`;
  const [succeeded, refused] = [`succeeded, but ${reader}`, `was refused with ${status}, but ${reader}`];
  const value =
    subject ?? (header ? `the header ${header}` : entry === undefined ? 'the answer' : `the entry ${entry}`);
  const texts: Partial<Record<ProblemKind, string>> = {
    'server-error': `${answered}${exception ? `: ${exception.type}${exception.frame ? ` in ${exception.frame}` : ''}` : ''}`,
    'no-answer': 'gave no answer',
    'wrong-status': `${answered}${subject === undefined ? '' : ` for ${subject}`}`,
    'undocumented-status': `answered ${received}, which is not in the contract`,
    'wrong-media-type': `answered with ${received ?? 'no media type'}, not ${expected}`,
    malformed: 'the answer is not well-formed XML',
    'breaks-schema': `${path?.replace(/\[\d+\]/g, '')} breaks the XSD: ${expected}`,
    'wrong-root': `answered ${status} with ${FORMS[`${received}`] ?? received}, not ${FORMS[`${expected}`] ?? expected ?? 'no resource'}`,
    'no-link': `${path} is missing`,
    'relative-link': `${path} is not absolute`,
    'outside-link': `${path} leads outside this appNGizer`,
    'unencoded-link': `${path} is not percent-encoded`,
    'twice-encoded-link': `${path} is encoded twice`,
    'dead-link': `${path} leads to no operation`,
    'wrong-link': `${path} leads to another resource`,
    'secret-shown': `${path ?? (header ? `the header ${header}` : 'the body')} shows ${SECRETS[`${received}`]}`,
    'password-not-hashed': `${path} is not hashed`,
    'digests-listed': 'the list of subjects shows digests',
    'stranger-served': `answered ${received}${subject ? ` <${subject}>` : ''} without valid credentials`,
    'not-kept': `${succeeded} shows another ${field}`,
    'not-shown': `${succeeded} does not show the ${subject}`,
    'listed-twice': 'an entry is listed twice',
    'still-shown': `${succeeded} still shows the ${subject}`,
    'refused-but-changed': `${refused} shows another ${field}`,
    'refused-but-made': `${refused} shows the ${subject}`,
    'refused-but-gone': `${refused} does not show the ${subject}`,
    'no-such-operation': `appNG ${received} has no such operation`,
    'request-not-xml': 'the request has no body that is declared as XML',
    'request-malformed': 'the request is not well-formed XML',
    'request-invalid': 'the request breaks the XSD',
    'request-wrong-root': `the request is no ${expected}`,
    'wrong-value': `${field ? `${field} in ` : ''}${value} is not as expected`,
    'not-listed-once': `${entry} is not listed once`,
    listed: `${entry} is listed`,
    'unlike-model': `${field ?? 'the list'} is not what the commands so far should have left`,
    'scenario-error': 'the scenario could not go on',
  };
  return texts[kind];
}

/** A later kind is told by its data. */
function identityParts(problem: Problem): string[] {
  const { kind, place: { line, column, ...place } = {} } = problem;
  return [checkFor(problem), blamedOperation(problem), idText(problem) ?? JSON.stringify([kind, place])];
}

export function findingId(problem: Problem, scenario: string, defect: string = ''): string {
  return `F-${sha256([...identityParts(problem), isGeneral(problem) ? '' : scenario, defect].join('\n')).slice(0, 8)}`;
}

/** What is wrong, whatever brought it about. Saved findings and fuzz.json hold it. */
export const symptomOf = (problem: Problem): string => identityParts(problem).join(' | ');

export const titleOfSymptom = (symptom: string): string => symptom.split(' | ').slice(1).join(': ');

/** One that was cut short stays a text. */
function storedValue(text: string = 'nothing'): unknown {
  try {
    return text === 'nothing' ? undefined : JSON.parse(text);
  } catch {
    return text;
  }
}

/** Version 1 of expectations.json holds a failed expectation as its texts. */
export function faultOfStoredText({ message, field, expected, received }: StoredText): Fault {
  const values = { expected: storedValue(expected), received: storedValue(received) };
  const [, listed, not] = /^(.*) is (not )?listed(?: once)?$/s.exec(message) ?? [];
  if (listed !== undefined) return { kind: not ? 'not-listed-once' : 'listed', place: { entry: listed }, ...values };
  const value = message.slice(field ? `${field} in `.length : 0).replace(/ is not as expected$/, '');
  const [known, header, entry] = /^the (?:answer|header (.+)|entry (.*))$/s.exec(value) ?? [];
  return { kind: 'wrong-value', place: known ? { field, header, entry } : { field, subject: value }, ...values };
}
