import { setTimeout as sleep } from 'node:timers/promises';
import { withoutRealArchives } from '../mask/binary.js';
import type { Masker } from '../mask/masker.js';
import { SESSION } from '../mask/placeholders.js';
import { Skip } from '../scenarios/signals.js';
import type { Stage } from '../scenarios/stage.js';
import { NoAnswer, reasonOf, TargetError } from '../util/errors.js';
import { exceptionInErrorPage, exceptionName } from '../util/http/error-page.js';
import { type Exchange, type HttpRequest, type HttpResponse, headerOf } from '../util/http/exchange.js';
import { isOwnUpload, withPaddingFilled } from '../util/http/multipart.js';
import { demandOwnAnswer } from '../util/http/outage.js';
import { isProbe, LOG_PROBE } from '../util/http/probe.js';
import { answerProbe } from './answer-probe.js';
import { type LiveServer, maskerFor } from './known-secrets.js';
import type { TableLocks } from './table-locks.js';

const RECOVERY_LIMIT_MS = 240_000;
/** appNG begins its restart in the background, so the first answers after the request may be the old platform's. */
const RESTART_BEGINS_MS = 1_500;
/** The connection pool trusts a connection that it used in the last half second. */
const POOL_DISTRUST_MS = 1_000;
const DEATH_SHOWS_MS = 300;
const SETUP_FAULT =
  /^(NoClassDefFound|IllegalAccess|NoSuchMethod|Linkage)Error|^(ClassNotFound|InaccessibleObject)Exception/;

export interface LiveSetting extends LiveServer {
  readonly isDisposable: boolean;
  /** Where its database may be HSQL as it comes, not as the harness sets it up. */
  readonly tableLocks?: TableLocks;
  noteCreated?(paths: readonly string[]): void;
  onUpload?(): void;
}

/** A running server as one scenario meets it: placeholders are filled in on the way out, and put back on the way in. */
export class LiveStage implements Stage {
  readonly database: string | undefined;
  readonly hasRepositoryFolder: boolean;
  readonly isStarted: boolean;
  readonly isDisposable: boolean;
  private readonly masker: Masker;
  private readonly logs: string[] = [];

  constructor(private readonly setting: LiveSetting) {
    this.database = setting.server?.database;
    this.hasRepositoryFolder = setting.repositoryFolder !== undefined;
    this.isStarted = setting.server !== undefined;
    this.isDisposable = setting.isDisposable;
    this.masker = maskerFor(setting);
  }

  async exchange(original: HttpRequest, isRemoval: boolean = false): Promise<Exchange> {
    const { connection, server, tableLocks } = this.setting;
    if (connection.address.basic && headerOf(original, 'authorization')?.startsWith('Bearer'))
      throw new Skip("needs the Authorization header, which the gateway's password takes");
    if (original.path.startsWith(`${LOG_PROBE}/`)) return this.searchLog(original);
    if (isProbe(original)) {
      const seen = await answerProbe(original, connection.address, server);
      return {
        request: original,
        response: this.masker.maskResponse(seen, original),
        readLog: await this.takeLog(seen),
      };
    }
    await (isRemoval ? tableLocks?.clearWayFor(original) : tableLocks?.skipIfItHangs(original));
    if (original.path.includes('/upload')) this.setting.onUpload?.();
    const usesSession = original.headers.cookie === SESSION;
    for (const id of connection.cookies.values) this.masker.vault.addSecret(id, SESSION);
    const request = this.masker.maskRequest(withoutRealArchives(original));
    const revealed = this.masker.reveal(original);
    const answer = await this.send(
      usesSession ? { ...revealed, headers: { ...revealed.headers, cookie: connection.cookies.header } } : revealed,
    );
    if (!server) await demandOwnAnswer(connection, { request, response: answer }, usesSession);
    const response = this.masker.maskResponse(answer, request);
    // A load balancer may renew its own cookie at any time.
    if (usesSession && answer.status < 400) connection.cookies.store(answer);
    const cause = server && response.status === 500 ? exceptionInErrorPage(response.body.toString()) : undefined;
    if (cause && SETUP_FAULT.test(cause.type)) {
      throw new TargetError(
        `${request.method} ${request.path} failed with ${exceptionName(cause)}: this WAR does not run on ${server?.java ? `Java ${server.java}` : 'this Java'}.`,
        'Use Java 17, and check that the WAR has all its libraries.',
      );
    }
    return { request, response, readLog: await this.takeLog(answer) };
  }

  maskValue(value: string): string {
    return this.masker.maskValue(value);
  }

  async setDatabaseCut(cut: boolean): Promise<void> {
    const { server, connection } = this.setting;
    if (!server?.setDatabaseCut) throw new Error("cutting the database needs the option needs: ['throw-away']");
    await server.setDatabaseCut(cut);
    if (cut) return sleep(POOL_DISTRUST_MS);
    await this.until('recover from the loss of its database', async () => {
      await connection.logIn();
      const { status } = await connection.read('/group');
      if (status !== 200) throw new Error(`GET /group answers ${status}`);
    });
  }

  async awaitRestart(): Promise<void> {
    await sleep(RESTART_BEGINS_MS);
    await this.until('come back after its restart', () => this.setting.connection.logIn());
  }

  pause(milliseconds: number): Promise<void> {
    return sleep(milliseconds);
  }

  noteCreated(paths: readonly string[]): void {
    this.setting.noteCreated?.(paths);
  }

  finish(): void {}

  /** It is masked when it is read, after the scenario, so that the placeholders of its traffic do not depend on the log. */
  private async takeLog({ status }: HttpResponse): Promise<Exchange['readLog']> {
    const log = await this.setting.server?.takeLog?.(status >= 500);
    if (!log) return undefined;
    this.logs.push(log);
    let masked: string | undefined;
    return () => {
      masked ??= this.masker.maskLog(log);
      return masked;
    };
  }

  private searchLog(request: HttpRequest): Exchange {
    const [match] =
      new RegExp(decodeURIComponent(request.path.slice(LOG_PROBE.length + 1))).exec(this.logs.join('')) ?? [];
    const body = Buffer.from(this.masker.vault.hide(match ?? ''));
    return { request, response: { status: match === undefined ? 404 : 200, headers: {}, body } };
  }

  private async send(request: HttpRequest): Promise<HttpResponse> {
    const { connection, server } = this.setting;
    try {
      return await connection.send(
        isOwnUpload(request) ? { ...request, body: withPaddingFilled(request.body) } : request,
      );
    } catch (error) {
      if (!(error instanceof NoAnswer) || !server) throw error;
      // The socket closes a moment before the process is seen to end.
      await sleep(DEATH_SHOWS_MS);
      if (!(await server.hasGivenUp())) throw error;
      const { message, remedy } = await server.failure(`stopped during ${request.method} ${request.path}`);
      throw new NoAnswer(message, remedy);
    }
  }

  private async until(what: string, attempt: () => Promise<unknown>): Promise<void> {
    const deadline = Date.now() + RECOVERY_LIMIT_MS;
    for (;;) {
      try {
        await attempt();
        return;
      } catch (error) {
        const { server } = this.setting;
        if (Date.now() > deadline || (await server?.hasGivenUp())) {
          throw (
            (await server?.failure(`did not ${what}`)) ??
            new TargetError(`appNG did not ${what}: ${reasonOf(error)}`, "See the server's log.")
          );
        }
        await sleep(250);
      }
    }
  }
}
