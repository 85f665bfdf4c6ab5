import { Step } from '../checks/step.js';
import { UsageError } from '../errors.js';
import { parseServerUrl } from '../http/address.js';
import { Connection } from '../http/connection.js';
import { Api } from '../scenario/client/api.js';
import { Caller } from '../scenario/client/caller.js';
import { LiveStage } from '../target/live-stage.js';
import { checkOptions } from '../target/open.js';
import { parseTarget } from '../target/spec.js';
import { standardOf } from '../target/standard.js';
import { startThrowAwayWith } from '../target/throw-away.js';
import { checkOptionsOf } from './check-options.js';
import type { Appng, Client } from './library.js';
import { type StartOptions, targetOptionsOf } from './options.js';
import { START } from './shapes.js';

export async function start(label: string, given: StartOptions): Promise<Appng> {
  checkOptionsOf('startAppng', given, START);
  const [spec, options] = [parseTarget(label), targetOptionsOf(given)];
  if (spec.kind !== 'jvm' && spec.kind !== 'docker')
    throw new UsageError(`${spec.label} cannot be started.`, 'Give jvm:RELEASE or docker:RELEASE.');
  checkOptions(spec, options);
  const { url, secret, war, home, stop } = await startThrowAwayWith(spec, options);
  return { url, secret, release: war.release, repositoryDir: `${home}/repositories/0`, stop };
}

export async function connectTo({ url, secret }: Pick<Appng, 'url' | 'secret'>): Promise<Client> {
  const connection = new Connection(parseServerUrl(url), secret);
  try {
    const release = await connection.logIn();
    const standard = standardOf(release, undefined);
    const stage = new LiveStage({ connection, isDisposable: true, owe: (): void => {} });
    const caller = new Caller({
      standard,
      send: async (request) => new Step(1, await stage.exchange(request), standard),
    });
    return { api: new Api(caller), release, close: () => connection.close() };
  } catch (error) {
    await connection.close();
    throw error;
  }
}
