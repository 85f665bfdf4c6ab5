import type { Fields } from '../contract/checks/step.js';
import { offers } from '../contract/features.js';
import { freshList } from '../targets/fresh-answers.js';
import { placeOfPath } from './snapshot.js';

export type Owner = 'platform' | 'site';

const OWNERS: Readonly<Record<string, Owner>> = {
  '/platform/property/{property}': 'platform',
  '/site/{site}/property/{property}': 'site',
};

/** appNG works their defaults out from its machine, its site or another property. */
const DERIVED: Readonly<Record<Owner, RegExp>> = {
  platform: /^(platformRootPath|appngData|sharedSecret|timeZone)$/,
  site: /^(siteRootDir|name|host|locale|timeZone|supportReloadFile|ldapPassword)$/,
};

/** Only the platform and sites have properties that a release brings. */
export function propertyAt(path: string): { whose: Owner | undefined; name: string } {
  const { template, names } = placeOfPath(path);
  return { whose: OWNERS[template], name: names.property ?? '' };
}

const known = new Map<string, ReadonlyMap<string, Fields>>();

/** The properties that appNG makes by itself, by the shipped recording that is nearest to a release. */
export function defaultPropertiesOf(release: string, owner: Owner): ReadonlyMap<string, Fields> {
  const key = `${release} ${owner}`;
  const cached = known.get(key);
  if (cached) return cached;
  const list = freshList(release, owner === 'site' ? 'GET /site/{site}/property' : 'GET /platform/property');
  const properties = new Map(list.map((fields) => [String(fields.name), fields]));
  // The recorded servers ran with messaging turned off.
  const value = String(offers(release, 'messaging-by-default'));
  if (owner === 'platform')
    properties.set('messagingEnabled', { ...properties.get('messagingEnabled'), value, defaultValue: value });
  known.set(key, properties);
  return properties;
}

/** A value from appNG.properties is stored as the default, so the stored default does not tell that a property is untouched. */
export function holdsReleaseDefault(release: string, path: string, fields: Fields): boolean {
  const { whose, name } = propertyAt(path);
  const shipped = whose && defaultPropertiesOf(release, whose).get(name);
  if (!shipped) return false;
  if (DERIVED[whose].test(name)) return fields.value === fields.defaultValue;
  // This clob names its site.
  const lines = (text: unknown): string =>
    String(text ?? '')
      .replace(/^(\/manager\/).*(\/appng-manager)$/m, '$1$2')
      .trim();
  return fields.clob ? lines(fields.value) === lines(shipped.value) : (fields.value ?? '') === (shipped.value ?? '');
}
