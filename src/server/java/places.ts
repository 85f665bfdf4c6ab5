import { posix, win32 } from 'node:path';

/** What decides where Java is looked for. */
export interface Machine {
  readonly platform: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly home: string;
  /** The names in a folder; none if it is missing. */
  list(folder: string): string[];
}

const WINDOWS_VENDORS = ['Java', 'Eclipse Adoptium', 'Microsoft', 'Amazon Corretto', 'Zulu', 'BellSoft'];
const MANAGERS = ['.sdkman/candidates/java', '.asdf/installs/java', '.local/share/mise/installs/java', '.jdks'];

/** Folders that hold one JDK in each subfolder. */
function collectionsOf({ platform, env, home }: Machine): string[] {
  if (env.APPNG_JAVA_FOLDERS !== undefined)
    return env.APPNG_JAVA_FOLDERS.split(platform === 'win32' ? ';' : ':').filter(Boolean);
  if (platform === 'win32') {
    const programs = env.ProgramFiles ?? 'C:\\Program Files';
    return [...WINDOWS_VENDORS.map((vendor) => win32.join(programs, vendor)), win32.join(home, '.jdks')];
  }
  const ofManagers = MANAGERS.map((folder) => posix.join(home, folder));
  const macos = 'Library/Java/JavaVirtualMachines';
  return platform === 'darwin'
    ? [`/${macos}`, posix.join(home, macos), ...ofManagers]
    : ['/usr/lib/jvm', '/usr/lib64/jvm', '/usr/java', '/opt/java', ...ofManagers];
}

export function javaBinaryIn(javaHome: string, platform: string): string {
  return platform === 'win32' ? win32.join(javaHome, 'bin', 'java.exe') : posix.join(javaHome, 'bin', 'java');
}

/** What the user has chosen: JAVA_HOME, then PATH. */
export function chosenJavas({ platform, env }: Machine): string[] {
  const [path, program] = platform === 'win32' ? [win32, 'java.exe'] : [posix, 'java'];
  const unquoted = (folder: string): string => folder.replace(/^"(.*)"$/, '$1');
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return [
    ...(env.JAVA_HOME ? [javaBinaryIn(unquoted(env.JAVA_HOME), platform)] : []),
    ...folders.map((folder) => path.join(unquoted(folder), program)),
  ];
}

/** What the system and the version managers have installed. */
export function installedJavas(machine: Machine): string[] {
  const { platform } = machine;
  const path = platform === 'win32' ? win32 : posix;
  const homes = collectionsOf(machine).flatMap((folder) => machine.list(folder).map((name) => path.join(folder, name)));
  return homes
    .flatMap((home) => (platform === 'darwin' ? [posix.join(home, 'Contents/Home'), home] : [home]))
    .map((home) => javaBinaryIn(home, platform));
}
