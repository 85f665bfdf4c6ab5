import { before } from './features.js';
import { type Operation, type Outcome, operationsOf, type Row } from './operation.js';
import { ACTIVATION, PACKAGE } from './resources.js';

const ok = (root?: string): Outcome => ({ status: 200, cause: 'success', root });
const on = (status: number, cause: string, releases?: string): Outcome => ({ status, cause, releases });
const TAKEN = on(409, 'the name is taken');
const RENAMES: readonly Outcome[] = [on(303, 'it was renamed'), on(409, 'the new name is taken')];
const BAD_ID = on(400, 'the id is no number');

const read = (path: string, summary: string, root: string, ...more: Outcome[]): Row => ({
  id: `GET ${path}`,
  summary,
  outcomes: [ok(root), ...more],
});

const update = (path: string, summary: string, root: string, ...more: Outcome[]): Row => ({
  ...read(path, summary, root, ...more),
  id: `PUT ${path}`,
  request: root,
});

interface Quirks {
  readonly created?: number;
  readonly update?: readonly Outcome[];
  readonly delete?: readonly Outcome[];
}

/** List, create, show, update and delete. */
function collection(path: string, root: string, listRoot: string, owner: string, quirks: Quirks = {}): Row[] {
  const item = `${path}/{${root}}`;
  const created: Outcome = { status: quirks.created ?? 201, cause: 'success', root };
  return [
    read(path, `List the ${listRoot}${owner}`, listRoot),
    { id: `POST ${path}`, summary: `Create a ${root}${owner}`, request: root, outcomes: [created, TAKEN] },
    read(item, `Show a ${root}${owner}`, root),
    update(item, `Update a ${root}${owner}`, root, ...(quirks.update ?? [])),
    {
      id: `DELETE ${item}`,
      summary: `Delete a ${root}${owner}`,
      outcomes: [on(204, 'success'), ...(quirks.delete ?? [])],
    },
  ];
}

const properties = (base: string, owner: string): Row[] =>
  collection(`${base}/property`, 'property', 'properties', ` of ${owner}`);

const bulk = (method: string, verb: string): Row => ({
  id: `${method} /site/{site}/properties`,
  summary: `${verb} several properties of a site, with a status for each`,
  feature: 'bulk-properties',
  request: 'properties',
  outcomes: [ok('properties')],
});

const STARTING: Outcome = {
  ...on(503, 'the platform has not started', 'one-war'),
  unprovoked: 'only a server whose boot failed answers it, and no scenario can log in to that',
};

const NEEDS_MESSAGING: Partial<Outcome> = {
  releases: before('reload-file'),
  unprovoked: 'without cluster messaging, which a private server has off, the answer is always 404',
};

const ROWS: readonly Row[] = [
  read('/', 'Show the release and the entry links; needs no credentials', 'home', STARTING),
  {
    id: 'POST /',
    summary: 'Log in with the shared secret',
    request: 'text',
    outcomes: [ok('home'), on(400, 'the body is empty'), on(403, 'the secret is wrong'), STARTING],
  },

  read('/platform', "Show the platform's links", 'platform'),
  { ...read('/platform/system', "List the JVM's system properties", 'properties'), needsNoDatabase: true },
  { ...read('/platform/environment', "List the process's environment", 'properties'), needsNoDatabase: true },
  {
    id: 'POST /platform/reload',
    summary: 'Restart the platform',
    outcomes: [
      { ...ok('platform'), releases: before('background-reload') },
      on(303, 'the restart has begun', 'background-reload'),
      on(406, 'Accept allows no XML', 'reload-negotiation'),
    ],
    needsNoDatabase: true,
  },
  read('/platform/database', "Show the platform's database", 'database'),
  {
    ...update('/platform/database', 'Set whether appNG manages databases', 'database', {
      ...on(404, 'there is no root connection of that type'),
      unprovoked: 'appNG makes one of each type when it starts',
    }),
    feature: 'managed-databases',
  },
  {
    id: 'POST /platform/database/initialize',
    summary: "Migrate the platform's database",
    query: { names: ['managed'], releases: 'managed-databases' },
    outcomes: [ok('database'), on(400, '`managed` is no boolean', 'managed-databases')],
  },
  ...properties('/platform', 'the platform'),

  read('/application', 'List the installed applications', 'applications'),
  read('/application/{app}', 'Show an application', 'application'),
  update('/application/{app}', 'Update an application', 'application'),
  {
    id: 'DELETE /application/{app}',
    summary: 'Uninstall an application',
    outcomes: [on(204, 'success'), on(409, 'it is on an active site')],
  },
  ...properties('/application/{app}', 'an application'),
  ...collection('/application/{app}/role', 'role', 'roles', ' of an application'),
  ...collection('/application/{app}/permission', 'permission', 'permissions', ' of an application', {
    created: 200,
    update: RENAMES,
  }),

  ...collection('/site', 'site', 'sites', '', {
    delete: [on(403, 'the site is running', 'protected-running-sites')],
  }),
  {
    id: 'PUT /site/{site}/reload',
    summary: 'Reload a site',
    outcomes: [
      { ...ok(), releases: 'reload-file' },
      { ...ok(), ...NEEDS_MESSAGING },
      on(405, 'neither messaging nor the reload file is on', 'reload-file'),
      on(500, 'the database cannot be reached', 'reload-file'),
      { ...on(500, 'the database cannot be reached'), ...NEEDS_MESSAGING },
    ],
  },
  ...properties('/site/{site}', 'a site'),
  { ...read('/site/{site}/properties', 'List the properties of a site', 'properties'), feature: 'bulk-properties' },
  bulk('POST', 'Create'),
  bulk('PUT', 'Update'),
  bulk('DELETE', 'Delete'),
  read('/site/{site}/database', "List the databases of a site's applications", 'databases'),
  read('/site/{site}/database/{id}', 'Show a database connection', 'database', BAD_ID),
  update('/site/{site}/database/{id}', 'Update a database connection', 'database'),
  read('/site/{site}/application', 'List the applications of a site', 'applications'),
  read(ACTIVATION, 'Show an application of a site', 'application'),
  {
    id: `POST ${ACTIVATION}`,
    summary: 'Activate an application on a site',
    outcomes: [on(303, 'success'), on(405, 'it is already active there')],
  },
  { id: `DELETE ${ACTIVATION}`, summary: 'Deactivate an application on a site', outcomes: [on(303, 'success')] },
  ...properties(ACTIVATION, 'an application on a site'),
  read(`${ACTIVATION}/database`, "Show an application's database on a site", 'database'),
  update(`${ACTIVATION}/database`, "Update an application's database connection on a site", 'database'),
  { ...read(`${ACTIVATION}/grants`, 'List which other sites may use an application', 'grants'), feature: 'grants' },
  { ...update(`${ACTIVATION}/grants`, 'Set which other sites may use an application', 'grants'), feature: 'grants' },

  ...collection('/repository', 'repository', 'repositories', '', { update: RENAMES }),
  update('/repository/{repository}/install', 'Install or upgrade a package', 'package'),
  {
    id: 'POST /repository/{repository}/upload',
    summary: 'Upload a package as the part `file`',
    query: { names: ['install', 'privileged', 'hidden'], releases: 'upload-and-install' },
    request: 'multipart',
    outcomes: [
      ok('package'),
      on(400, 'it is no package, or its name or version does not fit the repository'),
      on(405, 'the repository is not LOCAL'),
    ],
  },
  read('/repository/{repository}/{package}', 'List the versions of a package', 'packages'),
  read(PACKAGE, 'Show a version of a package', 'package'),
  {
    id: `DELETE ${PACKAGE}`,
    summary: 'Delete a version of a package, and list those that are left',
    feature: 'package-deletion',
    outcomes: [ok('packages'), on(405, 'the repository is disabled or not LOCAL')],
  },

  ...collection('/group', 'group', 'groups', '', {
    update: RENAMES,
    delete: [on(409, 'it is the built-in Administrators')],
  }),
  ...collection('/subject', 'subject', 'subjects', ''),
];

/** Every operation of appNGizer, in any release. */
export const OPERATIONS: readonly Operation[] = operationsOf(ROWS);
