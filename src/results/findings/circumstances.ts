import type { Step } from '../../contract/checks/step.js';
import type { Circumstance } from '../../contract/defects/defect.js';
import { isOwnName } from '../../contract/own-names.js';
import { segmentsOf } from '../../contract/route.js';
import { summaryIn } from '../../mask/binary.js';
import { descriptorFileIn } from '../../util/files/descriptor.js';
import { uploadedFile, uploadedFileName } from '../../util/http/multipart.js';
import { MalformedXml } from '../../util/xml/document.js';
import { childOf, type Element, parseXml, textsIn } from '../../util/xml/tree.js';

/** The shortest limit that appNG has on a text. */
const SHORTEST_LIMIT = 64;
const LONGEST_FILE_NAME = 255;
/** The fuzzer's shared fixtures exist, though no step of a case makes them. */
const SHARED_FIXTURE = /^contract-fffff-/;

function descriptorOf({ request }: Step): Element | undefined {
  try {
    const file = uploadedFile(request);
    const descriptor = summaryIn(file)?.descriptor ?? descriptorFileIn(file)?.bytes;
    return descriptor ? parseXml(Buffer.from(descriptor)) : undefined;
  } catch (error) {
    if (error instanceof MalformedXml) return undefined;
    throw error;
  }
}

/** All that the requests said: in paths, bodies and the descriptors of packages. */
function sentTexts(steps: readonly Step[]): string[] {
  return steps.flatMap((step) => {
    const root = step.route?.operation.request === 'multipart' ? descriptorOf(step) : step.sent.reading?.root;
    return [...(segmentsOf(step.request.path) ?? []), ...textsIn(root)];
  });
}

/** The step, and for an installation the uploads before it. */
function sourcesOf(step: Step, earlier: readonly Step[]): Step[] {
  const installs = step.operation.endsWith('/install');
  return [step, ...(installs ? earlier.filter(({ operation }) => operation.endsWith('/upload')) : [])];
}

function wasLeftInBeing(name: string, earlier: readonly Step[]): boolean {
  const last = earlier.findLast(
    ({ request, sent, succeeded }) =>
      succeeded && request.method !== 'GET' && (sent.name === name || segmentsOf(request.path)?.at(-1) === name),
  );
  return last?.sent.name === name;
}

function namesUnknown(step: Step, earlier: readonly Step[]): boolean | undefined {
  if (step.expected) return step.expected.includes(404);
  const { id, ...names } = step.route?.parameters ?? {};
  if (id !== undefined) return !earlier.some(({ received }) => received.text.includes(` id="${id}"`));
  const own = Object.values(names).filter(isOwnName);
  return own.length === 0
    ? undefined
    : own.some((name) => !SHARED_FIXTURE.test(name) && !wasLeftInBeing(name, earlier));
}

function makesRoleTwice(step: Step, earlier: readonly Step[]): boolean {
  const made = [...earlier, step]
    .filter(({ operation }) => operation === 'POST /application/{app}/role')
    .map(({ route, sent }) => `${route?.parameters.app} ${sent.name}`);
  // A package may have brought the first.
  const listed = earlier
    .filter(({ operation }) => operation === 'GET /application/{app}/role')
    .flatMap(({ route, received }) =>
      (received.reading?.root?.children ?? []).map(({ attributes }) => `${route?.parameters.app} ${attributes.name}`),
    );
  return new Set(made).size < made.length || (step.operation.startsWith('POST') && listed.includes(made.at(-1) ?? ''));
}

/** appNG takes a package only under the name that its descriptor gives it. */
export function rightFileNameOf(upload: Step): string | undefined {
  const descriptor = descriptorOf(upload);
  const [name, version, timestamp] = ['name', 'version', 'timestamp'].map((field) => childOf(descriptor, field)?.text);
  return name && `${name}-${version}-${timestamp}.zip`;
}

/** Whether each holds for a step. Nothing where the exchanges do not tell. */
export const CIRCUMSTANCES: Readonly<
  Record<Circumstance, (step: Step, earlier: readonly Step[]) => boolean | undefined>
> = {
  'unknown-name': namesUnknown,
  'no-aliases': ({ sent }) => !childOf(sent.reading?.root, 'hostAliases'),
  'long-text': (step, earlier) => sentTexts(sourcesOf(step, earlier)).some(({ length }) => length > SHORTEST_LIMIT),
  'percent-sign': (step, earlier) => sentTexts(sourcesOf(step, earlier)).some((text) => text.includes('%')),
  // In a masked password the character cannot be seen, but the database quotes its first byte.
  'astral-character': (step, earlier) =>
    (step.request.body.includes('{{') && /string value: \S*\\xF[0-4]/.test(step.received.text)) ||
    sentTexts(sourcesOf(step, earlier)).some((text) => /[\u{10000}-\u{10ffff}]/u.test(text)),
  'role-made-twice': makesRoleTwice,
  'grant-given': ({ sent }) => sent.reading?.root?.children.some(({ text }) => /^\s*(true|1)\s*$/.test(text)) ?? true,
  'unstorable-file-name': ({ request }) => {
    const name = uploadedFileName(request) ?? '';
    return name.includes('/') || Buffer.byteLength(name) > LONGEST_FILE_NAME;
  },
  'misnamed-package': (step) => ![undefined, uploadedFileName(step.request)].includes(rightFileNameOf(step)),
};
