import { join } from 'node:path';
import { Client } from 'undici';
import { reasonOf, TargetError } from '../../util/errors.js';
import { PACKAGE_ROOT } from '../../util/package-info.js';

/** What control.jsp does. `shutdown` closes an HSQL database, and `export` then answers with a zip of the server's data. */
export type Action =
  'cut' | 'mend' | 'coverage' | 'shutdown' | 'export' | 'tables' | 'sites' | 'properties' | 'mappings' | 'classes';

export async function control(
  origin: string,
  token: string,
  action: Action,
  page: string = '/control',
): Promise<Buffer> {
  const client = new Client(origin);
  try {
    const path = `${page}?action=${action}`;
    const { statusCode, body } = await client.request({ method: 'POST', path, headers: { token } });
    if (statusCode !== 200) throw new Error(statusCode === 502 ? await body.text() : `status ${statusCode}`);
    return Buffer.from(await body.arrayBuffer());
  } catch (error) {
    throw action === 'tables'
      ? new TargetError(
          `Cannot tell whether the database is empty: ${reasonOf(error)}`,
          /public key/i.test(reasonOf(error))
            ? 'Turn on TLS with useSSL=true in its URL, or add allowPublicKeyRetrieval=true if you trust the network.'
            : 'Check its URL and credentials.',
        )
      : new TargetError(`The throw-away server refused the action "${action}": ${reasonOf(error)}`, 'Run it again.');
  } finally {
    await client.destroy();
  }
}

/** The values in the lines with which control.jsp answers the actions that list something. */
export function rowsIn(answer: Buffer): string[][] {
  const lines = answer
    .toString()
    .split('\n')
    .filter((line) => line.trim() !== '');
  return lines.map((line) =>
    line
      .trim()
      .split(' ')
      .map((value) => decodeURIComponent(value.replaceAll('+', ' '))),
  );
}

export const pageNamed = (name: string): string => join(PACKAGE_ROOT, 'src/server/tomcat', name);
