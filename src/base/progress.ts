/** Where slow work says what it is doing. */
export interface Progress {
  /** A line that stays. */
  note(text: string): void;
  /** A line that the next one replaces; dropped where there is no terminal. */
  status(text: string): void;
}

export const SILENT: Progress = { note: (): void => {}, status: (): void => {} };
