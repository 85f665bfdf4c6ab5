import { Map as Table } from 'immutable';
import { storedProperty } from '../edition.js';
import type { Property, Site } from '../state.js';
import type { Turn } from '../turn.js';

/** Neither means the platform. */
export interface Owner {
  readonly site?: string;
  readonly application?: string;
}

export const prefixOf = ({ site, application }: Owner): string =>
  `platform.${site === undefined ? '' : `site.${site}.`}${application === undefined ? '' : `application.${application}.`}`;

export function placeOfProperty(owner: Owner, name: string): [prefix: string, last: string] {
  const at = name.lastIndexOf('.') + 1;
  return [prefixOf(owner) + name.slice(0, at), name.slice(at)];
}

/** Those without a dot in their name. appNG neither lists the others nor deletes them with their owner. */
export const propertiesOf = (turn: Turn, owner: Owner): Table<string, Property> =>
  turn.get('properties', prefixOf(owner)) ?? Table();

export function propertyOf(turn: Turn, owner: Owner, name: string): Property | undefined {
  const [prefix, last] = placeOfProperty(owner, name);
  return turn.get('properties', prefix)?.get(last);
}

export function storeProperty(turn: Turn, owner: Owner, name: string, property: Property | undefined): void {
  const [prefix, last] = placeOfProperty(owner, name);
  const all = turn.get('properties', prefix) ?? Table<string, Property>();
  turn.put('properties', prefix, property ? all.set(last, property) : all.delete(last));
}

export const dropProperties = (turn: Turn, owner: Owner): void => turn.remove('properties', prefixOf(owner));

export const textOf = (property: Property | undefined): string | undefined => property?.value || property?.defaultValue;

export const isOn = (property: Property | undefined): boolean => /^(true|1)$/i.test(textOf(property) ?? '');

export const isBlank = (text: string | undefined): boolean => (text ?? '').trim() === '';

/** appNG gives a new property its type by what it holds, and keeps that type. */
export function typed(property: Property): Property {
  const text = textOf(property);
  return { ...property, isMultiline: !isBlank(property.clob) || (!isBlank(text) && text?.includes('\n')) };
}

/** Whenever appNG reads a site, it makes the properties that it lacks and resets the defaults of the others. */
export function restoreDefaults(turn: Turn, site: Site): void {
  const { edition } = turn;
  const recorded = edition.recorded<{ name: string; host: string }>('POST /site');
  const ofSite = (text: string | undefined): string | undefined =>
    text === recorded.host ? site.host : text?.replaceAll(recorded.name, site.name);
  const restored = propertiesOf(turn, { site: site.name }).withMutations((all) => {
    for (const fields of edition.recordedList('GET /site/{site}/property')) {
      const { defaultValue, clob, description, isMultiline } = storedProperty(fields);
      const stored = all.get(String(fields.name)) ?? { clob: ofSite(clob) };
      const standard = isMultiline ? stored.defaultValue : ofSite(defaultValue);
      all.set(String(fields.name), { ...stored, defaultValue: standard, description, isMultiline });
    }
  });
  turn.put('properties', prefixOf({ site: site.name }), restored);
}
