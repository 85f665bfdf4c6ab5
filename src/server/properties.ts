import { spelt } from '../util/text.js';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

const unescaped = (text: string): string =>
  text.replace(/\\u([\da-f]{4})|\\(.?)/gi, (_, code?: string, plain: string = '') =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[plain] ?? plain),
  );

/** As java.util.Properties reads them. Of a repeated key the last counts. */
export function parseProperties(text: string): Map<string, string> {
  const lines = text.matchAll(/^[ \t\f]*(?:[#!].*|((?:\\(?:\r\n|[\s\S])|[^\\\r\n])+))/gm);
  const pairs = [...lines].flatMap(([, line]): [string, string][] => {
    const joined = line?.replace(/\\(\r\n?|\n)[ \t\f]*|(\\.)/g, '$2') ?? '';
    const [, key, value = ''] = /^((?:\\.|[^\\=: \t\f])+)[ \t\f]*[=:]?[ \t\f]*(.*)$/s.exec(joined) ?? [];
    return key === undefined ? [] : [[unescaped(key), unescaped(value)]];
  });
  return new Map(pairs);
}

export function toPropertiesFile(properties: Readonly<Record<string, string>>): string {
  const line = ([key, value]: [string, string]): string =>
    `${key.replace(/[^\w.-]/g, spelt)} = ${value.replace(/[^!-[\]-~]/g, spelt)}\n`;
  return Object.entries(properties).map(line).join('');
}
