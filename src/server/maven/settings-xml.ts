import { existsSync } from 'node:fs';
import { reasonOf, UsageError } from '../../util/errors.js';
import { readUserFile } from '../../util/files/read.js';
import { childOf, type Element, parseXml } from '../../util/xml/tree.js';

export interface Mirror {
  readonly id: string;
  readonly url: string;
  readonly mirrorOf: string;
  readonly blocked: boolean;
}

export interface Server {
  readonly id: string;
  readonly username: string;
  readonly password: string;
  readonly headers: Readonly<Record<string, string>>;
}

export interface Source {
  readonly id: string;
  readonly url: string;
  readonly hasReleases: boolean;
  readonly hasSnapshots: boolean;
}

/** What the harness uses of Maven's settings. */
export interface SettingsXml {
  readonly localRepository?: string;
  readonly mirrors: readonly Mirror[];
  readonly servers: readonly Server[];
  /** Those of the active profiles. */
  readonly repositories: readonly Source[];
  /** Profiles with repositories whose activation only Maven can judge. */
  readonly undecided: readonly string[];
  readonly offline: boolean;
  readonly hasProxy: boolean;
}

type Variables = Readonly<Record<string, string | undefined>>;

/** Maven reads a flag with Java's `Boolean.valueOf`, which ignores case. */
const isTrue = (flag: string | undefined): boolean => flag?.toLowerCase() === 'true';

function rootOf(file: string): Element {
  const bytes = readUserFile(file, 'Maven settings');
  try {
    const root = parseXml(bytes);
    if (root.name === 'settings') return root;
    throw new Error('its root is not <settings>');
  } catch (error) {
    throw new UsageError(`The Maven settings ${file} cannot be read: ${reasonOf(error)}`, 'Fix the file.');
  }
}

/** The user's file comes first, and wins. `variables` has `user.home` and `env.NAME`. */
export function readSettingsXml(
  files: readonly string[],
  variables: Variables,
  profiles: readonly string[] = [],
): SettingsXml {
  const roots = files.filter((file) => existsSync(file)).map(rootOf);
  const text = (parent: Element | undefined, name: string): string =>
    (childOf(parent, name)?.text.trim() ?? '').replace(/\$\{([^}]+)\}/g, (whole, key) => variables[key] ?? whole);
  const all = (list: string): Element[] => roots.flatMap((root) => childOf(root, list)?.children ?? []);
  const first = (name: string): string | undefined => roots.map((root) => text(root, name)).find(Boolean);
  const activeIds = [...profiles, ...all('activeProfiles').map((profile) => profile.text.trim())];
  const isActive = (profile: Element): boolean =>
    activeIds.includes(text(profile, 'id')) || isTrue(text(childOf(profile, 'activation'), 'activeByDefault'));
  const isUndecided = (profile: Element): boolean =>
    !isActive(profile) &&
    childOf(profile, 'repositories') !== undefined &&
    childOf(profile, 'activation')?.children.some(({ name }) => name !== 'activeByDefault') === true;
  const serves = (repository: Element, kind: string): boolean =>
    isTrue(text(childOf(repository, kind), 'enabled') || 'true');
  const headersOf = (server: Element): [string, string][] =>
    (childOf(childOf(server, 'configuration'), 'httpHeaders')?.children ?? []).map((header) => [
      text(header, 'name').toLowerCase(),
      text(header, 'value'),
    ]);

  return {
    localRepository: first('localRepository'),
    offline: isTrue(first('offline')),
    hasProxy: all('proxies').some((proxy) => isTrue(text(proxy, 'active') || 'true')),
    mirrors: all('mirrors').map((mirror) => ({
      id: text(mirror, 'id'),
      url: text(mirror, 'url'),
      mirrorOf: text(mirror, 'mirrorOf'),
      blocked: isTrue(text(mirror, 'blocked')),
    })),
    servers: all('servers').map((server) => ({
      id: text(server, 'id'),
      username: text(server, 'username'),
      password: text(server, 'password'),
      headers: Object.fromEntries(headersOf(server)),
    })),
    repositories: all('profiles')
      .filter(isActive)
      .flatMap((profile) => childOf(profile, 'repositories')?.children ?? [])
      .map((repository) => ({
        id: text(repository, 'id'),
        url: text(repository, 'url'),
        hasReleases: serves(repository, 'releases'),
        hasSnapshots: serves(repository, 'snapshots'),
      })),
    undecided: all('profiles')
      .filter(isUndecided)
      .map((profile) => text(profile, 'id')),
  };
}

function matches(mirrorOf: string, id: string, url: string): boolean {
  const isExternal = !/^file:|^https?:\/\/(localhost|127\.0\.0\.1)([:/]|$)/i.test(url);
  let isMatch = false;
  for (const pattern of mirrorOf.split(',').map((each) => each.trim())) {
    if (pattern === `!${id}`) return false;
    if (pattern === id) return true;
    isMatch ||= pattern === '*' || (isExternal && pattern === 'external:*');
    isMatch ||= isExternal && pattern === 'external:http:*' && url.startsWith('http:');
  }
  return isMatch;
}

/** As in Maven: one that names the repository alone, or else the first whose pattern takes it in. */
export function mirrorFor(mirrors: readonly Mirror[], id: string, url: string): Mirror | undefined {
  return mirrors.find(({ mirrorOf }) => mirrorOf === id) ?? mirrors.find(({ mirrorOf }) => matches(mirrorOf, id, url));
}
