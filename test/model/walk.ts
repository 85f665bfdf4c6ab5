import fc from 'fast-check';
import { pathOf } from '../../src/contract/route.js';
import { REPOSITORY_FOLDER, SECRET, SERVER_HOME, SESSION } from '../../src/mask/placeholders.js';
import { editionOf } from '../../src/model/edition.js';
import { unlikeness } from '../../src/model/likeness.js';
import { Model } from '../../src/model/model.js';
import { buildPackage } from '../../src/scenarios/package.js';
import { NO_BODY } from '../../src/util/http/exchange.js';
import { multipartFile } from '../../src/util/http/multipart.js';

const TEXTS = ['', ' ', 'plain', 'Two words', 'a < b & c', 'größer', 'first\nsecond', 'true', '42', ' padded '];
const VERSIONS = ['1.0.0', '1.2.0', '1.10.0', '2.0.0-SNAPSHOT', '2.1.0-SNAPSHOT', '3.0.0'];

/** Draws calls of every kind, mostly about what the state holds. It knows the API, and nothing of what the model answers. */
class Walker {
  draws = [];
  folders = 10;

  constructor(standard, seed) {
    Object.assign(this, standard, { seed, tag: `w${seed}` });
  }

  below(limit) {
    if (this.draws.length === 0) this.draws = fc.sample(fc.nat(), { seed: this.seed++, numRuns: 5000, unbiased: true });
    return this.draws.pop() % limit;
  }

  chance = (percent) => this.below(100) < percent;
  one = (items) => items[this.below(items.length)];
  some = (items) => items.filter(() => this.chance(45));
  maybe = (value) => (this.chance(75) ? value : undefined);
  text = () => this.maybe(this.one(TEXTS));
  rarely = (odd, plain) => (this.chance(4) ? this.one(odd) : plain);
  since = (feature, fields) => (this.contract.offers(feature) ? fields : {});
  fresh = (kind, endings = ['']) => `${kind}-${this.tag}-${this.below(5)}${this.chance(70) ? '' : this.one(endings)}`;
  /** One that exists, but for a few. */
  known = (names, kind) => (names.length > 0 && this.chance(92) ? this.one(names.toSorted()) : this.fresh(kind));

  call(method, segments, root, value) {
    const path = (this.chance(15) ? '/' : '') + pathOf(segments) + (this.chance(50) ? '/' : '');
    if (!root) return { method, path, headers: {}, body: NO_BODY };
    return {
      method,
      path,
      headers: { 'content-type': 'application/xml' },
      body: Buffer.from(this.schema.toXml(root, value)),
    };
  }

  /** One of the five calls of a collection. `bodyOf` gets the name. */
  crud(collection, root, names, bodyOf, endings, deletes = 12) {
    const [name, made] = [
      this.known(names, root),
      this.rarely(['x', 'no good!', 'n'.repeat(70)], this.fresh(root, endings)),
    ];
    const lot = names.length === 0 && this.chance(80) ? 0 : this.below(100);
    if (lot < 28) return this.call('POST', collection, root, bodyOf(made));
    if (lot < 52) return this.call('PUT', [...collection, name], root, bodyOf(this.chance(20) ? made : name));
    if (lot < 52 + deletes) return this.call('DELETE', [...collection, name]);
    return this.call('GET', lot < 85 ? [...collection, name] : collection);
  }

  site({ sites }) {
    return this.crud(
      ['site'],
      'site',
      [...sites.keys()],
      (name) => ({
        name,
        host: this.rarely(['no host'], `h${this.below(25)}.${this.tag}.invalid`),
        ...this.since('host-aliases', { hostAliases: this.maybe([`h${this.below(40)}.${this.tag}.invalid`]) }),
        domain: `http://d${this.below(25)}.localhost:9`,
        description: this.text(),
        active: this.chance(25),
        createRepositoryPath: this.chance(30),
      }),
      [''],
      6,
    );
  }

  subject({ subjects, groups }) {
    return this.crud(
      ['subject'],
      'subject',
      [...subjects.keys()],
      (name) => ({
        name,
        realName: this.rarely(['r'.repeat(65)], this.one(['Jo Example', 'Zoë & Co'])),
        email: this.rarely(['nobody'], `user${this.below(4)}@example.invalid`),
        description: this.text(),
        digest: this.rarely(['Plain-Pa55word', ''], `$2a$04$${String(this.below(9)).repeat(53)}`),
        timeZone: this.one(['Europe/Berlin', 'UTC', 'Nowhere']),
        language: this.rarely(['english'], this.one(['en', 'de'])),
        ...this.since('subject-locks', {
          locked: this.maybe(this.chance(50)),
          expiryDate: this.chance(30) ? this.one(['2031-02-03T04:05:06Z', '2040-06-01T12:00:00.250+02:00']) : undefined,
          passwordChangePolicy: this.maybe(this.one(['MAY', 'MUST', 'MUST_NOT'])),
        }),
        type: this.one(['LOCAL_USER', 'LOCAL_USER', 'GLOBAL_USER', 'GLOBAL_GROUP']),
        groups: this.maybe(this.some([...groups.keys(), 'unknown'].sort()).map((group) => ({ name: group }))),
      }),
      ['.doe', '@example.org', '@example.com'],
    );
  }

  group({ groups, applications }) {
    const roles = [...applications.values()].flatMap((app) =>
      app.roles.map(({ name }) => ({ name, application: app.name })),
    );
    return this.crud(
      ['group'],
      'group',
      [...groups.keys()],
      (name) => ({
        name,
        description: this.text(),
        roles: this.maybe(this.some([...roles, { name: 'unknown', application: 'unknown' }])),
      }),
      [' two', '.x1'],
    );
  }

  app = ({ applications }) => this.known([...applications.keys()], 'app');

  role(state) {
    const app = this.app(state);
    const { roles = [], permissions = [] } = state.applications.get(app) ?? {};
    return this.crud(
      ['application', app, 'role'],
      'role',
      roles.map(({ name }) => name),
      (name) => ({
        name,
        application: app,
        description: this.text(),
        permissions: this.maybe(this.some([...permissions, { name: 'unknown' }]).map((each) => ({ name: each.name }))),
      }),
      [' two', '.x1'],
    );
  }

  permission(state) {
    const app = this.app(state);
    const names = (state.applications.get(app)?.permissions ?? []).map(({ name }) => name);
    return this.crud(
      ['application', app, 'permission'],
      'permission',
      names,
      (name) => ({ name, description: this.text() }),
      ['.edit'],
    );
  }

  property(state) {
    const site = this.known([...state.sites.keys()], 'site');
    const onSite = this.known([...(state.sites.get(site)?.grants.keys() ?? [])], 'app');
    const owner = this.one([
      ['platform'],
      ['site', site],
      ['application', this.app(state)],
      ['site', site, 'application', onSite],
    ]);
    const held = state.properties.get(`platform.${owner[0] === 'platform' ? '' : `${owner.join('.')}.`}`)?.keys() ?? [];
    // The platform's and the sites' own settings would change how the server works.
    const names = [...held].filter(
      (name) => name.includes(this.tag) || ['locale', 'xssExceptions', 'mailHost'].includes(name),
    );
    const bodyOf = (name) => ({
      name,
      clob: this.chance(25) || undefined,
      value: this.one(TEXTS),
      defaultValue: this.text(),
      description: this.text(),
    });
    if (owner.length > 2 || owner[0] !== 'site' || !this.contract.offers('bulk-properties') || this.chance(60))
      return this.crud([...owner, 'property'], 'property', names, bodyOf, ['.part', ' two']);
    const entries = [this.fresh('property'), this.known(names, 'property')].map(bodyOf);
    return this.call(this.one(['POST', 'PUT', 'DELETE']), [...owner, 'properties'], 'properties', entries);
  }

  application(state) {
    const name = this.app(state);
    const flags = {
      [this.contract.offers('privileged') ? 'privileged' : 'core']: this.chance(50),
      fileBased: this.chance(50),
      hidden: this.chance(50),
    };
    if (this.chance(35))
      return this.call('PUT', ['application', name], 'application', {
        name,
        displayName: this.rarely(['d'.repeat(65)], 'Shown'),
        version: '9.9.9',
        ...flags,
      });
    return this.chance(15)
      ? this.call('DELETE', ['application', name])
      : this.call('GET', this.one([['application'], ['application', name]]));
  }

  activation(state) {
    const site = this.known([...state.sites.keys()], 'site');
    const active = [...(state.sites.get(site)?.grants.keys() ?? [])];
    const on = ['site', site, 'application'];
    if (active.length === 0 || this.chance(25)) return this.call('POST', [...on, this.app(state)]);
    const own = [...on, this.known(active, 'app')];
    if (this.contract.offers('grants') && this.chance(45)) {
      const grants = [...state.sites.keys(), 'unknown'].sort().map((name) => ({ site: name, value: this.chance(35) }));
      return this.chance(50)
        ? this.call('PUT', [...own, 'grants'], 'grants', grants)
        : this.call('GET', [...own, 'grants']);
    }
    return this.chance(20)
      ? this.call('DELETE', own)
      : this.call('GET', this.one([on, own, [...own, 'database'], ['site', site, 'database']]));
  }

  repository({ repositories }) {
    return this.crud(
      ['repository'],
      'repository',
      [...repositories.keys()],
      (name) => ({
        name,
        description: this.text(),
        uri:
          repositories.get(name)?.uri ??
          this.rarely([`file:${REPOSITORY_FOLDER}/missing`], `file:${SERVER_HOME}/repositories/${this.folders++}`),
        enabled: this.chance(90),
        strict: this.chance(30),
        published: this.chance(30),
        mode: this.one(['ALL', 'ALL', 'ALL', 'ALL', 'STABLE', 'SNAPSHOT']),
        type: 'LOCAL',
      }),
      [' two'],
      4,
    );
  }

  upload(repository) {
    const version = this.one(VERSIONS);
    const named = (kind) => this.some([0, 1, 2, 3].map((number) => `${kind}-${this.tag}-${number}`));
    const [permissions, roles] = [named('permission'), named('role')];
    const values = (names) => Object.fromEntries(names.map((name) => [name, this.one(TEXTS)]));
    const properties = named('property');
    const built = buildPackage({
      name: `app-${this.tag}-${this.below(3)}`,
      version,
      timestamp: `20200${1 + ((VERSIONS.indexOf(version) * 5) % 6)}0${version.includes('SNAPSHOT') ? 1 + this.below(3) : 1}-1200`,
      displayName: this.one(['First', 'Second']),
      permissions,
      roles: Object.fromEntries(roles.map((role) => [role, this.some(permissions)])),
      adminRoles: this.some(roles),
      properties: values(properties.slice(1)),
      clobs: values(properties.slice(0, 1)),
      remark: this.one(['', ', revised']),
      database: this.rarely(['mysql'], undefined),
    });
    const { contentType, body } = multipartFile(
      'file',
      this.rarely(['other.zip'], built.fileName),
      this.rarely([Buffer.from('no zip')], built.content),
    );
    const query = this.chance(30) ? `?install=true&hidden=${this.chance(50)}` : '';
    return {
      method: 'POST',
      path: `${pathOf([...repository, 'upload'])}${query}`,
      headers: { 'content-type': contentType },
      body,
    };
  }

  package({ repositories }) {
    const name = this.known([...repositories.keys()], 'repository');
    const [repository, held] = [['repository', name], [...(repositories.get(name)?.noticed?.entries() ?? [])].sort()];
    if (held.length === 0 || this.chance(25)) return this.upload(repository);
    const [, real] = this.one(held);
    const {
      name: app,
      version,
      timestamp,
    } = { ...real, ...this.rarely([{ name: 'unknown' }, { version: '9.9.9' }, { timestamp: '20300101-1200' }], {}) };
    const flags = this.since('install-flags', {
      privileged: this.maybe(this.chance(50)),
      hidden: this.maybe(this.chance(50)),
    });
    if (this.chance(50))
      return this.call('PUT', [...repository, 'install'], 'package', {
        name: app,
        displayName: app,
        version,
        timestamp,
        installed: false,
        type: 'APPLICATION',
        ...flags,
      });
    const archive = [...repository, app, version, timestamp];
    return this.chance(20)
      ? this.call('DELETE', archive)
      : this.call('GET', this.one([repository, [...repository, app], archive]));
  }

  platform({ sites }) {
    const site = ['site', this.known([...sites.keys()], 'site')];
    if (this.chance(20)) return this.call('PUT', [...site, 'reload']);
    if (this.chance(20)) return this.call('POST', ['platform', 'database', 'initialize']);
    return this.call('GET', this.one([['platform'], ['platform', 'database'], [...site, 'database', '99']]));
  }

  next(state) {
    const kinds = [
      'site',
      'subject',
      'group',
      'role',
      'permission',
      'property',
      'property',
      'activation',
      'package',
      'package',
      'repository',
      'application',
    ];
    return this[this.chance(2) ? 'platform' : this.one(kinds)](state);
  }
}

/** Sends the same calls to a fresh server and to the model. A call that the model declines is counted, and not sent. */
export async function walk(target, seed, calls) {
  const edition = editionOf(target.origin.release);
  const model = new Model(edition, { secret: SECRET, hasFolder: (path) => !path.endsWith('/missing') });
  const [walker, stage] = [new Walker(edition.standard, seed), target.stage({ id: 'walk' })];
  const tally = { equal: 0, declined: [], wrong: [], operations: new Set(), statuses: new Map() };
  let state = edition.fresh;
  for (let number = 1; number <= calls; number++) {
    const drawn = walker.next(state);
    const request = { ...drawn, headers: { accept: '*/*', cookie: SESSION, ...drawn.headers } };
    const result = model.answerAdmitted(state, request);
    const line = `${number} ${request.method} ${request.path}`;
    if (result.notModelled) {
      tally.declined.push(`${line}: ${result.notModelled}`);
      continue;
    }
    ({ state } = result);
    const { response } = await stage.exchange(request);
    const unlike = unlikeness(edition.standard.schema, result.response, response);
    tally.operations.add(edition.standard.contract.routeOf(request)?.operation.id);
    tally.statuses.set(response.status, (tally.statuses.get(response.status) ?? 0) + 1);
    if (unlike) tally.wrong.push({ line, ...unlike, sent: String(request.body), received: String(response.body) });
    else tally.equal++;
  }
  return tally;
}
