import { randomBytes } from 'node:crypto';
import type { Standard } from '../contract/checks/step.js';
import { Masker } from '../mask/masker.js';
import { SERVER_HOME } from '../mask/placeholders.js';
import type { NameRules } from '../mask/secret-names.js';
import { SecretNames } from '../mask/secret-names.js';
import { noSessions, type Sessions } from '../model/admission.js';
import { editionOf } from '../model/edition.js';
import { stateOf } from '../model/from-snapshot.js';
import type { Lack } from '../recordings/recording.js';
import { readSnapshot } from '../snapshots/snapshot.js';
import { holdsSnapshot } from '../store/holding.js';
import { shippedReleases } from '../targets/spec.js';
import { UsageError } from '../util/errors.js';
import { acceptedRanges } from '../util/http/accept.js';
import { errorPage } from '../util/http/error-page.js';
import {
  type HttpRequest,
  type HttpResponse,
  headerOf,
  isXml,
  NO_BODY,
  ORIGIN,
  relocated,
} from '../util/http/exchange.js';
import { type Answer, belowBase, type Incoming, ownAnswer } from '../util/http/listen.js';
import { type Backend, DEFAULT_SECRET, type Lane } from './backend.js';
import { Examples } from './examples.js';
import { Mishaps } from './mishaps.js';
import { Replay } from './replay.js';
import { type Heard, heard, type MaskedRequest, MOST_REQUESTS, masked } from './request-log.js';
import { Simulation } from './simulation.js';
import { openSource } from './source.js';

/** A client names its worker by either of these. */
const WORKER_PREFIX = /^\/_worker\/([\w.-]{1,100})(?=\/)/;
const WORKER_HEADER = 'x-appng-contract-worker';
const MOST_WORKERS = 10_000;

export interface StubOptions extends NameRules {
  readonly secret?: string;
  readonly scenario?: string;
  readonly simulate?: boolean;
  /** The folder of a snapshot. */
  readonly from?: string;
}

/** All that a test has of the stub, from one reset to the next. */
export interface Worker {
  readonly lane: Lane;
  readonly mishaps: Mishaps;
  readonly heard: Heard[];
  /** The sessions up to this number have ended for it. */
  expired: number;
}

function simulationOf(release: string, secret: string, from: string | undefined): Simulation {
  const releases = shippedReleases();
  if (!releases.includes(release))
    throw new UsageError(
      `Only a shipped release can be simulated, and ${release} is none.`,
      `They are: ${releases.join(', ')}.`,
    );
  if (from !== undefined && !holdsSnapshot(from))
    throw new UsageError(`${from} holds no snapshot.`, 'Take one with: appng-contract snapshot URL --out FOLDER');
  const edition = editionOf(release);
  return new Simulation(edition, secret, from === undefined ? edition.fresh : stateOf(readSnapshot(from)));
}

/** The worker that a request names, the address by which it calls the stub, and the rest of its path. */
export function placeOfCall(incoming: Incoming): { worker: string; origin: string; path: string } {
  const [prefix = '', named] = WORKER_PREFIX.exec(incoming.path) ?? [];
  const worker = named ?? headerOf(incoming, WORKER_HEADER) ?? '';
  return { worker, origin: incoming.origin + prefix, path: incoming.path.slice(prefix.length) };
}

/** An appNGizer that answers from a recording or from the model. It has no socket; the server and the adapters give it one. */
export class Stub {
  readonly standard: Standard;
  /** Whether a client's traffic was recorded on a throw-away server, whose folder and secret the proxy printed. */
  readonly hadOwnServer: boolean;
  readonly lack: Lack | undefined;
  readonly secret: string;
  /** What stands for the recorded server's own folder in requests and answers. */
  home: string = SERVER_HOME;
  /** Hears of each request of any worker. */
  onRequest: ((request: Heard) => void) | undefined;
  /** Hears when the clients that name no worker start over. */
  onReset: (() => void) | undefined;
  private readonly backend: Backend;
  private sessions: Sessions = noSessions(randomBytes(12).toString('hex'));
  /** By name. The empty one is of all clients that give none. */
  private readonly workers = new Map<string, Worker>();

  constructor(
    recording: string,
    private readonly options: StubOptions = {},
  ) {
    const { secret = DEFAULT_SECRET, simulate, from } = options;
    if (from !== undefined && !simulate)
      throw new UsageError('Only a simulation can start from a snapshot.', 'Simulate, or leave the snapshot out.');
    const source = simulate ? undefined : openSource(recording);
    this.secret = secret;
    const backend = source ? new Replay(source, secret, () => this.newMasker()) : simulationOf(recording, secret, from);
    this.backend = source && shippedReleases().includes(recording) ? new Examples(recording, secret, backend) : backend;
    this.standard = (source ?? editionOf(recording)).standard;
    this.hadOwnServer = source?.hadOwnServer === true;
    this.lack = source?.lack;
    this.reset();
  }

  /** Starts over, with another scenario or the first one. Logins stay valid. */
  reset(scenario: string | undefined = this.options.scenario, name: string = ''): Worker {
    const known = this.workers.get(name);
    const worker = {
      lane: this.backend.open(scenario),
      mishaps: new Mishaps(this.standard.contract),
      heard: [],
      expired: known?.expired ?? 0,
    };
    this.workers.set(name, worker);
    if (name === '') this.onReset?.();
    return worker;
  }

  worker(name: string = ''): Worker {
    return this.workers.get(name) ?? this.reset(undefined, name);
  }

  isFull(name: string): boolean {
    return !this.workers.has(name) && this.workers.size >= MOST_WORKERS;
  }

  expireSessions(name: string = ''): void {
    this.worker(name).expired = this.sessions.opened;
  }

  masked(requests: readonly Heard[]): MaskedRequest[] {
    return masked(requests, this.standard, this.newMasker());
  }

  private newMasker(): Masker {
    const masker = new Masker(new SecretNames(this.options), true);
    masker.addSharedSecret(this.secret === DEFAULT_SECRET ? '' : this.secret);
    return masker;
  }

  answer(incoming: Incoming): Answer {
    const { worker: name, origin, path: whole } = placeOfCall(incoming);
    const [worker, path] = [this.worker(name), belowBase(whole)];
    const { method, headers, body } = incoming;
    const request = relocated(
      relocated({ method, headers, body, path: path ?? whole }, origin, ORIGIN),
      this.home,
      SERVER_HOME,
    );
    const route = path === undefined ? undefined : this.standard.contract.routeOf(request);
    const { status, delayMs, drop } =
      worker.mishaps.take(route && !route.wrongMethod ? route.operation.id : undefined) ?? {};
    const given = status
      ? errorPage(status, 'A test has asked for this fault.')
      : path === undefined
        ? `${method} ${whole.replace(/[?;].*/s, '')} is not below /appNGizer.`
        : this.given(worker, request);
    const [miss, answer] =
      typeof given === 'string'
        ? [given, ownAnswer(501, 'miss', given)]
        : [undefined, this.addressed(given, request, origin)];
    const entry = heard(request, this.standard, drop ? undefined : answer.status, miss);
    // The oldest that went well makes room, so that no miss is forgotten while there is a choice.
    if (worker.heard.push(entry) > MOST_REQUESTS)
      worker.heard.splice(
        Math.max(
          0,
          worker.heard.findIndex((each) => !each.miss && !each.breach),
        ),
        1,
      );
    this.onRequest?.(entry);
    return { ...answer, delayMs, isDropped: drop };
  }

  /** The answer, or why there is none. */
  private given({ lane, expired }: Worker, request: HttpRequest): HttpResponse | string {
    const served = lane.answer(request, { ...this.sessions, expired });
    this.sessions = served.sessions;
    return 'miss' in served ? served.miss : served.response;
  }

  private addressed(answer: HttpResponse, request: HttpRequest, origin: string): HttpResponse {
    const [accepted] = /^(text|application)\/xml$/.exec(acceptedRanges(request)[0] ?? '') ?? [];
    const headers = accepted && isXml(answer) ? { ...answer.headers, 'content-type': accepted } : answer.headers;
    const full = relocated(relocated({ ...answer, headers }, ORIGIN, origin), SERVER_HOME, this.home);
    if (request.method !== 'HEAD') return full;
    return { ...full, body: NO_BODY, declaredLength: full.body.length > 0 ? String(full.body.length) : undefined };
  }
}
