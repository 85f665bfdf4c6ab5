import { unescapeXml } from '../util/xml/tree.js';
import { NUMBERED_PLACEHOLDERS } from './placeholders.js';
import { editXmlValues, meaningOf, seemsXml } from './xml-text.js';

/** Placeholders and the values that stand in their place. */
export type Bindings = [placeholder: string, value: string][];

/**
 * Reads a masked text as a template, in which each numbered placeholder stands for any value. So a recording matches
 * the client that made it, whichever rules masked it.
 */
export function bindingsOf(template: string, text: string): Bindings | undefined {
  if (template === text) return [];
  const placeholders = template.includes('{{') ? (template.match(NUMBERED_PLACEHOLDERS) ?? []) : [];
  if (placeholders.length === 0) return undefined;
  const [first = '', ...literals] = template.split(NUMBERED_PLACEHOLDERS);
  if (!text.startsWith(first)) return undefined;
  const bindings: Bindings = [];
  let position = first.length;
  for (const [index, literal] of literals.entries()) {
    const end = index === literals.length - 1 ? text.length - literal.length : text.indexOf(literal, position + 1);
    if (end <= position || !text.startsWith(literal, end)) return undefined;
    bindings.push([placeholders[index] ?? '', text.slice(position, end)]);
    position = end + literal.length;
  }
  return bindings;
}

/** The markup of a body without its values, and then each value. */
export function piecesOf(body: string): string[] {
  if (!seemsXml(body)) return [body];
  const values: string[] = [];
  const take = (value: string): string => {
    values.push(value);
    return '';
  };
  const markup = editXmlValues(body, {
    text: (raw) => `${take(meaningOf(raw))}.`,
    attribute: (raw) => take(unescapeXml(raw)),
  });
  return [markup, ...values];
}

/** For two lists of texts, place by place. */
export function bindingsOfAll(templates: readonly string[], texts: readonly string[]): Bindings | undefined {
  if (templates.length !== texts.length) return undefined;
  const all: Bindings = [];
  for (const [index, template] of templates.entries()) {
    const bindings = bindingsOf(template, texts[index] ?? '');
    if (!bindings) return undefined;
    all.push(...bindings);
  }
  return all;
}
