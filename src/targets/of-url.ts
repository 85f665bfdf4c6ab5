import { orClose, UsageError } from '../util/errors.js';
import type { ServerAddress } from '../util/http/address.js';
import { Connection } from '../util/http/connection.js';
import { demandHome } from '../util/http/outage.js';
import type { Schema } from '../util/xml/schema.js';
import { Journal } from './journal.js';
import { LiveStage } from './live-stage.js';
import { monitor } from './sites/monitor.js';
import { TableLocks } from './table-locks.js';
import { skipped, standardOf, type Target, type TargetOptions } from './target.js';

export interface RunningServer {
  readonly label: string;
  readonly address: ServerAddress;
  readonly secret: string;
}

async function openJournal(url: string): Promise<Journal> {
  const journal = await Journal.open(url);
  if (journal.read().length === 0) return journal;
  await journal.close();
  throw new UsageError(`An earlier run left resources on ${url}.`, `Remove them first: appng-contract clean ${url}`);
}

/** Someone's real server: only read, unless the options allow more. */
export async function openRunning(
  { label, address, secret }: RunningServer,
  options: TargetOptions,
  schema: Schema | undefined,
): Promise<Target> {
  const { write, disposable = false, repositoryDir, secretNames } = options;
  const connection = new Connection(address, secret, { seconds: options.timeout });
  return orClose(connection.close, async () => {
    const release = await connection.logIn();
    if (connection.innerBase) {
      options.progress.note(
        `Behind its gateway appNG calls itself ${connection.innerBase.href}/. Links are judged by that address; a client that follows them may miss the gateway.`,
      );
    }
    const standard = standardOf(release, schema);
    const journal = write || disposable ? await openJournal(connection.url) : undefined;
    const tableLocks = disposable ? undefined : new TableLocks(connection);

    const target: Target = {
      label,
      origin: { release },
      standard,
      url: connection.url,
      connection,
      omit({ access, needs = [] }) {
        if (needs.length > 0) return skipped('needs a jvm: or docker: target');
        if (access === 'disposable' && !disposable) return skipped('needs --disposable');
        return access === 'write' && !journal ? skipped('needs --write') : undefined;
      },
      stage() {
        const earlier = journal?.read() ?? [];
        const noteCreated = (paths: readonly string[]): void => journal?.write([...earlier, ...paths]);
        const repositoryFolder = repositoryDir?.replace(/(?<=.)[/\\]+$/, '');
        return new LiveStage({
          connection,
          secretNames,
          isDisposable: disposable,
          tableLocks,
          repositoryFolder,
          noteCreated,
        });
      },
      monitor: () => monitor(connection),
      demandHome: () => demandHome(connection),
      async close() {
        await journal?.close();
        await connection.close();
      },
    };
    return { ...target, workers: Array.from({ length: (options.servers ?? 1) - 1 }, async () => target) };
  });
}
