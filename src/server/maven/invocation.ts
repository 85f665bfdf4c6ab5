import { accessSync, constants, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';

/** How Maven would be run in this folder. */
export interface Invocation {
  /** `mvnw`, or `mvn` on PATH. */
  readonly command?: string;
  /** The nearest folder that has a `.mvn`. */
  readonly project?: string;
  /** Those of MAVEN_ARGS. */
  readonly args: readonly string[];
  readonly userSettings?: string;
  readonly globalSettings?: string;
  readonly localRepository?: string;
  readonly profiles: readonly string[];
  readonly isOffline: boolean;
  /** An option or an extension says something about where artifacts come from. */
  readonly isCustomised: boolean;
}

const wordsOf = (text: string = ''): string[] => text.split(/\s+/).filter(Boolean);
const textIn = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8').replace(/^\s*#.*/gm, '') : '');

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function projectAbove(folder: string): string | undefined {
  if (existsSync(join(folder, '.mvn'))) return folder;
  return dirname(folder) === folder ? undefined : projectAbove(dirname(folder));
}

/** The values of `-s X`, `-sX`, `--settings X` and `--settings=X`. */
function valuesOf(words: readonly string[], short: string, long: string): string[] {
  return words.flatMap((word, at) => {
    if (word === short || word === long) return words[at + 1] ?? [];
    if (word.startsWith(`${long}=`)) return word.slice(long.length + 1);
    return word.startsWith(short) ? word.slice(short.length).replace(/^=/, '') : [];
  });
}

export function invocationHere(): Invocation {
  const { MAVEN_ARGS, MAVEN_OPTS, MAVEN_HOME, M2_HOME, PATH = '' } = process.env;
  const project = projectAbove(process.cwd());
  const configured = (name: string): string => (project === undefined ? '' : textIn(join(project, '.mvn', name)));
  const words = wordsOf(`${MAVEN_ARGS ?? ''} ${configured('maven.config')}`);
  const properties = valuesOf(
    [...words, ...wordsOf(`${MAVEN_OPTS ?? ''} ${configured('jvm.config')}`)],
    '-D',
    '--define',
  );
  const pathIn = (given: string | undefined): string | undefined =>
    given &&
    resolve(given.replace(/\$\{(maven\.multiModuleProjectDirectory|session\.rootDirectory)\}/, () => project ?? '.'));
  const [userSettings, named] = [valuesOf(words, '-s', '--settings'), valuesOf(words, '-gs', '--global-settings')].map(
    ([first]) => pathIn(first),
  );
  const localRepository = pathIn(properties.find((each) => each.startsWith('maven.repo.local='))?.replace(/.*?=/, ''));
  const profiles = valuesOf(words, '-P', '--activate-profiles').flatMap((each) => each.split(','));
  const isOffline = words.includes('-o') || words.includes('--offline');

  // On Windows these are batch files, whose arguments cannot be passed safely.
  const folders = process.platform === 'win32' ? [] : PATH.split(delimiter).filter(Boolean);
  const installed = folders.map((folder) => join(folder, 'mvn')).find(isProgram);
  const wrapper =
    project !== undefined && folders.length > 0 && isProgram(join(project, 'mvnw')) ? join(project, 'mvnw') : undefined;
  const home = MAVEN_HOME || M2_HOME || (installed && dirname(dirname(realpathSync(installed))));
  return {
    ...{
      command: wrapper ?? installed,
      project,
      args: wordsOf(MAVEN_ARGS),
      userSettings,
      localRepository,
      profiles,
      isOffline,
    },
    globalSettings: named ?? (home && join(home, 'conf', 'settings.xml')),
    isCustomised: Boolean(userSettings || named || localRepository || isOffline || configured('extensions.xml')),
  };
}
