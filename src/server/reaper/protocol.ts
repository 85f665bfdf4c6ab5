/** What a run tells its reaper, one JSON object a line. */
export type Order =
  | { readonly kill: number; readonly signal: NodeJS.Signals }
  | { readonly exited: number }
  | { readonly folder: string }
  | { readonly containers: string };

/** The label whose value marks the containers and networks of one run. */
export const RUN_LABEL = 'appng-contract.run';

/** On Windows a signal ends one process and leaves its children, such as PostgreSQL's workers. */
export function treeKillOf(pid: number, platform: string): { command: string; args: string[] } | undefined {
  return platform === 'win32' ? { command: 'taskkill', args: ['/PID', String(pid), '/T', '/F'] } : undefined;
}
