import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { unescape as percentDecoded } from 'node:querystring';
import envPaths from 'env-paths';
import { UsageError } from '../../util/errors.js';
import type { OwnMaven } from './delegate.js';
import { invocationHere } from './invocation.js';
import { mirrorFor, readSettingsXml, type SettingsXml, type Source } from './settings-xml.js';

/** A repository to download from. */
export interface Remote {
  /** Ends in a slash and holds no credentials. Nothing for the default repository. */
  readonly url?: string;
  /** Its own credentials, which go nowhere else. */
  readonly headers: Readonly<Record<string, string>>;
  /** Why it cannot be used. As in Maven the next is asked, and never the repository that a mirror stands for. */
  readonly obstacle?: string;
  readonly lacks?: 'releases' | 'snapshots' | 'both';
}

export interface MavenSettings {
  /** In the order in which they are asked. The last is the default repository, or its mirror. */
  readonly remotes: readonly Remote[];
  /** The first of them, if the user has named it. Maven does not know it. */
  readonly given?: Remote;
  /** Where the user has Maven and settings for it. It then takes the place of the other remotes. */
  readonly maven?: OwnMaven;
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
  const [unset] = /\$\{[^}]+\}/.exec(address) ?? [];
  if (unset) return { headers: {}, obstacle: `the URL of ${id} in settings.xml needs ${unset}, which is not set` };
  const remote =
    address.startsWith('file:') && URL.canParse(address)
      ? { url: address.replace(/\/*$/, '/'), headers: {} }
      : remoteAt(address);
  if (!remote)
    return { headers: {}, obstacle: `the URL of ${id} in settings.xml is of a kind that only Maven can reach` };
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

function kindsOf({ hasReleases = true, hasSnapshots = true }: Partial<Source> = {}): Pick<Remote, 'lacks'> {
  if (hasReleases) return hasSnapshots ? {} : { lacks: 'snapshots' };
  return { lacks: hasSnapshots ? 'releases' : 'both' };
}

function remoteOf(id: string, url: string | undefined, settings: SettingsXml): Remote {
  const mirror = mirrorFor(settings.mirrors, id, url ?? 'https:');
  if (mirror?.blocked) return { headers: {}, obstacle: `the mirror ${mirror.id} in settings.xml blocks ${id}` };
  if (mirror) return withCredentials(mirror.id, mirror.url, settings);
  return url === undefined ? { headers: {} } : withCredentials(id, url, settings);
}

/** Maven's own file has one mirror, which blocks plain HTTP, and nothing else. */
function saysSomething({
  mirrors,
  repositories,
  undecided,
  localRepository,
  offline,
  hasProxy: isProxied,
}: SettingsXml): boolean {
  const lists = [mirrors.filter(({ id }) => id !== 'maven-default-http-blocker'), repositories, undecided];
  return lists.some(({ length }) => length > 0) || localRepository !== undefined || offline || isProxied;
}

/** `repository` is asked first, and the repositories of Maven's settings for what it lacks. */
export function mavenSettings(repository: string | undefined = process.env.APPNG_MAVEN_REPO): MavenSettings {
  const { APPNG_MAVEN_SETTINGS: own, APPNG_MAVEN_LOCAL: local } = process.env;
  const invocation = invocationHere();
  const named = own || invocation.userSettings;
  if (named && !existsSync(named))
    throw new UsageError(
      `There is no file ${named}.`,
      own ? 'Check APPNG_MAVEN_SETTINGS.' : 'Check -s in MAVEN_ARGS and .mvn/maven.config.',
    );
  const files = [
    named || join(homedir(), '.m2', 'settings.xml'),
    ...(invocation.globalSettings ? [invocation.globalSettings] : []),
  ];
  const variables = Object.entries(process.env).map(([name, value]) => [`env.${name}`, value]);
  const settings = readSettingsXml(
    files,
    { ...Object.fromEntries(variables), 'user.home': homedir() },
    invocation.profiles,
  );
  const central = settings.repositories.find(({ id }) => id === 'central');
  const ofSettings = [
    ...settings.repositories
      .filter((each) => each !== central)
      .map((each) => ({ ...remoteOf(each.id, each.url, settings), ...kindsOf(each) })),
    { ...remoteOf('central', central?.url, settings), ...kindsOf(central) },
  ];
  const offline: Remote = { headers: {}, obstacle: 'Maven is set to be offline' };
  const given = repository ? givenRemote(repository, settings) : undefined;
  const remotes = [...(given ? [given] : []), ...(settings.offline || invocation.isOffline ? [offline] : ofSettings)];
  const isSame = (left: Remote, right: Remote): boolean =>
    left.url !== undefined && left.url === right.url && left.lacks === right.lacks;
  const { command, args, project, isCustomised } = invocation;
  const mirror = mirrorFor(settings.mirrors, 'mirrored', 'https:') && remoteOf('mirrored', undefined, settings).url;
  const hasOwnSettings = isCustomised || existsSync(files[0] ?? '') || saysSomething(settings);
  return {
    remotes: remotes.filter((remote, place) => !remotes.slice(0, place).some((other) => isSame(remote, other))),
    given,
    maven:
      command && hasOwnSettings
        ? { command, project, mirror, args: [...(own ? ['-s', own] : []), ...args] }
        : undefined,
    localRepository:
      local || invocation.localRepository || settings.localRepository || join(homedir(), '.m2', 'repository'),
    cache: join(cacheFolder(), 'maven'),
    unhonoured: [
      ...(settings.hasProxy && !process.env.https_proxy && !process.env.HTTPS_PROXY
        ? ['The proxy in settings.xml is not used. Name it in HTTPS_PROXY.']
        : []),
      ...settings.undecided.map(
        (id) => `The profile ${id} in settings.xml is not used, since only Maven can tell whether it is active.`,
      ),
    ],
  };
}
