import type { Fields } from '../contract/checks/step.js';
import { stepsOf } from '../contract/checks/step.js';
import { isOwnName } from '../contract/own-names.js';
import { readCassette } from '../recordings/cassette.js';
import { readTake } from '../recordings/recording.js';
import { cassetteFile } from '../store/holding.js';
import { UsageError } from '../util/errors.js';
import { nearestShipped, recordingFolder } from './spec.js';
import { standardOf } from './target.js';

/** The first scenario whose id starts so gives the answer. */
const RECORDED_IN = {
  'GET /': 'home/',
  'GET /platform': 'platform/',
  'GET /platform/system': 'platform/',
  'GET /platform/environment': 'platform/',
  'GET /platform/database': 'platform',
  'GET /platform/property': 'platform/the-platform-has-its-default-properties',
  'GET /group': 'group/',
  'POST /site': 'site-property/a-sites-properties-are-listed-to-the-last',
  'GET /site/{site}/property': 'site-property/a-sites-properties-are-listed-to-the-last',
} as const;

export type RecordedOperation = keyof typeof RECORDED_IN;

interface FreshAnswer {
  readonly value: unknown;
  /** The names that its scenario has written. */
  readonly added: readonly string[];
}

const known = new Map<string, FreshAnswer>();

function recordedAnswer(shipped: string, operation: RecordedOperation): FreshAnswer {
  const folder = recordingFolder(shipped);
  for (const id of readTake(folder)?.scenarios.filter((each) => each.startsWith(RECORDED_IN[operation])) ?? []) {
    const steps = stepsOf(readCassette(cassetteFile(folder, id)), standardOf(shipped));
    const step = steps.find(({ route, received }) => route?.operation.id === operation && received.value);
    if (step) return { value: step.received.value, added: steps.map(({ sent }) => String(sent.name)) };
  }
  throw new UsageError(`The recording of ${shipped} has no answer to ${operation}.`, 'Install appng-contract again.');
}

/** What a fresh installation answers, by the shipped recording that is nearest to its release. */
export function freshAnswer(release: string, operation: RecordedOperation): FreshAnswer {
  const key = `${release} ${operation}`;
  const answer = known.get(key) ?? recordedAnswer(nearestShipped(release), operation);
  known.set(key, answer);
  return answer;
}

/** Without what the scenario itself has added to it. */
export function freshList(release: string, operation: RecordedOperation): Fields[] {
  const { value, added } = freshAnswer(release, operation);
  return (value as Fields[]).filter(({ name }) => !added.includes(String(name)) && !isOwnName(String(name)));
}
