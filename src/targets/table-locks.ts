import { pathOf, routeOf } from '../contract/route.js';
import { removalOf } from '../scenarios/ledger.js';
import { Skip } from '../scenarios/signals.js';
import type { Connection } from '../util/http/connection.js';
import { type HttpRequest, plainGet } from '../util/http/exchange.js';
import { demandOwnAnswer } from '../util/http/outage.js';
import { childOf, type Element } from '../util/xml/tree.js';

type Segments = readonly string[];

const ACTIVATION = 'POST /site/{site}/application/{app}';
const DEACTIVATION = 'DELETE /site/{site}/application/{app}';
const SITE_DELETION = 'DELETE /site/{site}';

/**
 * On HSQL with its default table locks, appNG waits for itself forever when it activates or deactivates an application
 * that has properties, or deletes a site that has applications. The API does not tell whether an HSQL locks tables,
 * so each is taken to.
 */
export class TableLocks {
  private isOnHsql: Promise<boolean> | undefined;

  /** `reason` is that of a skipped scenario. */
  constructor(
    private readonly connection: Connection,
    private readonly reason: string = 'would hang an HSQL database that locks tables: needs --disposable',
  ) {}

  async skipIfItHangs(request: HttpRequest): Promise<void> {
    if ((await this.obstaclesTo(request)).length > 0) throw new Skip(this.reason);
  }

  /** Deletes, one by one, what would go with the resource and hang the server. */
  async clearWayFor(removal: HttpRequest): Promise<void> {
    for (const obstacle of await this.obstaclesTo(removal)) {
      const request = removalOf(pathOf(obstacle), this.connection.cookies.header);
      await this.clearWayFor(request);
      await this.connection.send(request);
    }
  }

  private async obstaclesTo(request: HttpRequest): Promise<Segments[]> {
    const route = routeOf(request);
    const id = route?.operation.id ?? '';
    if (!route || route.wrongMethod || ![ACTIVATION, DEACTIVATION, SITE_DELETION].includes(id)) return [];
    this.isOnHsql ??= this.show(['platform', 'database']).then((root) => childOf(root, 'type')?.text === 'HSQL');
    if (!(await this.isOnHsql)) return [];
    const { site = '', app = '' } = route.parameters;
    if (id === DEACTIVATION) return this.below(['site', site, 'application', app, 'property']);
    const collection = id === ACTIVATION ? ['application', app, 'property'] : ['site', site, 'application'];
    // For an unknown owner appNG lists the platform's properties, or gives 500.
    return (await this.show(collection.slice(0, -1))) ? this.below(collection) : [];
  }

  private async below(collection: Segments): Promise<Segments[]> {
    const entries = (await this.show(collection))?.children.filter(({ name }) => name === collection.at(-1)) ?? [];
    return entries.map(({ attributes }) => [...collection, attributes.name ?? '']);
  }

  private async show(segments: Segments): Promise<Element | undefined> {
    const path = `${pathOf(segments)}/`;
    const answer = await this.connection.read(path);
    // Taking an outage for "no obstacle" could hang the server.
    await demandOwnAnswer(this.connection, { request: plainGet(path), response: answer }, true);
    return this.connection.show(path, answer);
  }
}
