import { run } from '../support/cli.js';

export const RUNS = {
  verify: await run(['verify', '1.22.1', '--strict']),
  diff: await run(['diff', '1.24.6', '1.25.0']),
  matrix: await run(['matrix', '1.24.6', '1.25.0', '1.26.5', '--grep', 'site/']),
};

export const HOSTILE =
  '<img src=x onerror=alert(1)>"]]></pre></template></script>\n::error::x \x1b[2J\0\u202e [click](https://a.invalid) @everyone a | b';

/** The same result, with hostile text wherever a server's or a user's can stand. */
export function poisoned(report) {
  const texts = /^(message|expected|received|body|path|curl|title|target|schema|reason|content-type)$/;
  return JSON.parse(JSON.stringify(report), (key, value) =>
    texts.test(key) && typeof value === 'string' ? HOSTILE : value,
  );
}
