import { isUtf8 } from 'node:buffer';
import { ParseOption, XmlDocument, XmlLibError } from 'libxml2-wasm';
import { decodeLeniently, encodingOf } from './encoding.js';

export interface XmlProblem {
  readonly message: string;
  readonly line: number;
  readonly column?: number;
}

export class MalformedXml extends Error {
  constructor(readonly problem: XmlProblem) {
    super(problem.message);
  }
}

const OPTIONS: ParseOption =
  ParseOption.XML_PARSE_NONET |
  ParseOption.XML_PARSE_NO_XXE |
  ParseOption.XML_PARSE_NOCDATA |
  ParseOption.XML_PARSE_BIG_LINES;

function doctypeLine(text: string): number | undefined {
  const prolog = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->/y;
  let end = 0;
  while (prolog.test(text)) end = prolog.lastIndex;
  return text.startsWith('<!DOCTYPE', end) ? text.slice(0, end).split('\n').length : undefined;
}

/** libxml2 advises an option of its own, which no user can set. */
function withLimitNamed(message: string): string {
  if (/Excessive depth/.test(message)) return 'its elements are nested deeper than the limit of 256 levels';
  if (/Name too long/.test(message)) return 'a name is longer than the limit of 50,000 characters';
  return /XML_PARSE_HUGE|too (long|big)|Resource limit/i.test(message)
    ? 'a text is longer than the limit of 10 MB'
    : message;
}

function parse(bytes: Uint8Array, charset: string | undefined): XmlDocument {
  if (bytes.length === 0) throw new MalformedXml({ message: 'the document is empty', line: 1 });
  const encoding = encodingOf(bytes, charset);
  const isPlain = encoding === 'utf-8' && !Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes('<!D');
  const line = isPlain ? undefined : doctypeLine(decodeLeniently(bytes, charset));
  if (line !== undefined) throw new MalformedXml({ message: 'a DOCTYPE is not allowed', line });
  try {
    return XmlDocument.fromBuffer(bytes, { option: OPTIONS, encoding });
  } catch (error) {
    if (!(error instanceof XmlLibError)) throw error;
    const first = error.details.find((detail) => detail.level >= 2) ?? error.details[0];
    const isMisread = encoding === 'utf-8' && !isUtf8(bytes) && /encoding|UTF-8/.test(first?.message ?? '');
    const message = isMisread
      ? 'the bytes are not UTF-8: save it as UTF-8, or name its encoding in the XML declaration'
      : withLimitNamed((first?.message ?? (error.message || `cannot be read as ${encoding}`)).trim());
    throw new MalformedXml({ message, line: first?.line ?? 1, column: first?.col });
  }
}

/** Lets libxml2 decode and judge the bytes, and frees the document after `use`. Throws `MalformedXml`. */
export function withDocument<T>(bytes: Uint8Array, charset: string | undefined, use: (document: XmlDocument) => T): T {
  const document = parse(bytes, charset);
  try {
    return use(document);
  } finally {
    document.dispose();
  }
}
