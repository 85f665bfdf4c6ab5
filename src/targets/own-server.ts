import type { StartedServer } from '../server/started.js';
import { REPOSITORY_FOLDERS } from '../server/tomcat/layout.js';
import { parseServerUrl } from '../util/http/address.js';
import { Connection } from '../util/http/connection.js';
import { type LiveSetting, LiveStage } from './live-stage.js';
import type { Target } from './target.js';

/** No gateway stands before a server that the harness has started. */
export function connectionTo({ url, secret }: StartedServer, seconds: number | undefined): Connection {
  return new Connection({ base: parseServerUrl(url).base }, secret, { seconds });
}

/** Stages on a server that goes with the run, so nothing needs to be removed from it. */
export function stagesOn(
  server: StartedServer,
  connection: Connection,
  setting: Pick<LiveSetting, 'secretNames' | 'tableLocks' | 'repositoryFolder'>,
): Target['stage'] {
  let usedFolders = 0;
  return () => {
    const folder = usedFolders;
    return new LiveStage({
      ...setting,
      connection,
      server,
      repositoryFolder: setting.repositoryFolder ?? `${server.home}/repositories/${folder % REPOSITORY_FOLDERS}`,
      isDisposable: true,

      // Not every package can be deleted, so the next stage gets an empty folder.
      onUpload: (): void => {
        usedFolders = folder + 1;
      },
    });
  };
}
