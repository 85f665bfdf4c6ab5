import { gzipSync } from 'node:zlib';
import { serialize } from '../../src/util/xml/tree.js';
import { NAMESPACE, rootOf, withRoot } from './edit.js';

const rewriting = (rewrite) => (response) => (rootOf(response) ? rewrite(response, rootOf(response)) : response);
const prefixed = (element) => ({ ...element, name: `api:${element.name}`, children: element.children.map(prefixed) });
const textOf = (response, root) => withRoot(response, root).body.toString();

/** Rewrites that leave the meaning of an answer as it is. */
export const HARMLESS = {
  indentation: rewriting((response, root) => ({
    ...response,
    body: Buffer.from(textOf(response, root).replaceAll('><', '>\n  <')),
  })),
  'another prefix': rewriting((response, root) => ({
    ...response,
    body: Buffer.from(serialize({ ...prefixed(root), attributes: { 'xmlns:api': NAMESPACE, ...root.attributes } })),
  })),
  'UTF-16': rewriting((response, root) => ({
    ...response,
    body: Buffer.from(`\ufeff${textOf(response, root)}`, 'utf16le'),
  })),
  'Latin-1': rewriting((response, root) => ({
    ...response,
    headers: { ...response.headers, 'content-type': `${response.headers['content-type']};charset=ISO-8859-1` },
    body: Buffer.from(
      textOf(response, root).replace(/[^ -ÿ]/gu, (character) => `&#${character.codePointAt(0)};`),
      'latin1',
    ),
  })),
};

export const gzipped = (response) =>
  response.body.length === 0
    ? response
    : { ...response, headers: { ...response.headers, 'content-encoding': 'gzip' }, body: gzipSync(response.body) };
