/** The least and the most that a numeric option takes, on the command line, in the config file and in the library. */
export const BOUNDS = {
  seconds: [1, 86_400],
  port: [1, 65_535],
  jobs: [1, 32],
  percent: [0, 100],
} as const;
