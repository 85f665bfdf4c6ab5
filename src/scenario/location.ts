import { existsSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapping } from 'node:module';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PACKAGE_ROOT } from '../package-info.js';

export interface Location {
  readonly file: string;
  readonly line: number;
}

const COMPILED = join(PACKAGE_ROOT, 'dist') + sep;
const HARNESS: readonly string[] = [join(PACKAGE_ROOT, 'src') + sep, join(COMPILED, 'src') + sep];
const maps = new Map<string, SourceMap>();

// Mapped here and only for findings: Node's own source map support slows every start.
function inSource(file: string, line: number, column: number): Location {
  if (!file.startsWith(COMPILED) || !existsSync(`${file}.map`))
    return { file: relative(process.cwd(), file).replaceAll(sep, '/'), line };
  const map = maps.get(file) ?? new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8')));
  maps.set(file, map);
  const { originalLine = line - 1 } = map.findEntry(line - 1, column - 1) as Partial<SourceMapping>;
  return { file: file.slice(COMPILED.length).replaceAll(sep, '/').replace(/\.js$/, '.ts'), line: originalLine + 1 };
}

/** The innermost place in a suite on an error's stack. */
export function locationIn(error: { readonly stack?: string }): Location | undefined {
  for (const [, path = '', line, column] of error.stack?.matchAll(
    /^ +at (?:.*? \(|async )?((?:file:|\/|\w:\\).*):(\d+):(\d+)\)?$/gm,
  ) ?? []) {
    const file = path.startsWith('file:') ? fileURLToPath(path) : path;
    const isLibrary =
      HARNESS.some((folder) => file.startsWith(folder)) ||
      (!file.startsWith(COMPILED) && file.includes('node_modules'));
    if (!isLibrary) return inSource(file, Number(line), Number(column));
  }
  return undefined;
}

/** Notes where in a suite the caller was called. The stack is only read if someone asks. */
export function callSite(): () => Location | undefined {
  const error = new Error();
  return () => locationIn(error);
}
