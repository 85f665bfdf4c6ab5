import type { Method } from '../../base/http/exchange.js';
import { holdsMaskedSecret, StandIns } from '../../connect/mask/stand-ins.js';
import { type Fields, type Standard, Step } from '../../contract/checks/step.js';
import { toReleaseNames } from '../../contract/renames.js';
import { referenceIn } from '../../contract/resources.js';
import { Api } from '../scenario/client/api.js';
import { Caller } from '../scenario/client/caller.js';
import { type Reply, STEP } from '../scenario/client/reply.js';
import { Interrupted } from '../scenario/signals.js';
import type { Stage } from '../scenario/stage.js';
import { referred } from './resources.js';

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
    const { attributes = [], children = [] } = this.standard.schema.model.roots.get(root) ?? {};
    const known = [...attributes, ...children].map(({ name }) => name);
    return Object.keys(toReleaseNames(root, fields, this.standard.contract.release) as Fields).filter(
      (field) => !known.includes(field),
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

  /** Nothing where the server does not show it. */
  async read<T = Fields>(path: string): Promise<T | undefined> {
    const step = (await this.api.send('GET', path))[STEP];
    return step.succeeded ? (step.received.value as T | undefined) : undefined;
  }
}
