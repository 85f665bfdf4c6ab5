import { unescapeXml } from '../util/xml/tree.js';
import type { Spot } from './treatments.js';

// The count is bounded, or a tag of megabytes would overflow the pattern's stack.
const TOKEN = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*){0,1000}>|<[^<>]*>?|[^<]+/g;

export interface XmlEditor {
  /** The raw content between two tags. */
  text(raw: string, spot: Spot): string;
  attribute(raw: string, name: string): string;
}

/**
 * Edits the values in XML and leaves every other character alone. A parser will not do: a malformed answer can hold a
 * secret too, and must stay malformed.
 */
export function editXmlValues(xml: string, editor: XmlEditor): string {
  const open: { element: string; name: string }[] = [];
  const output: string[] = [];
  let text = '';
  const flush = (): void => {
    const parent = open.at(-2);
    const spot = { name: open.at(-1)?.element ?? '', parent: parent?.element ?? '', parentName: parent?.name ?? '' };
    if (text !== '') output.push(editor.text(text, spot));
    text = '';
  };
  for (const [token] of xml.matchAll(TOKEN)) {
    if (!/^<[?/]?[\w:.-]+[\s/>?]/.test(token)) {
      text += token;
      continue;
    }
    flush();
    if (token.startsWith('</')) open.pop();
    else if (!token.endsWith('/>') && !token.startsWith('<?')) {
      open.push({
        element: /^<(?:[\w.-]+:)?([\w.-]*)/.exec(token)?.[1] ?? '',
        name: /\sname\s*=\s*["']([^"']*)/.exec(token)?.[1] ?? '',
      });
    }
    output.push(
      token.replace(/(?<=\s)([\w:.-]+)(\s*=\s*)(["'])(.*?)\3/gs, (whole, name: string, equals, quote, raw: string) =>
        name.startsWith('xmlns') || token.startsWith('<?')
          ? whole
          : `${name}${equals}${quote}${editor.attribute(raw, name)}${quote}`,
      ),
    );
  }
  flush();
  return output.join('');
}

/** What the raw content between two tags means. */
export function meaningOf(raw: string): string {
  return raw.replace(/<!\[CDATA\[([\s\S]*?)(?:\]\]>|$)|[^<]+/g, (text, cdata?: string) => cdata ?? unescapeXml(text));
}

export function hasLooseAmpersand(raw: string): boolean {
  const outside = raw.replace(/<!\[CDATA\[[\s\S]*?(?:\]\]>|$)/g, '');
  return outside.match(/&#?\w*;?/g)?.some((reference) => unescapeXml(reference) === reference) ?? false;
}

export const seemsXml = (body: string): boolean => /^\ufeff?\s*<(?!!doctype html|html)/i.test(body);
