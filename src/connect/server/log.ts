import { shorten } from '../../base/text.js';

/** Tomcat's words for a web application, or a port, that will not come up by waiting. */
export const GAVE_UP =
  /startup failed due to previous errors|Error deploying web application|Failed to initialize component|Servlet \[\w+\] in web application \[[^\]]*\] threw load\(\) exception/;

const ENTRY_START = /^(\d{4}-|\d\d-\w{3}-|\w{3} \d\d, )/;
const EXCEPTION = /^\s*(?:Caused by: |Exception in thread "[^"]*" )?([\w.$]+(?:Exception|Error)\b.*)/;
/** The entries in which Tomcat or the JVM tells what has ended appNG. */
const FATAL =
  /sending context initialized event|threw load\(\) exception|^Exception in thread "main"|OutOfMemoryError/m;

function entriesOf(log: string): string[][] {
  const entries: string[][] = [[]];
  for (const line of log.split(/\r?\n/).filter((each) => each.trim() !== '')) {
    if (ENTRY_START.test(line)) entries.push([]);
    entries.at(-1)?.push(line);
  }
  return entries;
}

function rootCauseIn(entry: readonly string[]): string | undefined {
  const line = entry.findLast((each) => each.startsWith('Caused by: ')) ?? entry.find((each) => EXCEPTION.test(each));
  return line && (EXCEPTION.exec(line)?.[1] ?? line);
}

/** The root cause of the exception that ended a server, or else the last lines of its log. */
export function reasonInLog(log: string): string {
  // What an earlier start logged has done no harm.
  const lastStart = log.lastIndexOf('Reloading Context');
  const entries = entriesOf(log.slice(Math.max(0, lastStart))).filter((entry) => rootCauseIn(entry));
  const isError = (entry: readonly string[]): boolean => /\b(SEVERE|FATAL|ERROR)\b/.test(entry.slice(0, 2).join());
  const fatal = entries.findIndex((entry) => FATAL.test(entry.join('\n')));
  // A failed migration is logged and swallowed, and what ends the boot later only follows from it.
  const migration = entries.find((entry) => isError(entry) && /flyway|Migration .* failed/i.test(entry.join()));
  const entry = migration ?? entries[fatal] ?? entries.findLast(isError);
  const lastLines = log.trim().split(/\r?\n/).slice(-3).join('\n');
  return shorten((entry && rootCauseIn(entry)) ?? (lastLines || 'its log is empty'), 600);
}
