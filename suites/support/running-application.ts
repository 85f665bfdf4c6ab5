import type { PackageSpec, ScenarioContext } from 'appng-contract';
import { usesMessaging } from './messaging.js';
import { type Facts, property, readReport } from './spring-beans.js';
import { expectAnswered } from './stand-in.js';
import { REPORT, witnessFiles } from './witness.js';

export interface RunningApplication {
  readonly name: string;
  expectStarted(host: string): Promise<void>;
  expectStopped(host: string): Promise<void>;
}

/** By the name of a fact: the expression that tells it, and its right value. */
type Checks = Readonly<Record<string, readonly [string, string]>>;

const VERSION = { version: '1.1.0-SNAPSHOT', timestamp: '20200202-1200' };

const VALUES: Checks = {
  report: ["'started'", 'started'],
  'default value': [property('pages'), '5'],
  'changed value': [property('colour'), 'blue'],
  'value that became a clob': [property('footer'), 'One line'],
  'added value': [property('ratio'), '0.5'],
};
const DESCRIPTOR: Checks = {
  version: ['#application.packageVersion', VERSION.version],
  snapshot: ['#application.snapshot', 'true'],
  description: ['#application.description', 'Made by appng-contract'],
  'long description': ['#application.longDescription', 'It does nothing.'],
  'built for': ['#application.appNGVersion', '1.14.0'],
  roles: ['#application.roles.![name]', 'Editor'],
  'permissions of the role': ['#application.roles[0].permissions.![name]', 'publish'],
  permissions: ['#application.permissions.![name]', 'publish'],
};
const typeOf = (name: string): string => `#application.properties.getProperty('${name}').type`;
const TYPES: Checks = {
  'type of a text': [typeOf('colour'), 'TEXT'],
  'type of a number': [typeOf('pages'), 'INT'],
  'type of an added number': [typeOf('ratio'), 'DECIMAL'],
  'type of a clob': [typeOf('footer'), 'MULTILINE'],
};

/** appNG sets these after it has made the beans, so only the report at the stop can tell them. */
const laterChecks = (editor: string): Checks => ({
  'state of the site': ['#site.state', 'STOPPING'],
  'site has a start time': ['#site.startupTime != null', 'true'],
  subjects: ['#application.applicationSubjects.![authName]', editor],
  'roles of the subject': ['#application.applicationSubjects[0].roles.![name]', 'Editor'],
});

/** Makes two sites that never run. Only an application can show their folders on a server that the harness did not start. */
async function folderChecks({ api, given, expect, contract }: ScenarioContext): Promise<Checks> {
  const [without, site] = [await given.site(), await given.site({ createRepositoryPath: true })];
  const hasReloadFile = contract.offers('reload-file') && !(await usesMessaging(api));
  if (hasReloadFile) {
    const support = { name: 'supportReloadFile', value: 'true' };
    expect(await api.site(site.name).properties.update(support.name, support)).toHaveStatus(200);
    expect(await api.site(site.name).reload()).toHaveStatus(200);
  }
  // appNG leaves the folder of a deleted site, so the next run would find this run's.
  const findAndRemove = (path: string): string =>
    `new java.io.File(${property('site.siteRootDir')}, '../${path}').canonicalFile.delete()`;
  return {
    'reload file was made': [findAndRemove(`${site.name}/.reload`), String(hasReloadFile)],
    'folder was made on request': [findAndRemove(site.name), 'true'],
    'folder was made unasked': [findAndRemove(without.name), 'false'],
  };
}

const column = (checks: Checks, place: 0 | 1): Facts =>
  Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, check[place]]));

/** Sets an application up on the site through the API. Once the site runs, it tells what of that has reached it. */
export async function configureApplication(context: ScenarioContext, site: string): Promise<RunningApplication> {
  const { api, given, expect, contract, server } = context;
  const editor = given.name('editor');
  const knowsItself = contract.offers('application-context');
  const atStart: Checks = {
    ...VALUES,
    ...(await folderChecks(context)),
    ...(knowsItself && DESCRIPTOR),
    ...(contract.offers('property-types') && TYPES),
  };
  const atStop: Checks = { report: ["'stopped'", 'stopped'], ...(knowsItself && laterChecks(editor)) };

  // The properties come by upgrades, which must change the site's copies too.
  const { name } = await given.application({ name: given.name('witness') });
  expect(await api.site(site).applications.activate(name)).toHaveStatus(303);
  const { properties } = api.site(site).application(name);
  const upgradeTo = async (spec: Partial<PackageSpec>): Promise<void> => {
    const uploaded = await given.package({ name, ...spec });
    expect(await api.repository(uploaded.repository).install(uploaded)).toHaveStatus(200);
  };
  await upgradeTo({ version: '1.0.1', properties: { colour: 'red', footer: 'Plain' } });
  for (const changed of [
    { name: 'colour', value: 'blue' },
    { name: 'footer', value: 'Changed' },
  ])
    expect(await properties.update(changed.name, changed)).toHaveStatus(200);
  await upgradeTo({
    ...VERSION,
    roles: { Editor: ['publish'] },
    permissions: ['publish'],
    properties: { colour: 'red', pages: '5' },
    clobs: { footer: 'One line' },
    files: witnessFiles(column(atStart, 0), column(atStop, 0)),
  });
  expect(await properties.create({ name: 'ratio', value: '0.5', defaultValue: '1.0' })).toHaveStatus(201);
  await given.subject({
    name: editor,
    groups: [await given.group({ roles: [{ name: 'Editor', application: name }] })],
  });

  const expectReport = async (host: string, checks: Checks): Promise<void> => {
    const page = await server.visit(host, REPORT);
    const report = readReport(page.text);
    if (await expectAnswered(context, page, report.report !== checks.report?.[1]))
      expect(report, "the application's report").toMatch(column(checks, 1));
  };
  return {
    name,
    expectStarted: (host) => expectReport(host, atStart),
    expectStopped: (host) => expectReport(host, atStop),
  };
}
