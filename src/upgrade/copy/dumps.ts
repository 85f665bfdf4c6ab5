import { closeSync, createReadStream, openSync, readSync, statSync, writeSync } from 'node:fs';
import { basename } from 'node:path';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { DatabaseServerKind } from '../../server/database/database.js';
import { HarnessError, reasonOf, UsageError } from '../../util/errors.js';
import { unique } from '../../util/lists.js';
import type { Progress } from '../../util/progress.js';
import { shorten } from '../../util/text.js';
import { type Dialect, MysqlDialect, PostgresDialect } from './dialects.js';
import { demandSpace, megabytes } from './tree.js';

/** A dump that has been checked, and written again as it will be loaded. */
export interface Dump {
  readonly given: string;
  readonly file: string;
  readonly bytes: number;
  /** The databases in it. A dump that does not name its own goes by the name of its file. */
  readonly names: readonly string[];
  readonly isNamed: boolean;
  /** Those of them that are appNG's own. */
  readonly platforms: readonly string[];
}

/** A line's start tells what it is. The rest of a longer one is passed on unseen. */
const LINE_START = 64 * 1024;
const SPACE_CHECK_BYTES = 64 * 1024 ** 2;
const DATABASE_NAME = /^\w[\w$ .-]{0,62}$/;
const PLATFORM_TABLE = /^CREATE TABLE (IF NOT EXISTS )?(\w+\.)?[`"]?database_connection[`"]? \(/;
const MAKERS = { mariadb: 'mysqldump or mariadb-dump', postgres: 'pg_dump' } as const;

function open(file: string): Readable {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`There is no file ${file}.`, 'Check --dump.');
  const [start, descriptor] = [Buffer.alloc(2), openSync(file, 'r')];
  readSync(descriptor, start);
  closeSync(descriptor);
  const stream = createReadStream(file, { highWaterMark: 1024 ** 2 });
  return start.readUInt16BE() === 0x1f8b ? pipeline(stream, createGunzip({ chunkSize: 256 * 1024 }), () => {}) : stream;
}

function demandPlainSql(start: string, given: string, kind: DatabaseServerKind): void {
  const refuse = (what: string, remedy: string): never => {
    throw new UsageError(`${given} ${what}.`, remedy);
  };
  if (start.startsWith('PGDMP'))
    refuse("is in pg_dump's own format", `Make it plain: pg_restore --file dump.sql ${given}`);
  if (/^(\xff\xfe|\xfe\xff)/.test(start))
    refuse(
      'is in UTF-16, as a redirection in PowerShell writes it, which damages its binary data',
      'Dump again with --result-file or --file.',
    );
  if (start.slice(0, 512).includes('\0') || !/^\s*(--|\/\*|[A-Z]{3,} |\\)/i.test(start))
    refuse('is no SQL dump', `Give the plain or gzipped output of ${MAKERS[kind]}.`);
  const other = kind === 'postgres' ? /^-- (MySQL|MariaDB) dump/m : /^-- PostgreSQL database/m;
  if (other.test(start.slice(0, 512)))
    refuse("is of another kind of database than the installation's", `Give the output of ${MAKERS[kind]}.`);
}

/** Calls `onPiece` with each line, and with each further piece of a long one. Bytes are kept as Latin-1 characters. */
async function readLines(
  source: Readable,
  onStart: (start: string) => void,
  onPiece: (piece: string, isLineStart: boolean) => void,
  onChunk: () => void,
): Promise<void> {
  let [rest, isLineStart, isFirst] = ['', true, true];
  for await (const chunk of source) {
    let text = rest + (chunk as Buffer).toString('latin1');
    if (isFirst) {
      text = text.replace(/^\xef\xbb\xbf/, '');
      onStart(text);
      isFirst = false;
    }
    let from = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
      onPiece(text.slice(from, end + 1), isLineStart);
      [from, isLineStart] = [end + 1, true];
    }
    rest = text.slice(from);
    if (rest.length > LINE_START) {
      onPiece(rest, isLineStart);
      [rest, isLineStart] = ['', false];
    }
    onChunk();
  }
  if (isFirst) onStart('');
  if (rest) onPiece(`${rest}\n`, isLineStart);
  onChunk();
}

export async function checkDump(
  given: string,
  kind: DatabaseServerKind,
  file: string,
  progress: Progress,
): Promise<Dump> {
  const dialect: Dialect = kind === 'postgres' ? new PostgresDialect() : new MysqlDialect();
  const out = openSync(file, 'w', 0o600);
  const platforms: (string | undefined)[] = [];
  let pieces = dialect instanceof PostgresDialect ? [dialect.opening] : [];
  let [bytes, checkedAt, isKept, ending] = [0, 0, true, ''];

  function take(piece: string, isLineStart: boolean): void {
    const rewritten = isLineStart ? dialect.rewrite(piece) : piece;
    if (isLineStart) isKept = rewritten !== undefined;
    else dialect.readOn(piece);
    if (!isKept || rewritten === undefined) return;
    pieces.push(rewritten);
    if (isLineStart && PLATFORM_TABLE.test(piece)) platforms.push(dialect.names.at(-1));
    if (!/^(--|\\)/.test(piece)) ending = piece.trimEnd().slice(-1) || ending;
    else if (piece.startsWith('\\.')) ending = ';';
  }

  function flush(): void {
    bytes += writeSync(out, pieces.join(''), null, 'latin1');
    pieces = [];
    progress.status(`Reading ${basename(given)}, ${megabytes(bytes)}`);
    if (bytes - checkedAt < SPACE_CHECK_BYTES) return;
    checkedAt = bytes;
    // Loaded, it takes as much again.
    demandSpace(file, bytes);
  }

  const cut = (why: string): UsageError =>
    new UsageError(
      `${given} is cut off: ${why}.`,
      'Dump the database again, and check that the command ends without an error.',
    );
  try {
    await readLines(open(given), (start) => demandPlainSql(start, given, kind), take, flush);
  } catch (error) {
    if (error instanceof HarnessError) throw error;
    if ((error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw cut(reasonOf(error));
    throw new UsageError(`Cannot read ${given}: ${reasonOf(error)}`, 'Check the file and the free disk space.');
  } finally {
    closeSync(out);
    progress.status('');
  }
  if (!dialect.isWhole()) throw cut('it lacks the lines with which a dump ends');
  if (ending !== ';') throw cut(ending ? 'its last statement has no end' : 'it holds no statement');

  const ofHeader = dialect instanceof MysqlDialect ? dialect.firstName : undefined;
  const own =
    ofHeader ??
    basename(given)
      .replace(/(\.(sql|dump|gz))+$/i, '')
      .replace(/^\W|[^\w$ .-]/g, '_')
      .slice(0, 63);
  const names = dialect.names.length > 0 ? unique(dialect.names) : [own];
  const odd = names.find((name) => !DATABASE_NAME.test(name) || /^(mysql|sys|postgres|template[01])$/.test(name));
  if (odd !== undefined)
    throw new UsageError(
      `${given} is of the database "${shorten(odd, 70)}", which a copy cannot have.`,
      "Dump only appNG's databases, into files of their names.",
    );
  return {
    given,
    file,
    bytes,
    names,
    isNamed: dialect.names.length > 0 || ofHeader !== undefined,
    platforms: unique(platforms.map((name) => name ?? own)),
  };
}
