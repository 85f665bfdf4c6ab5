import { join, resolve } from 'node:path';
import type { Database } from '../../server/database/database.js';
import type { Departure } from '../../server/installation.js';
import { escapeRegExp } from '../../util/text.js';
import type { Facts } from './facts.js';
import { liesIn, type Source } from './source.js';
import type { Statement } from './sql.js';

/** They name the real server's files, or its accounts. */
const OF_THE_REAL_SERVER = /ssl|tls|cert|store|user|password|socket|pipe/i;
const JDBC_URL = /^(jdbc:(?:mysql|mariadb|postgresql)):(?:\w+:)*\/\/[^/]*\/([^?;]*)\??(.*)$/;

export const databaseNameIn = (url: string): string | undefined => JDBC_URL.exec(url.trim())?.[2];

/** The URL with the copy's address, and with its own scheme and parameters. */
export function urlFor(url: string, { kind, port, name }: Database): string {
  if (kind === 'hsql') return `jdbc:hsqldb:hsql://127.0.0.1:${port}/appng`;
  const [, scheme = `jdbc:${kind === 'postgres' ? 'postgresql' : 'mysql'}`, , query = ''] =
    JDBC_URL.exec(url.trim()) ?? [];
  const kept = query.split('&').filter((pair) => pair !== '' && !OF_THE_REAL_SERVER.test(pair.split('=')[0] ?? ''));
  return `${scheme}://127.0.0.1:${port}/${name}${kept.length > 0 ? `?${kept.join('&')}` : ''}`;
}

export function pointing(id: string, url: string, account: Database): Statement {
  const hex = Buffer.from(account.password).toString('hex');
  const password = account.kind === 'postgres' ? `lo_from_bytea(0, decode('${hex}', 'hex'))` : `X'${hex}'`;
  return [
    `update database_connection set jdbc_url = ?, username = ?, password = ${password} where id = ${Number(id)}`,
    urlFor(url, account),
    account.user,
  ];
}

export interface Rewiring {
  readonly statements: Statement[];
  readonly departures: Departure[];
  /** appNG.properties, without its connection. */
  readonly settings: Record<string, string>;
  /** The value that a platform property will have in the copy. */
  platformValue(name: string): string | undefined;
}

/** Moves the installation's own folders in all settings to the copy's, and keeps it out of its cluster. */
export function rewire({ properties }: Facts, source: Source, root: string, data: string): Rewiring {
  const stored = (name: string): string | undefined =>
    properties.get(`platform.${name}`)?.value || properties.get(`platform.${name}`)?.defaultValue;
  const pairs = [
    [stored('appngData'), data],
    [source.data, data],
    [stored('platformRootPath'), root],
    [source.root, root],
  ] as const;
  const moves = new Map(
    pairs.flatMap(([from, to]) => (from && from.length > 1 ? [[from.replace(/[/\\]$/, ''), to] as const] : [])),
  );
  const anyOld = new RegExp(
    `(?<![\\w.-])(${[...moves.keys()]
      .sort((a, b) => b.length - a.length)
      .map(escapeRegExp)
      .join('|')})(?![\\w.-])`,
    'g',
  );
  const moved = (text: string): string => text.replace(anyOld, (found) => moves.get(found) ?? found);
  const settings = Object.fromEntries([...source.settings].map(([key, value]) => [key, moved(value)]));
  const values = new Map(
    [...properties].flatMap(([name, { value }]) => (value ? [[name, moved(value)] as const] : [])),
  );
  const platformValue = (name: string): string | undefined =>
    values.get(`platform.${name}`) ?? settings[`platform.${name}`] ?? properties.get(`platform.${name}`)?.defaultValue;
  const [statements, departures]: [Statement[], Departure[]] = [[], []];
  const pin = (name: string): void => {
    departures.push({ kind: 'pinned', name });
    settings[`platform.${name}`] = 'false';
    if (properties.has(`platform.${name}`)) values.set(`platform.${name}`, 'false');
  };

  // Hazelcast runs by itself once its file is confined. Every other way of messaging needs a peer.
  if (
    platformValue('messagingEnabled') === 'true' &&
    !platformValue('messagingReceiver')?.endsWith('.HazelcastReceiver')
  )
    pin('messagingEnabled');
  if (platformValue('hazelcastUseClient') === 'true') pin('hazelcastUseClient');
  if (properties.get('platform.cacheConfig')?.hasClob) {
    departures.push({ kind: 'pinned', name: 'cacheConfig' });
    statements.push(["update property set clobValue = null where name = 'platform.cacheConfig'"]);
  }
  for (const [name, value] of values) {
    const site = /^platform\.site\.([^/\\]+)\.siteRootDir$/.exec(name)?.[1];
    if (
      site === undefined ||
      site.includes('.application.') ||
      [root, data].some((own) => liesIn(resolve(data, value), own))
    )
      continue;
    departures.push({ kind: 'folder-outside', name: site });
    values.set(name, join(data, 'repository', site));
  }
  for (const [name, value] of values)
    if (value !== properties.get(name)?.value)
      statements.push(['update property p set value = ? where p.name = ?', value, name]);
  return { statements, departures, settings, platformValue };
}
