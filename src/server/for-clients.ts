// What a client gets on this machine. It goes when the process ends.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Reaper } from './reaper/reaper.js';

export function secretFileFor(secret: string): string {
  const file = join(new Reaper().folder(), 'secret');
  writeFileSync(file, secret, { mode: 0o600 });
  return file;
}

/** A folder that is laid out as a throw-away server's is. */
export function clientsHome(): string {
  const home = new Reaper().folder().replaceAll('\\', '/');
  mkdirSync(`${home}/repositories/0`, { recursive: true });
  return home;
}
