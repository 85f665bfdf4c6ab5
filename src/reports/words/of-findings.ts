import type { ProblemKind } from '../../contract/checks/kinds.js';
import type { SecretKind } from '../../contract/checks/no-secret-leak.js';
import type { Fault, Place } from '../../contract/checks/problem.js';
import type { JudgedFinding } from '../../results/format/judged.js';
import type { Finding } from '../../results/format/result.js';
import { exceptionName } from '../../util/http/error-page.js';
import { BASE_URL } from '../../util/http/exchange.js';
import { shorten, show } from '../../util/text.js';
import { bodyForm, showBoth } from './values.js';

export type ProblemWords = Pick<Finding, 'message' | 'expected' | 'received' | 'statuses'>;
type Wording = (fault: Fault & { readonly place: Place }) => ProblemWords;

const SECRETS: Readonly<Record<SecretKind, string>> = {
  'shared-secret': 'the shared secret',
  'database-password': "the database's password",
  session: 'a session id',
  password: 'a clear password',
};

function ofStatus({ expected, received, exception, detail, place }: Fault): ProblemWords {
  const subject = place?.subject;
  const statuses = expected as number[] | undefined;
  const cause = exception && exceptionName(exception);
  const wanted = statuses?.join(' or ');
  return {
    message: `answered ${received}${wanted ? ` instead of ${wanted}` : ''}${subject ? ` for ${subject}` : ''}${cause ? `: ${cause}` : ''}`,
    expected: wanted ?? 'no 5xx',
    received: [received, cause, detail && shorten(detail, 200)].filter(Boolean).join(' '),
    statuses,
  };
}

const ofLink =
  (fault: string): Wording =>
  ({ place, expected, received }) => ({
    message: `${place.path} ${fault}`,
    expected: String(expected ?? `a URL below ${BASE_URL}`),
    received: String(received ?? 'nothing'),
  });

/** With the two values, if it has any. */
const ofValues =
  (message: (fault: Parameters<Wording>[0]) => string): Wording =>
  (fault) => {
    const [expected, received] =
      'received' in fault || 'expected' in fault ? showBoth(fault.expected, fault.received, 400) : [];
    return { message: message(fault), expected, received };
  };

const ofWrite = (effect: (place: Place) => string): Wording =>
  ofValues(
    ({ status, place }) =>
      `${status ? `was refused with ${status}` : 'succeeded'}, but ${place.reader ?? 'its answer'} ${effect(place)}`,
  );

const ofRequest =
  (message: string): Wording =>
  ({ detail }) => ({ message, received: detail && `line ${detail}` });

function valueAt({ field, header, entry, subject }: Place): string {
  const whole =
    subject ?? (header ? `the header ${header}` : entry === undefined ? 'the answer' : `the entry ${entry}`);
  return field ? `${field} in ${whole}` : whole;
}

export const PROBLEM_WORDS: Record<ProblemKind, Wording> = {
  'server-error': ofStatus,
  'wrong-status': ofStatus,
  'no-answer': () => ({ message: 'gave no answer' }),
  'undocumented-status': ({ expected, received }) => ({
    message: `answered ${received}, which is not in the contract`,
    expected: (expected as number[] | undefined)?.join(', '),
    received: String(received),
  }),
  'wrong-media-type': ({ expected, received = 'no media type' }) => ({
    message: `answered with ${received}, not ${expected}`,
    expected: String(expected),
    received: String(received),
  }),
  malformed: ({ place: { line, column }, detail }) => ({
    message: 'the answer is not well-formed XML',
    expected: 'well-formed XML',
    received: `line ${line}${column ? `, column ${column}` : ''}: ${detail}`,
  }),
  'breaks-schema': ({ place: { line, path }, expected: rule, received, detail: schema }) => ({
    message: `${path?.replace(/\[\d+\]/g, '')} breaks the XSD: ${rule}`,
    expected: `valid against ${schema}`,
    received: `line ${line}, ${path}: ${received}`,
  }),
  'wrong-root': ({ status, expected = 'no resource', received }) => ({
    message: `answered ${status} with ${bodyForm(received)}, not ${bodyForm(expected)}`,
    expected: bodyForm(expected),
    received: bodyForm(received),
  }),
  'no-link': ofLink('is missing'),
  'relative-link': ofLink('is not absolute'),
  'outside-link': ofLink('leads outside this appNGizer'),
  'unencoded-link': ofLink('is not percent-encoded'),
  'twice-encoded-link': ofLink('is encoded twice'),
  'dead-link': ofLink('leads to no operation'),
  'wrong-link': ofLink('leads to another resource'),
  'secret-shown': ({ place: { path, header }, received }) => ({
    message: `${path ?? (header ? `the header ${header}` : 'the body')} shows ${SECRETS[received as SecretKind]}`,
  }),
  'password-not-hashed': ({ place }) => ({ message: `${place.path} is not hashed` }),
  'digests-listed': () => ({ message: 'the list of subjects shows digests' }),
  'stranger-served': ({ place: { subject }, expected, received: status }) => {
    const received = subject ? `${status} <${subject}>` : String(status);
    return { message: `answered ${received} without valid credentials`, expected: String(expected), received };
  },
  'not-kept': ofWrite(({ field }) => `differs in ${field}`),
  'not-shown': ofWrite(({ subject }) => `does not show the ${subject}`),
  'still-shown': ofWrite(({ subject }) => `still shows the ${subject}`),
  'refused-but-changed': ofWrite(({ field }) => `differs in ${field}`),
  'refused-but-made': ofWrite(({ subject }) => `shows the ${subject}`),
  'refused-but-gone': ofWrite(({ subject }) => `does not show the ${subject}`),
  'listed-twice': ({ received }) => ({ message: 'an entry is listed twice', received: show(received) }),
  'operation-lacking': ({ place: { field } }) => ({
    message: `the build lacks ${field ? `the parameter ${field}` : 'this operation'}`,
  }),
  'site-down': ({ received }) => ({
    message:
      received === undefined
        ? 'the site does not answer'
        : `the site ${received === 404 ? 'is active, but appNG has not started it' : `answers ${received}`}`,
  }),
  'not-loaded': () => ({ message: 'the application has not loaded' }),
  'no-such-operation': ({ received: release }) => ({ message: `appNG ${release} has no such operation` }),
  'request-not-xml': ofRequest('the request has no body that is declared as XML'),
  'request-malformed': ofRequest('the request is not well-formed XML'),
  'request-invalid': ofRequest('the request breaks the XSD'),
  'request-wrong-root': ({ expected }) => ({ message: `the request is no ${expected}` }),
  'wrong-value': ofValues(({ place }) => `${valueAt(place)} is not as expected`),
  'not-listed-once': ofValues(({ place }) => `${place.entry} is not listed once`),
  listed: ofValues(({ place }) => `${place.entry} is listed`),
  'unlike-model': ofValues(
    ({ place }) => `${place.field ?? 'the list'} is not what the commands so far should have left`,
  ),
  'scenario-error': ({ detail }) => ({ message: 'the scenario could not go on', received: detail }),
};

export const problemWords = (fault: Fault): ProblemWords =>
  PROBLEM_WORDS[fault.kind]({ ...fault, place: fault.place ?? {} });

/** For the progress of a run. */
export const foundLine = ({ id, operation, fault }: JudgedFinding): string =>
  `Found ${id}  ${operation}: ${problemWords(fault).message}`;
