import { Masker } from '../mask/masker.js';
import { DATABASE_PASSWORD, REPOSITORY_FOLDER, SERVER_HOME } from '../mask/placeholders.js';
import type { SecretNames } from '../mask/secret-names.js';
import type { StartedServer } from '../server/started.js';
import type { Connection } from '../util/http/connection.js';
import { BASE_URL, ORIGIN } from '../util/http/exchange.js';

export interface LiveServer {
  readonly connection: Connection;
  readonly server?: StartedServer;
  readonly repositoryFolder?: string;
  readonly secretNames?: SecretNames;
}

/** What of a live server a masker needs. */
export interface KnownServer extends Omit<LiveServer, 'connection' | 'server'> {
  readonly connection: Pick<Connection, 'address' | 'secret' | 'innerBase'>;
  readonly server?: Pick<StartedServer, 'home' | 'databasePassword'> & Partial<Pick<StartedServer, 'logWords'>>;
}

/** A masker that knows a server's secrets, address and folders. */
export function maskerFor(
  { connection, server, repositoryFolder, secretNames }: KnownServer,
  masksAgain?: boolean,
): Masker {
  const masker = new Masker(secretNames, masksAgain, server?.logWords);
  const { base, basic } = connection.address;
  const { vault } = masker;
  const addPath = (path: string, placeholder: string): void => {
    const inUri = path.replaceAll('\\', '/').replace(/^(?!\/)/, '/');
    for (const spelling of [inUri.split('/').map(encodeURIComponent).join('/').replace('%3A', ':'), path])
      vault.addAlias(spelling, placeholder);
  };
  masker.addSharedSecret(connection.secret);
  for (const { href, origin, host } of connection.innerBase ? [base, connection.innerBase] : [base]) {
    vault.addAlias(href, BASE_URL);
    vault.addAlias(origin, ORIGIN);
    // One Location of appNG's holds the address a second time, with a slash lost.
    vault.addAlias(`:/${host}/`, `:/${new URL(ORIGIN).host}/`);
  }
  if (basic) {
    const token = basic.replace(/^\w+ /, '');
    const password = Buffer.from(token, 'base64')
      .toString()
      .replace(/^[^:]*:/, '');
    for (const value of [basic, token, password]) vault.addSecret(value, '{{gateway}}');
  }
  if (repositoryFolder) addPath(repositoryFolder, REPOSITORY_FOLDER);
  if (server) addPath(server.home, SERVER_HOME);
  if (server?.databasePassword) vault.addSecret(server.databasePassword, DATABASE_PASSWORD);
  return masker;
}
