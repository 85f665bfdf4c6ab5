import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { unescape as percentDecoded } from 'node:querystring';
import envPaths from 'env-paths';
import { UsageError } from '../../base/errors.js';
import { hasProxy } from '../../base/http/proxy-agent.js';
import { mirrorFor, readSettingsXml, type SettingsXml } from './settings-xml.js';

/** A repository to download from. */
export interface Remote {
  /** Ends in a slash and holds no credentials. Nothing for the default repository. */
  readonly url?: string;
  /** Its own credentials, which go nowhere else. */
  readonly headers: Readonly<Record<string, string>>;
  /** Why it cannot be used. It is not passed over, since it may be the only way that is allowed. */
  readonly obstacle?: string;
}

export interface MavenSettings {
  /** In the order in which they are asked. The last is the default repository, or its mirror. */
  readonly remotes: readonly Remote[];
  readonly localRepository: string;
  readonly cache: string;
  /** What the settings ask for and cannot get. */
  readonly unhonoured: readonly string[];
}

export function cacheFolder(): string {
  return process.env.APPNG_CONTRACT_CACHE || envPaths('appng-contract', { suffix: '' }).cache;
}

const basic = (user: string, password: string): Record<string, string> =>
  user ? { authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` } : {};

function remoteAt(address: string): Remote | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  const headers = basic(percentDecoded(url.username), percentDecoded(url.password));
  return { url: `${url.origin}${url.pathname.replace(/\/*$/, '/')}`, headers };
}

function givenRemote(address: string, { mirrors, repositories, ...settings }: SettingsXml): Remote {
  const remote = remoteAt(address);
  if (!remote)
    throw new UsageError('The Maven repository is not an http(s) URL.', 'Give --maven-repo the URL of its root.');
  if (remote.headers.authorization) return remote;
  const { APPNG_MAVEN_USER: user, APPNG_MAVEN_PASSWORD: password = '' } = process.env;
  if (user) return { ...remote, headers: basic(user, password) };
  const same = [...mirrors, ...repositories].find(({ url }) => remoteAt(url)?.url === remote.url);
  return same ? withCredentials(same.id, same.url, settings) : remote;
}

function withCredentials(id: string, address: string, { servers }: Pick<SettingsXml, 'servers'>): Remote {
  const remote = remoteAt(address);
  if (!remote) return { headers: {}, obstacle: `the URL of ${id} in settings.xml is not http(s)` };
  const server = servers.find((each) => each.id === id);
  if (!server) return remote;
  const { username, password, headers } = server;
  const unknown = /\$\{[^}]+\}/.exec([username, password, ...Object.values(headers)].join())?.[0];
  if (unknown) return { ...remote, obstacle: `the server ${id} in settings.xml needs ${unknown}, which is not set` };
  if (/(?<!\\)\{[^}]+\}/.test(password))
    return {
      ...remote,
      obstacle: `the password of the server ${id} in settings.xml is encrypted, which only Maven can undo`,
    };
  return { ...remote, headers: { ...remote.headers, ...basic(username, password), ...headers } };
}

function remoteOf(id: string, url: string | undefined, settings: SettingsXml): Remote {
  const mirror = mirrorFor(settings.mirrors, id, url ?? 'https:');
  if (mirror?.blocked) return { headers: {}, obstacle: `the mirror ${mirror.id} in settings.xml blocks ${id}` };
  if (mirror) return withCredentials(mirror.id, mirror.url, settings);
  return url === undefined ? { headers: {} } : withCredentials(id, url, settings);
}

function settingsFiles(): string[] {
  const { APPNG_MAVEN_SETTINGS: own, MAVEN_HOME, M2_HOME } = process.env;
  if (own && !existsSync(own)) throw new UsageError(`There is no file ${own}.`, 'Check APPNG_MAVEN_SETTINGS.');
  const installation = MAVEN_HOME || M2_HOME;
  return [
    own || join(homedir(), '.m2', 'settings.xml'),
    ...(installation ? [join(installation, 'conf', 'settings.xml')] : []),
  ];
}

/** `repository` is asked first, and the repositories of Maven's settings for what it lacks. */
export function mavenSettings(repository: string | undefined = process.env.APPNG_MAVEN_REPO): MavenSettings {
  const variables = Object.entries(process.env).map(([name, value]) => [`env.${name}`, value]);
  const settings = readSettingsXml(settingsFiles(), { ...Object.fromEntries(variables), 'user.home': homedir() });
  const central = settings.repositories.find(({ id }) => id === 'central');
  const ofSettings = [
    ...settings.repositories.filter((each) => each !== central).map(({ id, url }) => remoteOf(id, url, settings)),
    remoteOf('central', central?.url, settings),
  ];
  const offline: Remote = { headers: {}, obstacle: 'settings.xml says that Maven is offline' };
  const remotes = [
    ...(repository ? [givenRemote(repository, settings)] : []),
    ...(settings.offline ? [offline] : ofSettings),
  ];
  return {
    remotes: remotes.filter(({ url }, place) => !url || place === remotes.findIndex((other) => other.url === url)),
    localRepository: process.env.APPNG_MAVEN_LOCAL || settings.localRepository || join(homedir(), '.m2', 'repository'),
    cache: join(cacheFolder(), 'maven'),
    unhonoured:
      settings.hasProxy && !hasProxy() ? ['The proxy in settings.xml is not used. Name it in HTTPS_PROXY.'] : [],
  };
}
