import { readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { UsageError } from '../../util/errors.js';
import { shorten } from '../../util/text.js';
import type { Guard } from '../guard/guard.js';

export type Statement = readonly [sql: string, ...parameters: (string | undefined)[]];
export type Row = readonly (string | undefined)[];
/** Gives the rows of each statement. */
export type Sql = (...statements: readonly Statement[]) => Promise<Row[][]>;

export interface Access {
  readonly url: string;
  readonly user: string;
  readonly password: string;
  readonly driver: string;
  /** Of a database server on this machine. */
  readonly port: number;
}

const encoded = (values: Row): string =>
  values.map((value) => (value === undefined ? '-' : Buffer.from(value).toString('base64'))).join(',');
const decoded = (line: string): Row =>
  line
    .split(',')
    .slice(0, -1)
    .map((value) => (value === '-' ? undefined : Buffer.from(value, 'base64').toString()));

/** Through Sql.java, so that one code serves all databases. It is guarded, since HSQL's files can name Java to run. */
export function sqlOn(
  { url, user, password, driver, port }: Access,
  guard: Guard,
  folder: string,
  forbidden: readonly string[],
): Sql {
  return async (...statements) => {
    const [input, output] = [join(guard.classes, 'statements'), join(guard.classes, 'rows')];
    writeFileSync(input, [[url, user, password], ...statements].map(encoded).join('\n'));
    const guarding = guard.optionsFor(guard.java.version, {
      folder,
      peers: [`localhost:${port}`],
      ports: [],
      readable: [realpathSync(driver)],
      forbidden,
    });
    const args = [
      ...guarding,
      '-XX:TieredStopAtLevel=1',
      '-XX:-UsePerfData',
      `-Duser.home=${folder}`,
      '-cp',
      [guard.classes, realpathSync(driver)].join(delimiter),
      'Sql',
      input,
      output,
    ];
    const failure = await guard.reaper.runToEnd(guard.java.command, args, {
      cwd: guard.classes,
      env: { SystemRoot: process.env.SystemRoot },
    });
    if (failure !== undefined)
      throw new UsageError(
        `The copy's database is not as appNG leaves it: ${shorten(
          failure
            .split('\n')
            .filter((line) => !line.startsWith('WARNING'))
            .join(' '),
          300,
        )}`,
        'Check that it is whole, and that it belongs to this installation.',
      );
    const results: Row[][] = [[]];
    for (const line of readFileSync(output, 'utf8').split('\n').slice(0, -1))
      if (line === '') results.push([]);
      else results.at(-1)?.push(decoded(line));
    for (const file of [input, output]) rmSync(file);
    return results.slice(0, -1);
  };
}
