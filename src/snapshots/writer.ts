import { type Fields, type Standard, Step } from '../contract/checks/step.js';
import { referenceIn, toReleaseNames } from '../contract/resources.js';
import { holdsMaskedSecret, StandIns } from '../mask/placeholders.js';
import { Api } from '../scenarios/client/api.js';
import { Caller } from '../scenarios/client/caller.js';
import { type Reply, STEP } from '../scenarios/client/reply.js';
import { Interrupted } from '../scenarios/signals.js';
import type { Stage } from '../scenarios/stage.js';
import type { Method } from '../util/http/exchange.js';
import { PLATFORM_PROBE, probeOf } from '../util/http/probe.js';
import { without } from '../util/lists.js';
import { fieldNamesOf } from '../util/xml/xsd-model.js';
import { referred } from './snapshot.js';

export function refusalIn(reply: Reply): string | undefined {
  return reply[STEP].succeeded ? undefined : `answers ${reply[STEP].statusWithCause}`;
}

/** Writes resources to a server that goes with the run, so no guard stands before it. */
export class Writer {
  readonly api: Api;
  requests = 0;
  /** How many resources got a random value in place of a masked one. */
  withStandIns = 0;
  private readonly standIns = new StandIns();

  constructor(
    readonly stage: Stage,
    readonly standard: Standard,
    signal?: AbortSignal,
  ) {
    const send: ConstructorParameters<typeof Caller>[0]['send'] = async (request) => {
      if (signal?.aborted) throw new Interrupted();
      return new Step(++this.requests, await stage.exchange(request), standard);
    };
    // The slash keeps appNG from cutting the last name at a dot.
    this.api = new Api(new Caller({ standard, send }, { trailingSlash: true }));
  }

  /** Those of the fields that this release does not have. */
  unknownIn(root: string, fields: Fields): string[] {
    const { schema, contract } = this.standard;
    return without(
      Object.keys(toReleaseNames(root, fields, contract.release) as Fields),
      fieldNamesOf(schema.model, root),
    );
  }

  /** Leaves out the fields that this release does not have. */
  write(method: Method, path: string, root: string, fields: Fields): Promise<Reply> {
    const unknown = this.unknownIn(root, fields);
    const kept = Object.entries(fields).filter(([field, value]) => value !== undefined && !unknown.includes(field));
    const xml = this.api.xml(
      root,
      Object.fromEntries(kept.map(([field, value]) => [field, referenceIn(field) ? referred(field, value) : value])),
    );
    this.withStandIns += Number(holdsMaskedSecret(xml));
    return this.api.send(method, path, { body: this.standIns.fill(xml) });
  }

  /** From 1.23.0 a site that runs is not deleted. A restart starts or stops these, which then answer with `status`. */
  async restartFor(sites: readonly Fields[], status: number): Promise<void> {
    const active = sites.filter((site) => site.active);
    if (active.length === 0 || !this.standard.contract.offers('protected-running-sites')) return;
    await this.api.platform.reload();
    await this.stage.awaitRestart();
    for (const { host } of active)
      await this.stage.exchange(probeOf(PLATFORM_PROBE, '/', { host: String(host) }, status));
  }

  /** Nothing where the server does not show it. */
  async read<T = Fields>(path: string): Promise<T | undefined> {
    const step = (await this.api.send('GET', path))[STEP];
    return step.succeeded ? (step.received.value as T | undefined) : undefined;
  }
}
