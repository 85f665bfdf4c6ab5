import type { Options } from '../options/row.js';
import type { Verdict } from '../results/gate/gate.js';
import { verdictOf } from '../results/gate/gate.js';
import { findByPrefix, removeAll } from '../targets/clean.js';
import { Journal } from '../targets/journal.js';
import { demandSecret } from '../targets/shared-secret.js';
import { parseServerUrl } from '../util/http/address.js';
import { Connection } from '../util/http/connection.js';
import { printable } from '../util/text.js';
import type { CLEAN } from './commands.js';
import { print } from './output.js';

export async function cleanCommand(url: string, flags: Options<typeof CLEAN>): Promise<Verdict> {
  const connection = new Connection(parseServerUrl(url), demandSecret(flags.secretFile), { seconds: flags.timeout });
  const journal = await Journal.open(connection.url);
  try {
    const release = await connection.logIn();
    const found = flags.byPrefix ? await findByPrefix(connection, release) : [];
    const removals = await removeAll(connection, journal, [...new Set([...found, ...journal.read()])]);
    const lines = removals.map(({ path, status, gone }) =>
      gone ? `✓ ${path} ${status === 404 ? 'was gone' : 'removed'}` : `✗ ${path} stays: DELETE answered ${status}`,
    );
    const nothing = flags.byPrefix
      ? 'Nothing to remove.'
      : 'This machine has no record of anything to remove; --by-prefix searches the server.';
    print(printable(`${lines.join('\n') || nothing}\n`));
    return verdictOf({ failures: [[removals.filter(({ gone }) => !gone).length, 'leftover']] });
  } finally {
    await journal.close();
    await connection.close();
  }
}
