import { isUtf8 } from 'node:buffer';
import { holdsSummary, summaryIn } from '../../mask/binary.js';
import { ANY_SESSION, REPOSITORY_FOLDER, SECRET } from '../../mask/placeholders.js';
import { type HttpRequest, headerOf, NO_BODY } from '../../util/http/exchange.js';
import { isOwnUpload, PADDING, uploadedFileName } from '../../util/http/multipart.js';
import { FILE_PROBE, isProbe, LOG_PROBE, PLATFORM_PROBE } from '../../util/http/probe.js';
import { quote } from '../../util/shell.js';
import { printable } from '../../util/text.js';
import type { Repetition } from './repetition.js';

const PLACEHOLDER =
  /(\{\{secret\}\}|\/_packages_|\{\{(?:server-)?(?:password|hash|jdbc-url|credential|header)-\d+\}\})/;
const NEW_PASSWORD = `password=Pw1-$(od -An -N12 -tx1 /dev/urandom | tr -d ' \\n')`;
const QUIETLY = ['-s', '-o', '/dev/null'];
/** appNG begins its restart in the background, and its sites start after it answers again. */
const RESTART_SECONDS = 5;
/** A longer body is named by a variable. Linux takes no argument of more than 128 KiB. */
const LONGEST_TEXT = 120_000;
const LONGEST_BINARY = 4_096;

/** What stands in the shell for a masked value. None is sent as its placeholder, which anyone could guess. */
function expansionOf(placeholder: string): string {
  if (placeholder === SECRET) return '"$APPNG_SHARED_SECRET"';
  if (placeholder === REPOSITORY_FOLDER) return '"$APPNG_REPOSITORY_DIR"';
  if (placeholder.startsWith('{{password')) return '"$password"';
  if (placeholder.startsWith('{{hash')) return quote(`$2a$04$${'.'.repeat(53)}`);
  // The line stops here unless the user sets it, since a wrong one would cut an application off from its database.
  return `"\${APPNG_${placeholder
    .replace(/^\{\{(server-)?|-\d+\}\}$/g, '')
    .replace('-', '_')
    .toUpperCase()}:?}"`;
}

/** One word in which the placeholders have become shell variables. */
function word(text: string): string {
  const parts = text.split(PLACEHOLDER).map((part, index) => (index % 2 ? expansionOf(part) : part && quote(part)));
  return parts.join('') || "''";
}

/** Bytes that cannot stand in one printable line go through printf. */
function printed(body: Buffer): string {
  const octal = (character: string): string => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const parts = body.toString('latin1').split(PLACEHOLDER);
  const format = parts.map((part, index) => (index % 2 ? '%s' : part.replace(/^-|[^ -$&(-[\]-~]/g, octal))).join('');
  const [padding = '', bytes] = PADDING.exec(format) ?? [];
  // With no argument left, printf fills the width with blanks.
  return [
    'printf',
    `'${bytes ? format.replace(padding, `%${bytes}s`) : format}'`,
    ...parts.filter((_, index) => index % 2).map(word),
    '|',
  ].join(' ');
}

/** appNG takes only `managed` from an update of the platform's database, so the masked fields may hold anything. */
function bodyOf({ path, body }: HttpRequest): Buffer {
  return path.startsWith('/platform/database')
    ? Buffer.from(body.toString().replace(/\{\{(server-)?(password|hash|jdbc-url)-\d+\}\}/g, 'unused'))
    : body;
}

/** `before` pipes the body in. A client's own upload is named, not printed. */
function payloadOf(request: HttpRequest): { before: string[]; options: string[]; setsType: boolean } {
  const body = bodyOf(request);
  const text = body.toString();
  const isText = isUtf8(body) && !body.includes(0);
  if (headerOf(request, 'content-type')?.startsWith('multipart/') && (!isOwnUpload(request) || holdsSummary(request))) {
    const file = JSON.stringify(printable(uploadedFileName(request) ?? 'package.zip').replace(/.*[/\\]/, ''));
    return { before: [], options: ['-F', quote(`file=@${file}`)], setsType: true };
  }
  if (body.length === 0) return { before: [], options: [], setsType: false };
  if (summaryIn(body) || (!isOwnUpload(request) && body.length > (isText ? LONGEST_TEXT : LONGEST_BINARY)))
    return { before: [], options: ['--data-binary', `@"\${APPNG_BODY_FILE:?}"`], setsType: false };
  return isText && printable(text) === text && !/[\n\t]/.test(text)
    ? { before: [], options: ['--data-raw', word(text)], setsType: false }
    : { before: [printed(body)], options: ['--data-binary', '@-'], setsType: false };
}

class Script {
  private readonly commands: string[] = [];
  /** The shell variable that holds each session's cookie jar. */
  private readonly jars = new Map<string, string>();

  constructor(
    private readonly strangers: ReadonlySet<string>,
    private readonly url: string | undefined,
  ) {}

  get line(): string {
    const needsPassword = this.commands.some((command) => command.includes('"$password"'));
    const jars = [...this.jars.values()];
    return [
      ...(needsPassword ? [NEW_PASSWORD] : []),
      ...jars.map((jar) => `${jar}=$(mktemp)`),
      ...this.commands,
      ...(jars.length > 0 ? [`rm -f ${jars.map((jar) => `"$${jar}"`).join(' ')}`] : []),
    ].join('; ');
  }

  add(request: HttpRequest, isShown: boolean): void {
    if (isProbe(request)) {
      this.commands.push(this.probe(request));
      return;
    }
    const session = ANY_SESSION.exec(headerOf(request, 'cookie') ?? '')?.[0];
    if (session && !this.jars.has(session)) {
      this.jars.set(session, `jar${this.jars.size || ''}`);
      this.commands.push(this.opening(session, request));
    }
    const cookies = session ? ['-b', `"$${this.jars.get(session)}"`] : [];
    this.commands.push(this.curl(request, [...(isShown ? ['-i'] : QUIETLY), ...cookies]));
  }

  /** A restart ends every session. */
  awaitRestart(request: HttpRequest): void {
    const home = this.curl({ method: 'GET', path: '/', headers: {}, body: NO_BODY }, ['-f', ...QUIETLY]);
    this.commands.push(
      `sleep ${RESTART_SECONDS}; for try in $(seq 240); do ${home} && break; sleep 1; done; sleep ${RESTART_SECONDS}`,
      ...[...this.jars.keys()].map((session) => this.opening(session, request)),
    );
  }

  private probe({ path, headers }: HttpRequest): string {
    if (path.startsWith(LOG_PROBE)) return ':';
    if (path.startsWith(FILE_PROBE)) return `ls -d "\${APPNG_ROOT:?}"${quote(path.slice(FILE_PROBE.length))}`;
    const origin = this.url ? quote(new URL(this.url).origin) : `"\${APPNG_URL%/appNGizer*}"`;
    return `curl -i -H ${quote(`host: ${headers.host}`)} ${origin}${quote(path.slice(PLATFORM_PROBE.length))}`;
  }

  /** With the request's own User-Agent, since appNG may tie a session to it. */
  private opening(session: string, request: HttpRequest): string {
    const agent = headerOf(request, 'user-agent');
    const headers: Record<string, string> = agent === undefined ? {} : { 'user-agent': agent };
    const first: HttpRequest = this.strangers.has(session)
      ? { method: 'GET', path: '/', headers, body: NO_BODY }
      : { method: 'POST', path: '/', headers: { ...headers, 'content-type': 'text/plain' }, body: Buffer.from(SECRET) };
    return this.curl(first, [...QUIETLY, '-c', `"$${this.jars.get(session)}"`]);
  }

  private curl(request: HttpRequest, options: readonly string[]): string {
    const { method, path } = request;
    const { before, options: data, setsType } = payloadOf(request);
    const headers = Object.keys(request.headers).flatMap((name) => {
      const value = headerOf(request, name) ?? '';
      const isImplied =
        (name === 'accept' && value === '*/*') ||
        (name === 'cookie' && ANY_SESSION.test(value)) ||
        (name === 'content-type' && setsType);
      // curl leaves out a header that has no value.
      return isImplied ? [] : ['-H', word(`${name}:${value && ` ${value}`}`)];
    });
    // Or curl would declare the body as a form.
    if (data.length > 0 && !setsType && !headerOf(request, 'content-type')) headers.push('-H', 'content-type:');
    const literally = /[[\]{}]|\/\.\.?(\/|$)/.test(path) ? ['-g', '--path-as-is'] : [];
    const address = this.url ? word(this.url.replace(/\/$/, '') + path) : `"\${APPNG_URL%/}"${word(path)}`;
    const verb = method === 'HEAD' ? ['-I'] : ['-X', method];
    return [...before, 'curl', ...options, ...literally, ...verb, ...headers, ...data, address].join(' ');
  }
}

/** A line for a POSIX shell that sends the same requests, logged in as they were. Without `url` it takes `$APPNG_URL`. */
export function curlOf({ requests, removals, strangers }: Repetition, url?: string): string {
  const script = new Script(strangers, url);
  for (const [index, request] of requests.entries()) {
    script.add(request, true);
    if (request.path.startsWith('/platform/reload') && index < requests.length - 1) script.awaitRestart(request);
  }
  for (const removal of removals) script.add(removal, false);
  return script.line;
}
