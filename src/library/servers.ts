import { Step } from '../contract/checks/step.js';
import { settingsFrom } from '../options/settings.js';
import { OWN_SETTINGS, REPORTS, START, type StartOptions } from '../options/table.js';
import { Api } from '../scenarios/client/api.js';
import { Caller } from '../scenarios/client/caller.js';
import { startThrowAway } from '../server/throw-away.js';
import { LiveStage } from '../targets/live-stage.js';
import { checkOptions } from '../targets/open.js';
import { parseTarget } from '../targets/spec.js';
import { standardOf } from '../targets/target.js';
import { orClose, UsageError } from '../util/errors.js';
import { parseServerUrl } from '../util/http/address.js';
import { Connection } from '../util/http/connection.js';

export interface Appng {
  /** Of `/appNGizer/`. */
  readonly url: string;
  readonly secret: string;
  readonly release: string;
  /** An empty folder on the server, for a LOCAL repository. */
  readonly repositoryDir: string;
  stop(): Promise<void>;
}

export interface Client {
  /** As in a scenario, but it may do anything, and nothing is removed afterwards. */
  readonly api: Api;
  readonly release: string;
  close(): Promise<void>;
}

export async function start(label: string, given: StartOptions): Promise<Appng> {
  const [options, spec] = [
    settingsFrom('startAppng', given, { ...START, ...OWN_SETTINGS, ...REPORTS }, {}),
    parseTarget(label),
  ];
  if (spec.kind !== 'jvm' && spec.kind !== 'docker')
    throw new UsageError(`${spec.label} cannot be started.`, 'Give jvm:RELEASE or docker:RELEASE.');
  checkOptions(spec, options);
  const { url, secret, war, home, stop } = await startThrowAway(spec, options);
  return { url, secret, release: war.release, repositoryDir: `${home}/repositories/0`, stop };
}

export async function connectTo({ url, secret }: Pick<Appng, 'url' | 'secret'>): Promise<Client> {
  const connection = new Connection(parseServerUrl(url), secret);
  return orClose(connection.close, async () => {
    const release = await connection.logIn();
    const standard = standardOf(release);
    const stage = new LiveStage({ connection, isDisposable: true });
    const caller = new Caller({
      standard,
      send: async (request) => new Step(1, await stage.exchange(request), standard),
    });
    return { api: new Api(caller), release, close: () => connection.close() };
  });
}
