/** Each kind of single file that the harness writes, and how one that any release of it has written begins. */
export const MARKS = {
  'report.json': /^\{\s*"formatVersion": \d+,\s*("command": "(verify|diff|matrix|fuzz)"|"passed": \w+,\s*"reasons")/,
  'junit.xml': /^<\?xml [^>]*>\s*<testsuites name="(appNG \d|The matrix of \d)/,
  'report.html': /^<!doctype html>.*<title>[^<]*(appNG \d|The matrix of \d)/s,
  'report.css': /^:root \{\s*color-scheme: light dark;\s*--page: light-dark\(/,
  'summary.md': /^## [✓✗] (appNG \d|The matrix of \d)/,
  log: /^--- (the boot|appng-contract)|[\\/]appng-contract-\w{6}[\\/]/,
  script: /\bcurl .*APPNG_|\bcurl .*\/appNGizer/,
  'saved finding': /^\{\s*"formatVersion": \d+,\s*"id": "F-/,
  'coverage report': /appng-contract|JaCoCo Coverage Report(">|,)/,
  baseline: /^(?!.*"command"\s*:\s*"(verify|fuzz)").*"findings"\s*:/s,
  'accept file': /"accept"\s*:/,
  'HAR file': /^\{\s*"log": \{\s*"version": "1.2",\s*"creator": \{\s*"name": "appng-contract"/,
  'list of requests': /^\{\s*"formatVersion": \d+,\s*"requests": \[/,
  journal: /"paths"\s*:/,
} as const;

export type FileKind = keyof typeof MARKS;
