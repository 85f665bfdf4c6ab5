import { shorten } from '../util/text.js';

/** Tomcat's words for a web application, or a port, that will not come up by waiting. */
export const GAVE_UP =
  /startup failed due to previous errors|Error deploying web application|Failed to initialize component|Servlet \[\w+\] in web application \[[^\]]*\] threw load\(\) exception/;

/** appNG then answers 503 for good. */
export const PLATFORM_FAILED = /error during platform startup/;

const ENTRY_START = /^(\d{4}-|\d\d-\w{3}-|\w{3} \d\d, )/;
const EXCEPTION = /^\s*(?:Caused by: |Exception in thread "[^"]*" )?([\w.$]+(?:Exception|Error)\b.*)/;
/** The entries in which appNG, Tomcat or the JVM tells what has ended appNG. */
const FATAL =
  /error during platform startup|sending context initialized event|threw load\(\) exception|^Exception in thread "main"|OutOfMemoryError/m;

const MIGRATION = /error while migrating|Flyway\w*Exception|Migration .* failed/;
const LONGEST_REASON = 600;

function entriesOf(log: string): string[][] {
  const entries: string[][] = [[]];
  for (const line of log.split(/\r?\n/).filter((each) => each.trim() !== '')) {
    if (ENTRY_START.test(line)) entries.push([]);
    entries.at(-1)?.push(line);
  }
  return entries;
}

function rootCauseIn(lines: readonly string[]): string | undefined {
  // Spring appends what else it has tried.
  const entry = lines.includes('Related cause:') ? lines.slice(0, lines.indexOf('Related cause:')) : lines;
  const line = entry.findLast((each) => each.startsWith('Caused by: ')) ?? entry.find((each) => EXCEPTION.test(each));
  return line && (EXCEPTION.exec(line)?.[1] ?? line);
}

const isError = (entry: readonly string[]): boolean => /\b(SEVERE|FATAL|ERROR)\b/.test(entry.slice(0, 2).join());

/** Those with an exception. What an earlier start logged has done no harm. */
function troublesIn(log: string): string[][] {
  const lastStart = Math.max(0, log.lastIndexOf('Reloading Context'));
  return entriesOf(log.slice(lastStart)).filter((entry) => rootCauseIn(entry));
}

/** The root cause of a failed migration. appNG logs it and goes on, and may even come up. */
export function failedMigrationIn(log: string): string | undefined {
  const entry = troublesIn(log).find((each) => isError(each) && MIGRATION.test(each.join()));
  return entry && shorten(rootCauseIn(entry) ?? '', LONGEST_REASON);
}

/** The root cause of the exception that ended a server, or else the last lines of its log. */
export function reasonInLog(log: string): string {
  const entries = troublesIn(log);
  const entry = entries.find((each) => FATAL.test(each.join('\n'))) ?? entries.findLast(isError);
  const lastLines = log.trim().split(/\r?\n/).slice(-3).join('\n') || 'its log is empty';
  return failedMigrationIn(log) ?? shorten((entry && rootCauseIn(entry)) ?? lastLines, LONGEST_REASON);
}

/** A class that is missing or has changed says more than what follows from it. */
const LINKAGE =
  /(ClassNotFoundException|NoClassDefFoundError|NoSuch(Method|Field)Error|UnsupportedClassVersionError)\b/;

/** The root cause of the error in which a message matches `about`. It may stand in the entry before, by itself. */
export function causeInLog(log: string, about: RegExp): string | undefined {
  const entries = entriesOf(log).filter(isError);
  const index = entries.findIndex(([first = '']) => about.test(first));
  const [entry, before] = [entries[index], entries[index - 1]];
  if (!entry) return undefined;
  const told = rootCauseIn(entry) || !/error during .*start\(\)/.test(before?.[0] ?? '') ? entry : (before ?? entry);
  const linkage = told.findLast(
    (line) => EXCEPTION.test(line) && LINKAGE.test(EXCEPTION.exec(line)?.[1]?.split(':')[0] ?? ''),
  );
  return shorten(rootCauseIn(linkage ? [linkage] : told) ?? told[0]?.replace(/^.*?: /, '') ?? '', LONGEST_REASON);
}

/** Of what one exchange has logged. */
export const LONGEST_PIECE = 256 * 1024;

/** The start of an entry of log4j or of Tomcat, up to its message. */
const HEAD = /^(?:\d{4}-\S+ \S+ \w+ +(\S+):|\d\d-\w{3}-\S+ \S+ \w+ \[.*?\] (\S+)) /;
const OF_THE_PLATFORM =
  /^(org\.(appng|apache|springframework|hibernate|flywaydb|hsqldb)|com\.(hazelcast|zaxxer)|net\.sf\.ehcache)\./;
const OF_A_TRACE = /^(\tat |\t\.\.\. \d+ )/;

/** Keeps what the platform has logged. Of an application's entries and its own output, only the classes and frames of exceptions stay. */
export function withoutApplicationsWords(log: string): string {
  let isOfPlatform = true;
  let isInTrace = false;
  const kept = log.split(/\r?\n/).flatMap((line) => {
    const [head, ofLog4j, ofTomcat] = HEAD.exec(line) ?? [];
    if (head !== undefined) {
      [isOfPlatform, isInTrace] = [OF_THE_PLATFORM.test(ofLog4j ?? ofTomcat ?? ''), false];
      return isOfPlatform ? line : `${head}…`;
    }
    if (OF_A_TRACE.test(line)) {
      isInTrace = false;
      return line;
    }
    // The message of an exception may have several lines.
    isInTrace ||= EXCEPTION.test(line) || /^Error[: ]/.test(line);
    if (!isInTrace) return [];
    return isOfPlatform ? line : (/^.*?[\w.$]+(?:Exception|Error)\b/.exec(EXCEPTION.test(line) ? line : '') ?? []);
  });
  return kept.join('\n');
}
