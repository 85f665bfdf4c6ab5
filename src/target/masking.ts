import type { Connection } from '../http/connection.js';
import { BASE_URL, ORIGIN } from '../http/exchange.js';
import { Masker } from '../mask/masker.js';
import { DATABASE_PASSWORD, REPOSITORY_FOLDER, SECRET, SERVER_HOME } from '../mask/placeholders.js';
import type { ThrowAwayServer } from '../server/throw-away.js';

export interface LiveServer {
  readonly connection: Connection;
  readonly server?: ThrowAwayServer;
  readonly repositoryFolder?: string;
}

/** A masker that knows a server's secrets, address and folders. */
export function maskerFor({ connection, server, repositoryFolder }: LiveServer): Masker {
  const masker = new Masker();
  const { base, basic } = connection.address;
  const { aliases } = masker;
  const addPath = (path: string, placeholder: string): void => {
    const inUri = path.replaceAll('\\', '/').replace(/^(?!\/)/, '/');
    for (const spelling of [inUri.split('/').map(encodeURIComponent).join('/').replace('%3A', ':'), path])
      aliases.add(spelling, placeholder);
  };
  if (connection.secret) aliases.add(connection.secret, SECRET);
  for (const { href, origin, host } of connection.innerBase ? [base, connection.innerBase] : [base]) {
    aliases.add(href, BASE_URL);
    aliases.add(origin, ORIGIN);
    // One Location of appNG's holds the address a second time, with a slash lost.
    aliases.add(`:/${host}/`, `:/${new URL(ORIGIN).host}/`);
  }
  if (basic) aliases.add(basic, '{{gateway}}');
  if (repositoryFolder) addPath(repositoryFolder, REPOSITORY_FOLDER);
  if (server) addPath(server.home, SERVER_HOME);
  if (server) aliases.add(server.databasePassword, DATABASE_PASSWORD);
  return masker;
}
