import { Map as Table } from 'immutable';
import type { Fields } from '../contract/checks/step.js';
import { StandIns } from '../mask/placeholders.js';
import { databaseKindOf, type Held, placeOfPath, referred, type Snapshot } from '../snapshots/snapshot.js';
import { grouped } from '../util/lists.js';
import { storedProperty } from './edition.js';
import type { Descriptor } from './packages/descriptor.js';
import { folderOf, fullNameOf } from './packages/shelf.js';
import { placeOfProperty } from './resources/property-table.js';
import type { Application, Group, Property, Repository, Row, Site, State, Subject } from './state.js';

const ON_SITE = '/site/{site}/application/{app}';
const OWNERS = ['/platform', '/site/{site}', '/application/{app}', ON_SITE];
/** The API does not show which groups are the default ones. A fresh installation has this one. */
const DEFAULT_ADMINS = 'Administrators';

const byName = <T extends { name: string }>(rows: readonly T[]): Table<string, T> =>
  Table(rows.map((row) => [row.name, row]));
const idsOf = (rows: readonly Row[], names: unknown = []): number[] =>
  rows.filter(({ name }) => (names as string[]).includes(name)).map(({ id }) => id);

/** A snapshot's resources by their kind, each as a row with an id. */
class Rows {
  lastId = 0;
  private readonly byTemplate: Map<string, Held[]>;

  constructor({ resources }: Snapshot) {
    const all = [...resources].map(([path, fields]) => ({ path, fields, ...placeOfPath(path) }));
    this.byTemplate = grouped(all, ({ template }) => template);
  }

  held(template: string): Held[] {
    return this.byTemplate.get(template) ?? [];
  }

  at<T>(template: string, made: (row: Row & Fields, names: Held['names']) => object): T[] {
    const parameter = template.replace(/.*\{|\}/g, '');
    return this.held(template).map(
      ({ fields, names }) => made({ ...fields, id: ++this.lastId, name: names[parameter] ?? '' }, names) as T,
    );
  }
}

function applicationsIn(rows: Rows): Application[] {
  type Owned = Row & Fields & { owner: string };
  const owned = (template: string): Map<string, Owned[]> =>
    grouped(
      rows.at<Owned>(template, (row, { app }) => ({ ...row, owner: app })),
      ({ owner }) => owner,
    );
  const [allPermissions, allRoles] = [
    owned('/application/{app}/permission/{permission}'),
    owned('/application/{app}/role/{role}'),
  ];
  const isOn = (template: string, name: string): boolean => rows.held(template).some(({ names }) => names.app === name);
  return rows.at('/application/{app}', (row) => {
    const permissions = allPermissions.get(row.name) ?? [];
    const roles = (allRoles.get(row.name) ?? []).map((role) => ({
      ...role,
      permissions: idsOf(permissions, role.permissions),
    }));
    const installed = rows.held(PACKAGE).find(({ names, fields }) => names.package === row.name && fields.installed);
    // Only an activation shows that an application needs no database.
    const databases = isOn(ON_SITE, row.name) && !isOn(`${ON_SITE}/database`, row.name) ? [] : undefined;
    return {
      ...row,
      privileged: row.privileged ?? row.core,
      timestamp: installed?.names.timestamp,
      databases,
      roles,
      permissions,
    };
  });
}

function sitesIn(rows: Rows, { resources }: Snapshot): Site[] {
  const sites = rows.at<Site>('/site/{site}', (row) => ({ hostAliases: [], isRunning: row.active, ...row }));
  const activations = grouped(rows.held(ON_SITE), ({ names }) => names.site);
  return sites.map((site) => {
    const own = activations.get(site.name) ?? [];
    const grants = own.map(({ path, names }): [string, number[]] => [
      names.app ?? '',
      idsOf(sites, resources.get(`${path}/grants`)?.granted),
    ]);
    const withDatabase = own
      .filter(({ path }) => resources.has(`${path}/database`))
      .map(({ names }) => names.app ?? '');
    return { ...site, grants: Table(grants), withDatabase };
  });
}

function propertiesIn(rows: Rows): State['properties'] {
  const placed = OWNERS.flatMap((owner) => rows.held(`${owner}/property/{property}`)).map(({ names, fields }) => {
    const [prefix, name] = placeOfProperty({ site: names.site, application: names.app }, names.property ?? '');
    return { prefix, entry: [name, storedProperty(fields)] as [string, Property] };
  });
  return Table(grouped(placed, ({ prefix }) => prefix)).map((each) => Table(each.map(({ entry }) => entry)));
}

const PACKAGE = '/repository/{repository}/{package}/{version}/{timestamp}';

function packagesIn(rows: Rows, repositories: State['repositories']): Pick<State, 'folders' | 'templates'> {
  let [folders, templates] = [Table<string, Table<string, Descriptor>>(), Table<string, Descriptor>()];
  for (const { names, fields } of rows.held(PACKAGE)) {
    const { package: name = '', version = '', timestamp = '', repository = '' } = names;
    const descriptor = { name, version, timestamp, displayName: fields.displayName, type: fields.type } as Descriptor;
    const folder = folderOf(repositories.get(repository)?.uri ?? '');
    if (folder !== undefined)
      folders = folders.update(folder, Table(), (files) => files.set(fullNameOf(descriptor), descriptor));
    if (fields.installed && fields.type === 'TEMPLATE') templates = templates.set(name, descriptor);
  }
  return { folders, templates };
}

/** The installation that a snapshot shows. Its masked secrets stay masked, but for hashes, which match no password. */
export function stateOf(snapshot: Snapshot): State {
  const [rows, standIns] = [new Rows(snapshot), new StandIns()];
  const applications = byName(applicationsIn(rows));
  const groups = rows.at<Group>('/group/{group}', (row) => ({
    ...row,
    isDefaultAdmin: row.name === DEFAULT_ADMINS,
    roles: referred('roles', row.roles ?? []).flatMap(({ name, application = '' }) =>
      idsOf(applications.get(application)?.roles ?? [], [name]),
    ),
  }));
  const subjects = rows.at<Subject>('/subject/{subject}', (row) => ({
    locked: false,
    passwordChangePolicy: row.type === 'LOCAL_USER' ? 'MAY' : 'MUST_NOT',
    ...row,
    digest: typeof row.digest === 'string' ? standIns.fill(row.digest) : undefined,
    groups: idsOf(groups, row.groups),
  }));
  const sites = byName(sitesIn(rows, snapshot));
  const repositories = byName(rows.at<Repository>('/repository/{repository}', (row) => row));
  return {
    ...packagesIn(rows, repositories),
    sites,
    subjects: byName(subjects),
    groups: byName(groups),
    applications,
    repositories,
    properties: propertiesIn(rows),
    lastIds: { site: rows.lastId, application: rows.lastId, other: rows.lastId },
    knowsIds: false,
    isOnHsql: databaseKindOf(snapshot) === 'hsql',
    managesDatabases: snapshot.resources.get('/platform/database')?.managed === true,
    unread: snapshot.unread.map(({ path }) => path),
  };
}
