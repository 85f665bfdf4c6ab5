import { STATUS_CODES } from 'node:http';
import { escapeXml } from '../xml/tree.js';
import type { HttpResponse } from './exchange.js';

/** Of each exception in a page. The first names the cause; the rest would differ with the JDK and the JIT. */
const KEPT_FRAMES = 3;

/** Which of these a closed socket gives is a race. */
const LOST_CONNECTION =
  /java\.io\.EOFException(?!:)|java\.net\.SocketException: (Broken pipe|Connection reset( by peer)?)( \(Write failed\))?/g;

const isOwnFrame = (line: string): boolean => line.startsWith('\torg.appng.') && !line.includes('CGLIB');

function normalizedTrace(trace: string): string {
  let kept = 0;
  return trace
    .split('\n')
    .filter((line) => !/^\t[^\s(]+\(.*\)\r?$/.test(line) || (isOwnFrame(line) && ++kept <= KEPT_FRAMES))
    .join('\n');
}

/** Takes out of an error text what differs between two runs: foreign stack frames, object hashes, row ids and durations. */
export function normalizedErrorText(page: string): string {
  return page
    .replace(/(?<=<pre>)[^<]*/g, normalizedTrace)
    .replace(/(?<=[\w;])@[0-9a-f]{4,8}\b(?!\.\w)/g, '@0')
    .replace(/\b\d+ ?ms\b/g, '0 ms')
    .replace(LOST_CONNECTION, 'java.io.IOException: connection lost')
    .replace(/\(conn=\d+\)/g, '(conn=0)')
    .replace(/(?<= with ID )\d+/g, '0')
    .replace(/(?<= table: \w{1,64} value: )[\d,]+/g, '0');
}

/** The root exception behind an error. */
export interface Thrown {
  /** Without its package. */
  readonly type: string;
  /** appNG's innermost one, such as `SiteController.updateSite`. */
  readonly frame?: string;
}

export const exceptionName = ({ type, frame }: Thrown): string => (frame ? `${type} in ${frame}` : type);

export function exceptionInErrorPage(page: string): Thrown | undefined {
  const traces = [...page.matchAll(/<pre>([^<]*)/g)].map(([, trace = '']) => trace).reverse();
  const type = /^(?:[\w$]+\.)*([\w$]+)/.exec(traces[0]?.slice(0, 500) ?? '')?.[1];
  const line = traces.flatMap((trace) => trace.split('\n')).find(isOwnFrame);
  return type ? { type, frame: /\.([\w$]+\.[\w$]+)\(/.exec(line ?? '')?.[1] } : undefined;
}

/** What the root exception says, without its name. */
export function exceptionTextInErrorPage(page: string): string {
  const trace = [...page.matchAll(/<pre>([^<]*)/g)].at(-1)?.[1] ?? '';
  return trace.replace(/^[\w$.]+:? ?/, '').replace(/^\t[\w$.]+\(.*/ms, '');
}

export function isTomcatsPage({ body }: HttpResponse): boolean {
  return /HTTP Status \d{3}|Apache Tomcat|\borg\.appng\./.test(body.toString('latin1', 0, 4_096));
}

export interface Frame {
  /** With its class and package. */
  readonly method: string;
  readonly file: string;
  readonly line: number;
}

/** appNG's innermost frames of the deepest cause that has any. `text` is an error page, or a piece of a log. */
export function framesOfCause(text: string): Frame[] {
  const own = /^\t(?:at )?(org\.appng\.[\w$.<>&;]+)\((\w+\.java):(\d+)\)/gm;
  const traces = text.split(/<pre>|^Caused by: /m).map((trace) => [...trace.matchAll(own)]);
  const deepest = traces.findLast((frames) => frames.length > 0) ?? [];
  // Every request passes the servlet filters, so they are named only where the trace begins in one.
  return deepest
    .filter(([, method = ''], at) => at === 0 || !method.includes('.controller.filter.'))
    .slice(0, KEPT_FRAMES)
    .map(([, method = '', file = '', line]) => ({
      method: method.replace('&lt;', '<').replace('&gt;', '>'),
      file,
      line: Number(line),
    }));
}

/** appNG leaves some refusals to Tomcat, whose page is not part of the API. This one stands for it, and says why. */
export function errorPage(status: number, reason: string): HttpResponse {
  const page = `<!doctype html><html><body><h1>HTTP Status ${status} – ${STATUS_CODES[status]}</h1><p>${escapeXml(reason)}</p></body></html>`;
  return { status, headers: { 'content-type': 'text/html;charset=utf-8' }, body: Buffer.from(page) };
}
