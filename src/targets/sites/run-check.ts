export const RUN_CHECKS = ['site', 'application', 'sign-in'] as const;

/** Whether one part of a server works. What lies in a part that does not is not checked. */
export interface RunCheck {
  readonly check: (typeof RUN_CHECKS)[number];
  /** The path of the site, or of the application on it. */
  readonly resource: string;
  readonly works: boolean;
  /** The site has started, and nothing more is known of it. */
  readonly isUnvisited?: boolean;
  /** Of the site's start page, or of the sign-in. */
  readonly status?: number;
  /** From the log, unmasked. */
  readonly cause?: string;
}
