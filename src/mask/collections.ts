// The values in a list, a map or a block that stands under the key of a secret.
import type { SecretNames } from './secret-names.js';

/** A credential inside a longer text. */
export interface Credential {
  readonly start: number;
  readonly end: number;
}

/** Under these a map holds secrets. Under a key such as `auth` or `credentials` its own keys tell. */
const OF_SECRETS_ONLY = /(passwor[dt]s?|secrets?|tokens?|keys)$/i;
/** A bracket that is never closed must not take the rest of a text with it. */
const LONGEST_FLOW = 16_384;

/** Two braces begin a placeholder. */
const FLOW_START = /(?<![\w.-])([\w.-]{1,100})["']?\s{0,8}(?:=>?|:)\s{0,8}(?=\[|\{(?!\{))/g;
const FLOW_TOKEN =
  /\{\{[\w-]{1,40}\}\}|([[{])|([\]}])|(?:"((?:[^"\\\n]|\\.){0,4096})"|'([^'\n]{0,4096})'|([^\s,:="'\\[\]{}]+))(\s{0,8}[:=])?/dg;

/** Of JSON, TOML, and YAML on one line. */
function inFlows(text: string, names: SecretNames): Credential[] {
  const found: Credential[] = [];
  FLOW_START.lastIndex = 0;
  for (let opening = FLOW_START.exec(text); opening; opening = FLOW_START.exec(text)) {
    const [key = '', from] = [opening[1], FLOW_START.lastIndex];
    if (!names.isKeyOfSecret(key, '')) continue;
    let depth = 0;
    for (const token of text.slice(from, from + LONGEST_FLOW).matchAll(FLOW_TOKEN)) {
      const { 1: opens, 2: closes, 6: endsKey } = token;
      if (opens === '{' && !OF_SECRETS_ONLY.test(key)) break;
      FLOW_START.lastIndex = from + token.index + token[0].length;
      if (opens) depth++;
      if (closes && --depth === 0) break;
      const [start = 0, end = 0] = token.indices?.slice(3, 6).find(Boolean) ?? [];
      if (!endsKey && start < end && names.isKeyOfSecret(key, text.slice(from + start, from + end)))
        found.push({ start: from + start, end: from + end });
    }
  }
  return found;
}

/** The indentation, the key, and the sign of a block of text. */
const BLOCK_START = /(?:^|")([ -]{0,80})([\w.-]{1,100}):(?: +([|>])[\d+-]{0,2})? {0,80}(?:#[^\r\n]{0,200})?\r?\n/gm;
const BLOCK_LINE = /( *)(- +)?([\w.-]{1,100}:(?: +|(?=\r?\n|$)))?([^\r\n]*)(?:\r?\n|$)/dy;

/** Of YAML, on the lines below the key. */
function inBlocks(text: string, names: SecretNames): Credential[] {
  const found: Credential[] = [];
  BLOCK_START.lastIndex = 0;
  for (let opening = BLOCK_START.exec(text); opening; opening = BLOCK_START.exec(text)) {
    const { 1: indentation = '', 2: key = '', 3: isText } = opening;
    if (!names.isKeyOfSecret(key, '')) continue;
    const values: Credential[] = [];
    BLOCK_LINE.lastIndex = BLOCK_START.lastIndex;
    for (let line = BLOCK_LINE.exec(text); line?.[0]; line = BLOCK_LINE.exec(text)) {
      const { 0: whole, 1: blanks = '', 2: dash, 3: innerKey, 4: value = '' } = line;
      if (whole.trim() === '') continue;
      // A list may stand as far left as its key.
      if (blanks.length + (dash ? 1 : 0) <= indentation.length) break;
      if (!isText && innerKey && !OF_SECRETS_ONLY.test(key)) break;
      BLOCK_START.lastIndex = BLOCK_LINE.lastIndex;
      const [start = 0] = line.indices?.[4] ?? [];
      const end = start + value.trimEnd().length;
      if (isText) values[0] = { start: values[0]?.start ?? line.index + blanks.length, end };
      else if (start < end && !value.startsWith('#') && names.isKeyOfSecret(key, value.trimEnd()))
        values.push({ start, end });
    }
    for (const value of values) found.push(value);
  }
  return found;
}

export const inCollections = (text: string, names: SecretNames): Credential[] => [
  ...(/[[{]/.test(text) ? inFlows(text, names) : []),
  ...(text.includes('\n') ? inBlocks(text, names) : []),
];
