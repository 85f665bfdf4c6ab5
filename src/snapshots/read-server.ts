import { setTimeout as sleep } from 'node:timers/promises';
import { type Standard, Step } from '../contract/checks/step.js';
import { NUMBERED_PLACEHOLDERS, SESSION } from '../mask/placeholders.js';
import { sealsOf } from '../mask/seals.js';
import type { Origin } from '../recordings/recording.js';
import { Interrupted } from '../scenarios/signals.js';
import { holdsSnapshot } from '../store/holding.js';
import { type LiveServer, maskerFor } from '../targets/known-secrets.js';
import { demandSecret } from '../targets/shared-secret.js';
import type { TargetSpec } from '../targets/spec.js';
import type { TargetOptions } from '../targets/target.js';
import { openUpstream } from '../targets/upstream.js';
import { UsageError } from '../util/errors.js';
import { type HttpResponse, NO_BODY, plainGet } from '../util/http/exchange.js';
import { demandHome, demandOwnAnswer } from '../util/http/outage.js';
import { unique } from '../util/lists.js';
import type { Progress } from '../util/progress.js';
import { count } from '../util/text.js';
import { EVERY_NAME, isMissed, type Resources, readSnapshot, type Snapshot } from './snapshot.js';
import { Walk } from './walk.js';

/** Someone's server gets one request at a time, and after each a rest of this share of the time that it took. */
const REST_SHARE = 0.5;
const LONGEST_REST_MS = 2_000;

export interface Readable extends LiveServer {
  readonly origin: Origin;
  readonly standard: Standard;
}

export interface TakeOptions {
  readonly progress: Progress;
  readonly remoteRepositories?: boolean;
  /** Names or paths. A function gives all that there are, from the resources that appNG lists. */
  readonly dotted?: readonly string[] | ((listed: Resources) => Promise<string[]>);
  /** The repositories' folders are not there. */
  readonly skipsPackages?: boolean;
  readonly signal?: AbortSignal;
  /** Hears the server's release before anything else is read. */
  onRelease?(release: string): void;
}

/** Only reads. The connection must be logged in. */
export async function takeSnapshot(
  source: Readable,
  { progress, remoteRepositories = false, dotted = [], skipsPackages, signal }: TakeOptions,
): Promise<Snapshot> {
  const { connection, origin, standard } = source;
  const masker = maskerFor(source, true);
  for (const id of connection.cookies.values) masker.vault.addSecret(id, SESSION);
  const stepOf = (path: string, response: HttpResponse): Step =>
    new Step(1, { request: plainGet(path), response }, standard);
  const answers = new Map<string, HttpResponse>();

  async function ask(path: string): Promise<Step> {
    if (signal?.aborted) throw new Interrupted();
    const start = performance.now();
    const answer = await connection.read(path);
    if (!source.server) await sleep(Math.min(LONGEST_REST_MS, (performance.now() - start) * REST_SHARE));
    const request = masker.maskRequest(plainGet(path));
    if (!source.server) await demandOwnAnswer(connection, { request, response: answer }, true);
    answers.set(request.path, answer);
    masker.maskResponse(answer, plainGet(path));
    progress.status(`${count(answers.size, 'request')}, ${path}`);
    return stepOf(path, answer);
  }

  // A later answer may give away a secret that stands in an earlier one, so all are masked at the end.
  async function recall(path: string): Promise<Step> {
    const answer = answers.get(path) ?? answers.get(path.replace(/%7B%7B([\w-]+)%7D%7D/g, '{{$1}}'));
    return stepOf(
      path,
      answer ? masker.maskResponse(answer, plainGet(path)) : { status: 404, headers: {}, body: NO_BODY },
    );
  }

  const reach = skipsPackages ? 'none' : remoteRepositories;
  const first = await new Walk(ask, reach).all();
  const wanted = typeof dotted === 'function' ? await dotted(first.resources) : dotted;
  await first.unlisted(wanted);
  const { resources, unread } = await (await new Walk(recall, reach).all()).unlisted(wanted);
  if (!source.server && unread.some(isMissed)) await demandHome(connection);
  progress.status('');
  const placeholders = unique(JSON.stringify([...resources.values()]).match(NUMBERED_PLACEHOLDERS) ?? []);
  const reveal = (text: string): string => text.replace(NUMBERED_PLACEHOLDERS, (each) => masker.vault.reveal(each));
  return {
    origin,
    resources,
    unread,
    dotted: typeof dotted === 'function' ? [EVERY_NAME] : dotted,
    seals: source.server ? undefined : sealsOf(connection.secret, placeholders, masker.vault),
    live: { reveal, requests: answers.size },
  };
}

export const isSnapshot = (spec: TargetSpec): boolean => spec.kind === 'recording' && holdsSnapshot(spec.folder);

/** Reads a stored one, or takes one of a server. */
export async function snapshotOf(spec: TargetSpec, options: TargetOptions & TakeOptions): Promise<Snapshot> {
  if (spec.kind === 'recording') {
    if (holdsSnapshot(spec.folder)) return readSnapshot(spec.folder);
    throw new UsageError(
      `${spec.label} is a recording, which holds no server's data.`,
      'Give a snapshot or a server. To see what a release does to your data, run: appng-contract upgrade OLD NEW --from SNAPSHOT',
    );
  }
  const secret = spec.kind === 'url' ? (options.secret ?? demandSecret(options.secretFile)) : options.secret;
  const upstream = await openUpstream(spec, { ...options, secret });
  try {
    await upstream.connection.logIn();
    options.onRelease?.(upstream.origin.release);
    options.progress.note(`Reading appNG ${upstream.origin.release}`);
    return await takeSnapshot({ ...upstream, server: upstream.started, secretNames: options.secretNames }, options);
  } finally {
    await upstream.connection.close();
    await upstream.started?.stop();
  }
}
