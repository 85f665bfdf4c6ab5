import { randomSecret } from '../../server/database/database.js';

/** Rewrites a dump line by line, so that an account without any right beyond its databases can load it. */
export interface Dialect {
  /** The databases that the dump has named so far. The last is the one that it fills now. */
  readonly names: string[];
  /** `line` may be the start of a long one. Gives what takes its place, or nothing to drop it. */
  rewrite(line: string): string | undefined;
  /** The rest of a long line. */
  readOn(text: string): void;
  /** It has the end that its start has announced. */
  isWhole(): boolean;
}

const OF_MYSQL_ITSELF = /^(mysql|sys|information_schema|performance_schema)$/;
const MYSQL_ADMINISTRATION =
  /^(\/\*M?!\d+ ?)?((CREATE|DROP|ALTER) DATABASE|SET (@@GLOBAL\.|GLOBAL |@@SESSION\.SQL_LOG_BIN)|CHANGE (MASTER|REPLICATION)|(START|STOP) (SLAVE|REPLICA)|FLUSH )/i;

export class MysqlDialect implements Dialect {
  readonly names: string[] = [];
  /** That of the header, for a dump without USE. */
  firstName?: string;
  private characterSet?: string;
  private isSkipping = false;
  private isDropping = false;
  private readonly unclosed = new Set<string>();

  rewrite(line: string): string | undefined {
    this.firstName ??= /^-- Host: .*Database: (\S.*?)\s*$/.exec(line)?.[1];
    if (/^-- (MySQL|MariaDB) dump/.test(line)) this.unclosed.add('comment');
    if (line.startsWith('-- Dump completed')) this.unclosed.delete('comment');
    if (line.includes('SET @OLD_SQL_NOTES=')) this.unclosed.add('settings');
    if (line.includes('SET SQL_NOTES=@OLD_SQL_NOTES')) this.unclosed.delete('settings');
    const used = /^USE `?([^`;]+)`?;/i.exec(line)?.[1];
    if (used !== undefined) return this.use(used);
    if (this.isDropping || MYSQL_ADMINISTRATION.test(line)) {
      this.characterSet = /^CREATE DATABASE.* CHARACTER SET (\w+)/.exec(line)?.[1];
      this.isDropping = !/;\s*$/.test(line);
      return undefined;
    }
    // The client does not read this switch in the mode that turns its commands off.
    if (this.isSkipping || line.startsWith('/*M!999999\\-') || line.startsWith('/*!999999\\-')) return undefined;
    if (/^(INSERT|REPLACE|\()/.test(line)) return line;
    // MariaDB lacks the collations of MySQL 8.
    return line
      .replace(/DEFINER=`[^`]*`@`[^`]*`/, '')
      .replace(/utf8mb4_0900_(\w+)/g, (_, kind) => (/bin|cs/.test(kind) ? 'utf8mb4_bin' : 'utf8mb4_unicode_520_ci'));
  }

  readOn(): void {}

  isWhole(): boolean {
    return this.unclosed.size === 0;
  }

  private use(name: string): string | undefined {
    const { characterSet } = this;
    this.characterSet = undefined;
    this.isSkipping = OF_MYSQL_ITSELF.test(name);
    if (this.isSkipping) return undefined;
    this.names.push(name);
    return `USE \`${name}\`;${characterSet ? ` ALTER DATABASE CHARACTER SET ${characterSet};` : ''}\n`;
  }
}

const POSTGRES_ADMINISTRATION =
  /^(\\(un)?restrict |\\encoding |ALTER [^']* OWNER TO |(GRANT|REVOKE) |ALTER DEFAULT PRIVILEGES |(CREATE|DROP|ALTER|COMMENT ON) (DATABASE|ROLE|TABLESPACE) |COMMENT ON (EXTENSION|SCHEMA) |(CREATE|DROP) SCHEMA (IF EXISTS )?public;|DROP |ALTER TABLE .* DROP (CONSTRAINT|DEFAULT|IDENTITY)|SELECT pg_catalog\.lo_unlink|SET (SESSION AUTHORIZATION|transaction_timeout|default_tablespace|default_with_oids))/;

export class PostgresDialect implements Dialect {
  readonly names: string[] = [];
  /** psql runs none of its own commands, such as a shell, until it is given this key again. */
  private readonly key = randomSecret();
  readonly opening: string = `\\restrict ${this.key}\n`;
  private isInCopy = false;
  private isInText = false;
  private dollarQuote?: string;
  private isSkipping = false;
  private unclosed = 0;

  rewrite(line: string): string | undefined {
    const kept = this.isSkipping ? undefined : line;
    if (this.isInCopy) {
      this.isInCopy = !/^\\\.\r?\n?$/.test(line);
      return kept;
    }
    if (!this.isInText && this.dollarQuote === undefined) {
      const mark = /^-- PostgreSQL database (?:cluster )?dump( complete)?\s*$/.exec(line);
      if (mark) this.unclosed += mark[1] ? -1 : 1;
      if (line.startsWith('--') || POSTGRES_ADMINISTRATION.test(line)) return undefined;
      const connected = /^\\connect (?:-reuse-previous=on "dbname='(.*)'"|"?(.*?)"?)\s*$/.exec(line);
      if (connected) return this.connect(connected[1] ?? connected[2] ?? '');
      this.isInCopy = /^COPY .* FROM stdin;/.test(line);
    }
    this.readOn(line);
    return kept;
  }

  readOn(text: string): void {
    if (this.isInCopy) return;
    for (const [mark] of text.matchAll(/'|\$\w*\$/g)) {
      if (this.dollarQuote !== undefined) this.dollarQuote = mark === this.dollarQuote ? undefined : this.dollarQuote;
      else if (mark === "'") this.isInText = !this.isInText;
      else if (!this.isInText) this.dollarQuote = mark;
    }
  }

  isWhole(): boolean {
    return this.unclosed <= 0 && !this.isInCopy;
  }

  private connect(name: string): string | undefined {
    this.isSkipping = /^(postgres|template[01])$/.test(name);
    if (this.isSkipping) return undefined;
    this.names.push(name);
    return `\\unrestrict ${this.key}\n\\connect "${name}"\n${this.opening}`;
  }
}
