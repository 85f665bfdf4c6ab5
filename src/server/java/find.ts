import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { TargetError } from '../../util/errors.js';
import { fits, type JavaRange, javaRangeOf, javaVersionIn, PREFERRED_JAVA } from './fit.js';
import { chosenJavas, installedJavas, javaBinaryIn, type Machine } from './places.js';

export interface Java {
  /** The real binary. A shim needs the user's environment, and a launcher would leave the JVM behind when it is killed. */
  readonly command: string;
  /** Such as 17. Patch levels would make recordings differ between machines. */
  readonly version: number;
}

const REMEDY = `Install Java ${PREFERRED_JAVA} and name it in JAVA_HOME, or use docker:RELEASE or a recording.`;
const asked = new Map<string, Java | undefined>();

function list(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function ask(program: string): Java | undefined {
  const options = { encoding: 'utf8', timeout: 30_000, windowsHide: true } as const;
  const output = spawnSync(program, ['-XshowSettings:properties', '-version'], options).stderr ?? '';
  const version = javaVersionIn(output);
  const home = /^\s*java\.home = (.+?)\r?$/m.exec(output)?.[1];
  return version && home ? { command: javaBinaryIn(home, process.platform), version } : undefined;
}

/** Each is asked only when its turn comes, since that starts it. */
function* working(programs: readonly string[]): Generator<Java> {
  for (const program of programs.filter((file) => existsSync(file))) {
    // By its own name, since shims are often links to one program.
    const key = `${realpathSync(program)} ${process.env.JAVA_HOME}`;
    if (!asked.has(key)) asked.set(key, ask(program));
    const java = asked.get(key);
    if (java) yield java;
  }
}

function forced(program: string): Java {
  const [java] = working([program, javaBinaryIn(program, process.platform)]);
  if (java) return java;
  throw new TargetError(`APPNG_JAVA is no working Java: ${program}`, 'Name a java program or its home, or unset it.');
}

/** The first that fits of JAVA_HOME and PATH, or else the best that is installed. APPNG_JAVA overrules all that. */
export function findJava(range: JavaRange = javaRangeOf()): Java {
  const { platform, env } = process;
  if (env.APPNG_JAVA) return forced(env.APPNG_JAVA);
  const machine: Machine = { platform, env, home: homedir(), list };
  for (const java of working(chosenJavas(machine))) if (fits(java.version, range)) return java;

  const all = [...working([...chosenJavas(machine), ...installedJavas(machine)])];
  const distance = ({ version }: Java): number => Math.abs(version - PREFERRED_JAVA);
  const [best] = all.filter(({ version }) => fits(version, range)).sort((a, b) => distance(a) - distance(b));
  if (best) return best;
  if (all.length === 0) throw new TargetError('No Java was found.', REMEDY);
  const found = new Set(all.map(({ version, command }) => `Java ${version} (${command})`));
  throw new TargetError(
    `This appNG needs Java ${range.oldest} to ${range.newest}, and only these were found: ${[...found].join(', ')}.`,
    REMEDY,
  );
}
