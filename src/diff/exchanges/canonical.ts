import type { Contract } from '../../contract/contract.js';
import { bindingsOf } from '../../mask/template.js';
import type { Element } from '../../util/xml/tree.js';
import type { TypeModel } from '../../util/xml/xsd-model.js';

/** Fields whose presence is the API's, but whose values belong to one installation. */
const OF_THE_INSTALLATION =
  /^(home\/@version|database\/(@id|type|user|password|dbVersion|driver|url|size)|version\/@checksum|errors\/error)$/;

/** Without the numbers that a server or the masking hands out in turn. */
export function normalizedText(text: string): string {
  return text.replace(/(\{\{[a-z-]+)-\d+(?=\}\})/g, '$1').replace(/(?<=\/database\/)\d+/g, '0');
}

function canonical(text: string, base: string = 'string'): string {
  if (base === 'string') return normalizedText(text);
  const word = text.trim();
  if (base === 'boolean') return word.replace(/^1$/, 'true').replace(/^0$/, 'false');
  return base === 'dateTime' && !Number.isNaN(Date.parse(word)) ? new Date(word).toISOString() : normalizedText(word);
}

function isServerSet(field: string, contract: Contract): boolean {
  const [owner, name = ''] = contract.altered.length > 0 ? field.split(/\/@?/) : [];
  return contract.serverSetIn(owner).includes(name);
}

/** A document in which equal meanings are equal texts. */
export function normalizedTree(
  element: Element,
  type: TypeModel | undefined,
  contract: Contract,
  parent: string = '',
): Element {
  const { name, attributes, children, text } = element;
  const value = (field: string, raw: string, base: string | undefined): string =>
    OF_THE_INSTALLATION.test(field) || isServerSet(field, contract) ? '' : canonical(raw, base);
  const isWrapper = type !== undefined && !type.text;
  return {
    name,
    attributes: Object.fromEntries(
      Object.entries(attributes).map(([key, raw]) => [
        key,
        value(`${name}/@${key}`, raw, type?.attributes.find((attribute) => attribute.name === key)?.type.base),
      ]),
    ),
    children: children.map((child) =>
      normalizedTree(child, type?.children.find((model) => model.name === child.name)?.type, contract, name),
    ),
    text: value(`${parent}/${name}`, isWrapper ? text.trim() : text, type?.text?.base),
  };
}

const ANY_SECRET = /\{\{(?:server-)?(?:password|credential|header)\}\}/g;

/** Whether two normalized texts can be the same one, masked by other rules or with another value for a secret. */
export function isMaskedOtherwise(old: string | undefined, now: string | undefined): boolean {
  if (old === undefined || now === undefined) return false;
  const fits = (masked: string, text: string): boolean =>
    bindingsOf(masked.replace(ANY_SECRET, '{{credential-0}}'), text) !== undefined;
  return fits(old, now) || fits(now, old);
}
