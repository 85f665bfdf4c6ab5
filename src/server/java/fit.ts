/** The feature versions of Java that a release runs on. */
export interface JavaRange {
  readonly oldest: number;
  readonly newest: number;
}

/** When a site starts, appNG reads a field of URLClassLoader that Java 24 has dropped. */
const NEWEST_JAVA = 23;
const OLDEST_JAVA = 8;
/** The shipped recordings were made on it. */
export const PREFERRED_JAVA = 17;

/** `compiledFor` is the Java that a WAR's classes need. */
export function javaRangeOf(compiledFor: number = OLDEST_JAVA): JavaRange {
  return { oldest: Math.max(OLDEST_JAVA, compiledFor), newest: Math.max(NEWEST_JAVA, compiledFor) };
}

export function fits(version: number, { oldest, newest }: JavaRange): boolean {
  return version >= oldest && version <= newest;
}

/** The feature version in the output of `java -version` or in Tomcat's log. */
export function javaVersionIn(output: string): number | undefined {
  const version = /(?:version "|JVM Version:\s+)(?:1\.)?(\d+)/.exec(output)?.[1];
  return version === undefined ? undefined : Number(version);
}
