import { existsSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapping } from 'node:module';
import { join, posix, relative, sep, win32 } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PACKAGE_ROOT } from '../util/package-info.js';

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

/** The frames of a stack. On Windows a path may come as `C:\a`, `C:/a` or `file:///C:/a`. */
export function framesIn(stack: string, platform: string): { file: string; line: number; column: number }[] {
  const windows = platform === 'win32';
  const frames = stack.matchAll(/^ +at (?:.*? \(|async )?((?:file:|\/|\w:[\\/]|\\\\).*):(\d+):(\d+)\)?$/gm);
  return [...frames].map(([, path = '', line, column]) => ({
    file: path.startsWith('file:') ? fileURLToPath(path, { windows }) : (windows ? win32 : posix).normalize(path),
    line: Number(line),
    column: Number(column),
  }));
}

/** The innermost place in a suite on an error's stack. */
export function locationIn(error: { readonly stack?: string }): Location | undefined {
  const isLibrary = (file: string): boolean =>
    HARNESS.some((folder) => file.startsWith(folder)) || (!file.startsWith(COMPILED) && file.includes('node_modules'));
  const frame = framesIn(error.stack ?? '', process.platform).find(({ file }) => !isLibrary(file));
  return frame && inSource(frame.file, frame.line, frame.column);
}

/** Notes where in a suite the caller was called. The stack is only read if someone asks. */
export function callSite(): () => Location | undefined {
  const error = new Error();
  return () => locationIn(error);
}
