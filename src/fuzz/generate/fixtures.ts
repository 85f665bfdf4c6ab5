import type { FixtureName } from '../../bodies/names.js';
import { NAMES, OWN, SHARED } from '../../bodies/names.js';
import type { Standard } from '../../contract/checks/step.js';
import { parametersIn, pathOf } from '../../contract/route.js';
import { Drafts } from '../../scenarios/drafts.js';
import { type BuiltPackage, buildPackage, type PackageSpec } from '../../scenarios/package.js';
import { multipartFile } from '../../util/http/multipart.js';
import { type Call, call, type Fixture } from '../case.js';

/** What cases are made for. */
export interface Setting {
  readonly standard: Standard;
  /** The platform's, as an application names it. Nothing for HSQL, on which applications have none. */
  readonly databaseType: PackageSpec['database'];
}

/** With the slash that keeps appNG from cutting the last name at a dot. */
export const memberPath = (...segments: string[]): string => `${pathOf(segments)}/`;

export function uploadCall(
  role: Call['role'],
  repository: string,
  { fileName, content }: Pick<BuiltPackage, 'fileName' | 'content'>,
  query: string = '',
  part: string = 'file',
): Call {
  const { body, contentType } = multipartFile(part, fileName, content);
  return call(role, 'POST', pathOf(['repository', repository, 'upload']) + query, body, contentType);
}

export function installCall(
  role: Call['role'],
  { schema }: Standard,
  repository: string,
  { name, version, timestamp }: BuiltPackage,
): Call {
  const wanted = { name, displayName: name, version, timestamp, installed: false, type: 'APPLICATION' };
  return call(role, 'PUT', pathOf(['repository', repository, 'install']), schema.toXml('package', wanted));
}

export function packageRemoval(
  { contract }: Standard,
  repository: string,
  { name, version, timestamp }: Pick<BuiltPackage, 'name' | 'version' | 'timestamp'>,
): Call[] {
  return contract.offers('package-deletion')
    ? [call('tidy', 'DELETE', memberPath('repository', repository, name, version, timestamp))]
    : [];
}

/** A resource of a top-level collection, made and removed. */
export function resourceCalls({ schema }: Standard, root: string, value: { readonly name: string }): [Call, Call] {
  return [
    call('setup', 'POST', `/${root}`, schema.toXml(root, value)),
    call('tidy', 'DELETE', memberPath(root, value.name)),
  ];
}

/** The fixtures of those names with all that they rest on, in the order of their making. */
export function fixturesFor(wanted: readonly FixtureName[], { standard, databaseType }: Setting): Fixture[] {
  const drafts = new Drafts(SHARED, true);
  const uploaded = (spec: PackageSpec): Call[] => [
    uploadCall('setup', NAMES.repository, buildPackage(spec)),
    ...packageRemoval(standard, NAMES.repository, buildPackage(spec)),
  ];
  const installed = (spec: PackageSpec): Call[] => [
    ...uploaded(spec),
    installCall('setup', standard, NAMES.repository, buildPackage(spec)),
    call('tidy', 'DELETE', memberPath('application', spec.name)),
  ];
  const site = (name: string): Call[] => resourceCalls(standard, 'site', drafts.site({ name }));
  const active = (on: string, app: string): Call[] =>
    (['POST', 'DELETE'] as const).map((method) =>
      call(method === 'POST' ? 'setup' : 'tidy', method, memberPath('site', on, 'application', app)),
    );
  const recipes: Record<FixtureName, readonly [FixtureName[], () => Call[]]> = {
    repository: [[], () => resourceCalls(standard, 'repository', drafts.repository({ name: NAMES.repository }))],
    package: [['repository'], () => uploaded({ name: NAMES.package })],
    app: [
      ['repository'],
      () => installed({ name: NAMES.app, roles: { [NAMES.role]: [] }, permissions: [NAMES.permission] }),
    ],
    site: [[], () => [...site(NAMES.guest), ...site(NAMES.site)]],
    activation: [['app', 'site'], () => active(NAMES.site, NAMES.app)],
    group: [[], () => resourceCalls(standard, 'group', drafts.group({ name: NAMES.group }))],
    subject: [[], () => resourceCalls(standard, 'subject', drafts.subject({ name: NAMES.subject }))],
    database: [
      ['repository'],
      () => [
        ...installed({ name: NAMES.databaseApp, database: databaseType }),
        ...site(NAMES.databaseSite),
        ...active(NAMES.databaseSite, NAMES.databaseApp),
        call('setup', 'GET', pathOf(['site', NAMES.databaseSite, 'application', NAMES.databaseApp, 'database'])),
      ],
    ],
  };
  const withBases = (name: FixtureName): FixtureName[] => [...recipes[name][0].flatMap(withBases), name];
  return [...new Set(wanted.flatMap(withBases))].map((name) => ({ name, calls: recipes[name][1]() }));
}

/** The shared fixtures that fill an operation's path. */
export function surroundingsOf(path: string): { parameters: Record<string, string>; needs: FixtureName[] } {
  if (/^\/site\/.*\/database(\/\{id\})?$/.test(path))
    return { parameters: { site: NAMES.databaseSite, app: NAMES.databaseApp }, needs: ['database'] };
  const [hasSite, hasApp] = [path.includes('{site}'), path.includes('{app}')];
  const needs: (FixtureName | false)[] = [
    hasApp && 'app',
    hasSite && 'site',
    hasSite && hasApp && 'activation',
    path.includes('{repository}/') && 'package',
    path.includes('{group}/') && 'group',
    path.includes('{subject}/') && 'subject',
  ];
  // A new operation may have variables of its own.
  const others = Object.fromEntries(
    parametersIn(path).map((name) => [name, name === 'id' ? '0' : `${OWN}${name.toLowerCase()}`]),
  );
  return { parameters: { ...others, ...NAMES }, needs: needs.filter((name) => name !== false) };
}
