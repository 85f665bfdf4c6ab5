import { isUtf8 } from 'node:buffer';
import type { Contract } from '../contract/contract.js';
import { type HttpRequest, headerOf } from '../http/exchange.js';
import { REPOSITORY_FOLDER, SECRET } from '../mask/placeholders.js';
import { quote } from '../shell.js';
import { escapeRegExp, printable } from '../text.js';

const VARIABLES: Readonly<Record<string, string>> = {
  [SECRET]: 'APPNG_SHARED_SECRET',
  [REPOSITORY_FOLDER]: 'APPNG_REPOSITORY_DIR',
};
const PLACEHOLDER = new RegExp(`(${Object.keys(VARIABLES).map(escapeRegExp).join('|')})`);
/** The run's own, or one that the server gave to a recorded client. */
const ANY_SESSION = /\{\{session(-\d+)?\}\}/;
const JAR = 'appng-cookies.txt';

/** One word in which the placeholders have become shell variables. */
function word(text: string): string {
  const parts = text.split(PLACEHOLDER).filter(Boolean);
  return parts.map((part) => (Object.hasOwn(VARIABLES, part) ? `"$${VARIABLES[part]}"` : quote(part))).join('') || "''";
}

/** Bytes that cannot stand in one printable line go through printf. */
function printed(body: Buffer): string {
  const octal = (character: string): string => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const parts = body.toString('latin1').split(PLACEHOLDER);
  const format = parts.map((part, index) => (index % 2 ? '%s' : part.replace(/^-|[^ -$&(-[\]-~]/g, octal))).join('');
  return ['printf', `'${format}'`, ...parts.filter((_, index) => index % 2).map(word), '|'].join(' ');
}

/** A line for a POSIX shell that sends the same bytes. Without `url` the server is taken from `$APPNG_URL`. */
export function curlOf(request: HttpRequest, contract: Contract, url?: string): string {
  const address = (path: string): string =>
    url ? quote(url.replace(/\/$/, '') + path) : `"\${APPNG_URL%/}"${quote(path)}`;
  const usesSession = ANY_SESSION.test(headerOf(request, 'cookie') ?? '');
  const logsIn = usesSession && !contract.is('>=1.22.0');
  const headers = Object.keys(request.headers).flatMap((name) => {
    if (name === 'cookie' && usesSession) return logsIn ? ['-b', JAR] : ['-H', word(`authorization: Bearer ${SECRET}`)];
    const value = headerOf(request, name);
    return name === 'accept' && value === '*/*' ? [] : ['-H', word(`${name}: ${value}`)];
  });
  const text = request.body.toString();
  const isPlain = isUtf8(request.body) && printable(text) === text && !/[\n\t]/.test(text);
  const body = request.body.length === 0 ? [] : isPlain ? ['--data-raw', word(text)] : ['--data-binary', '@-'];
  return [
    ...(logsIn
      ? [`curl -s -o /dev/null -c ${JAR} -H 'content-type: text/plain' --data-raw ${word(SECRET)} ${address('/')} &&`]
      : []),
    ...(isPlain ? [] : [printed(request.body)]),
    ...[
      'curl',
      '-i',
      ...(/[[\]{}]|\/\.\.?(\/|$)/.test(request.path) ? ['-g', '--path-as-is'] : []),
      '-X',
      request.method,
    ],
    ...[...headers, ...body, address(request.path)],
  ].join(' ');
}
