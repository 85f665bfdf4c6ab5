/** Where slow work says what it is doing. */
export interface Progress {
  /** A line that stays. */
  note(text: string): void;
  /** A line that the next one replaces. Where there is no terminal, only a few are shown. */
  status(text: string): void;
}

export const SILENT: Progress = { note: (): void => {}, status: (): void => {} };

export function labelled(progress: Progress, label: string): Progress {
  return {
    note: (text) => progress.note(`${label}: ${text}`),
    status: (text) => progress.status(text && `${label}: ${text}`),
  };
}
