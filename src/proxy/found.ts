import { eventsOf, type StateEvent } from '../contract/checks/state/events.js';
import type { Fields, Step } from '../contract/checks/step.js';
import { ACTIVATION, referenceIn, TREE } from '../contract/resources.js';
import { fillPath, pathOf } from '../contract/route.js';
import { PACKAGE_DEFAULTS } from '../scenarios/package.js';
import { dataIn, pathsAbove, placeOfPath, type Resources, referred } from '../snapshots/snapshot.js';
import { without } from '../util/lists.js';

/** The resources that a request which succeeds must have met, by its path. */
const OWNERS = Object.keys(TREE).filter((owner) => Object.keys(TREE).some((other) => other.startsWith(`${owner}/`)));

/** What a client's traffic met on its server without having made it, as its own answers show. */
export class Found {
  readonly resources: Resources = new Map();
  /** It made these, or saw that they were missing. */
  readonly absent = new Set<string>();
  /** Later answers about these show the traffic's own doing. */
  private readonly written = new Set<string>();
  private readonly uris = new Map<string, string>();

  constructor(steps: readonly Step[]) {
    for (const step of steps) {
      if (step.succeeded) this.noteOwners(step);
      for (const event of eventsOf(step)) this.noteEvent(event, step);
      if (step.succeeded) this.noteAnswer(step);
    }
  }

  private see(path: string, fields: Fields = {}): void {
    // What lies in an application that the traffic installed comes from its package, which must have it too.
    const isInOwn = pathsAbove(path).some((owner) => this.absent.has(owner) && owner.startsWith('/site/'));
    if (this.absent.has(path) || this.written.has(path) || isInOwn) return;
    this.resources.set(path, { ...fields, ...this.resources.get(path) });
    this.seeReferences(path, fields);
  }

  private seeReferences(path: string, fields: Fields): void {
    for (const { field, to } of Object.keys(fields).flatMap((each) => referenceIn(each) ?? [])) {
      for (const { name, application = placeOfPath(path).names.app } of referred(field, fields[field])) {
        if (referenceIn(field)?.owner) this.see(pathOf(['application', application ?? '']));
        this.see(pathOf([...(application === undefined ? [] : ['application', application]), to, name]));
      }
    }
  }

  private miss(path: string): void {
    if (!this.resources.has(path)) this.absent.add(path);
  }

  private noteOwners({ route, request }: Step): void {
    if (!route) return;
    const { operation, parameters } = route;
    const isActivation = operation.id === 'POST /site/{site}/application/{app}' && request.method === 'POST';
    const isMet = (owner: string): boolean =>
      [...owner.matchAll(/\{\w+\}/g)].every(([name]) => operation.path.includes(name));
    for (const owner of without(OWNERS, isActivation ? [ACTIVATION] : []).filter(isMet))
      this.see(fillPath(owner, parameters));
    if (operation.id === 'PUT /site/{site}/reload')
      this.see(fillPath('/site/{site}/property/supportReloadFile', parameters), {
        value: 'true',
        defaultValue: 'false',
      });
  }

  private noteEvent(event: StateEvent, step: Step): void {
    if (event.type === 'unknown') return;
    const { path } = event;
    const answer = step.received.name === undefined ? undefined : dataIn(step.received.value);
    const onSite = (member: string, fields: Fields): Fields => {
      const { template, names } = placeOfPath(member);
      if (template !== ACTIVATION) return fields;
      this.see(pathOf(['application', names.app ?? '']), fields);
      return {};
    };
    switch (event.type) {
      case 'listed':
        for (const entry of event.entries) {
          const member = path + pathOf([String(entry.name)]);
          this.see(member, onSite(member, dataIn(entry)));
        }
        return;
      case 'shown':
        this.see(path, onSite(path, dataIn(event.fields)));
        this.seeReferences(path, dataIn(event.fields));
        return;
      case 'missing':
        this.miss(path);
        return;
      case 'refused':
        if (step.request.method === 'POST' && !event.creation)
          this.see(path, step.route?.operation.request === 'properties' ? {} : dataIn(step.sent.value ?? {}));
        return;
      case 'created':
        if (event.resource.root === 'repository') this.uris.set(path, String(event.fields.uri));
        this.miss(path);
        break;
      default:
        // The new name of what was renamed did not exist before.
        if (event.type === 'updated' && step.status === 303) this.miss(path);
        else this.see(path, onSite(path, answer ?? {}));
    }
    this.written.add(path);
  }

  private noteAnswer(step: Step): void {
    const { route, received } = step;
    const root = received.reading?.root?.name;
    if (!route || !root) return;
    const repository = pathOf(['repository', route.parameters.repository ?? '']);
    if (root === 'grants') this.noteGrants(step, fillPath(route.operation.path, route.parameters));
    if (root === 'database' && route.parameters.app) this.see(fillPath(route.operation.path, route.parameters));
    if (root !== 'package' && root !== 'packages') return;
    for (const { version, timestamp = PACKAGE_DEFAULTS.timestamp, ...fields } of [received.value].flat() as Fields[]) {
      const name = String(fields.name);
      const path = repository + pathOf([name, String(version), String(timestamp)]);
      const application = pathOf(['application', name]);
      const installs = route.operation.path.endsWith('/install') || /[?&]install=true/.test(step.request.path);
      if (route.operation.request === 'multipart') this.miss(path);
      if (installs) this.miss(application);
      else if (fields.installed && fields.type === 'APPLICATION') this.see(application, { version });
      const wasInstalled =
        !installs && fields.installed && !this.absent.has(application) && !this.written.has(application);
      this.see(path, { ...dataIn(fields), installed: wasInstalled, uri: this.uris.get(repository) });
      if (installs) this.written.add(application);
    }
  }

  private noteGrants({ request, received }: Step, path: string): void {
    const grants = received.value as { site: string; value: boolean }[];
    for (const { site } of grants) this.see(pathOf(['site', site]));
    const granted = grants.filter(({ value }) => value).map(({ site }) => site);
    if (request.method === 'GET' && granted.length > 0) this.see(path, { granted });
    if (request.method !== 'GET') this.written.add(path);
  }
}
