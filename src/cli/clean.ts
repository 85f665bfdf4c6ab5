import { parseServerUrl } from '../base/http/address.js';
import { Connection } from '../base/http/connection.js';
import { printable } from '../base/text.js';
import { findByPrefix, removeAll } from '../drive/targets/clean.js';
import { Journal } from '../drive/targets/journal.js';
import { demandSecret } from '../drive/targets/shared-secret.js';
import type { Verdict } from '../judge/gate/gate.js';
import { verdictOf } from '../judge/gate/gate.js';
import type { Options } from '../library/options/row.js';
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
