import { homedir } from 'node:os';
import { join } from 'node:path';
import { unescape as percentDecoded } from 'node:querystring';
import envPaths from 'env-paths';
import { UsageError } from '../errors.js';

export interface MavenSettings {
  /** Ends in a slash and holds no credentials. */
  readonly mirror?: string;
  readonly authorization?: string;
  readonly localRepository: string;
  readonly cache: string;
}

export function cacheFolder(): string {
  return process.env.APPNG_CONTRACT_CACHE || envPaths('appng-contract', { suffix: '' }).cache;
}

export function mavenSettings(mirror: string | undefined = process.env.APPNG_MAVEN_REPO): MavenSettings {
  const { APPNG_MAVEN_LOCAL, APPNG_MAVEN_USER, APPNG_MAVEN_PASSWORD } = process.env;
  const folders = {
    localRepository: APPNG_MAVEN_LOCAL || join(homedir(), '.m2', 'repository'),
    cache: join(cacheFolder(), 'maven'),
  };
  // Credentials belong to a mirror; the default repository never gets them.
  if (!mirror) return folders;
  const url = URL.canParse(mirror) ? new URL(mirror) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new UsageError('The Maven repository is not an http(s) URL.', 'Give --maven-repo the URL of its root.');
  }
  const user = percentDecoded(url.username) || APPNG_MAVEN_USER;
  const password = percentDecoded(url.password) || APPNG_MAVEN_PASSWORD || '';
  return {
    ...folders,
    mirror: `${url.origin}${url.pathname.replace(/\/*$/, '/')}`,
    authorization: user ? `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` : undefined,
  };
}
