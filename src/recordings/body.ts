import { isUtf8 } from 'node:buffer';
import { NO_BODY } from '../util/http/exchange.js';

/** At most one of these is set. */
export interface StoredBody {
  /** XML that came on one line, with a line for each element. */
  readonly xml?: string;
  readonly text?: string;
  readonly base64?: string;
}

function fold(xml: string): string {
  let depth = 0;
  // Between two tags, unless they open and close an empty element or frame a CDATA section.
  const lines = xml.split(/(?<=>)(?<!\]\]>)(?=<(?!!))/).reduce<string[]>((done, piece) => {
    const last = done.at(-1);
    if (last !== undefined && piece.startsWith('</') && /^<[^/?][^<]*[^/]>$|^<\w>$/.test(last))
      done[done.length - 1] += piece;
    else done.push(piece);
    return done;
  }, []);
  return lines
    .map((line) => {
      if (line.startsWith('</')) depth = Math.max(0, depth - 1);
      const indented = ' '.repeat(Math.min(depth, 40)) + line;
      if (/^<[^/?]/.test(line) && !line.endsWith('/>') && !line.includes('</')) depth++;
      return indented;
    })
    .join('\n');
}

const unfold = (xml: string): string => xml.replace(/>\n *</g, '><');

export const isText = (body: Buffer): boolean => !body.includes(0) && isUtf8(body);

/** The most readable form that gives back exactly these bytes. */
export function storeBody(body: Buffer): StoredBody {
  if (body.length === 0) return {};
  if (!isText(body)) return { base64: body.toString('base64').replace(/.{100}(?=.)/g, '$&\n') };
  const text = body.toString('utf8');
  const folded = /^<(?!!)/.test(text) ? fold(text) : undefined;
  return folded !== undefined && unfold(folded) === text ? { xml: folded } : { text };
}

export function restoreBody({ xml, text, base64 }: StoredBody): Buffer {
  if (base64 !== undefined) return Buffer.from(base64, 'base64');
  if (xml !== undefined) return Buffer.from(unfold(xml));
  return text === undefined ? NO_BODY : Buffer.from(text);
}

/** A body for people: XML gets a line for each element. */
export function readable(text: string): string {
  return storeBody(Buffer.from(text)).xml ?? text;
}
