import { Map as Table } from 'immutable';
import { ROOT_PATH } from '../edition.js';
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

/** appNG works these out from its machine or its platform, so a snapshot knows them better than the recording. */
const OF_THE_INSTALLATION = /^(siteRootDir|locale|timeZone|supportReloadFile|ldapPassword)$/;

/** Whenever appNG reads a site, it makes the properties that it lacks and resets the defaults of the others. */
export function restoreDefaults(turn: Turn, site: Site): void {
  const { edition } = turn;
  const recorded = edition.recorded<{ name: string; host: string }>('POST /site');
  const [recordedRoot = '', root = ''] = [edition.defaultsIn('GET /platform/property'), propertiesOf(turn, {})].map(
    (all) => textOf(all.get(ROOT_PATH)),
  );
  const ofSite = (text: string | undefined): string | undefined =>
    text === recorded.host
      ? site.host
      : text?.replaceAll(recorded.name, () => site.name).replace(recordedRoot, () => root);
  const restored = propertiesOf(turn, { site: site.name }).withMutations((all) => {
    for (const [name, { defaultValue, clob, description, isMultiline }] of edition.defaultsIn(
      'GET /site/{site}/property',
    )) {
      const stored = all.get(name) ?? { clob: ofSite(clob) };
      const isKept =
        isMultiline || (all.has(name) && turn.state.unread !== undefined && OF_THE_INSTALLATION.test(name));
      all.set(name, {
        ...stored,
        defaultValue: isKept ? stored.defaultValue : ofSite(defaultValue),
        description,
        isMultiline,
      });
    }
  });
  turn.put('properties', prefixOf({ site: site.name }), restored);
}
