import { without } from '../../../base/lists.js';
import { schemaOfRelease } from '../../../base/xml/catalog.js';
import { fieldNamesOf, type XsdModel } from '../../../base/xml/xsd-model.js';
import type { Fields } from '../../../contract/checks/step.js';
import { TREE } from '../../../contract/resources.js';
import { defaultPropertiesOf, type Owner } from '../../../drive/snapshot/defaults.js';
import { placeOfPath } from '../../../drive/snapshot/snapshot.js';
import type { Difference, FieldChange } from '../difference.js';
import type { ResourceFate } from './fates.js';

const OWNERS: Readonly<Record<string, Owner>> = {
  '/platform/property/{property}': 'platform',
  '/site/{site}/property/{property}': 'site',
};
/** The harness picks them by release. */
const OF_THE_CONNECTION = /^(driver|url)$/;

/** Tells an upgrade's routine work, which folds into few changes, from what it does to the data of its users. */
export class ByRelease {
  private readonly defaults = new Map<string, Map<string, Fields>>();
  private readonly oldModel: XsdModel;

  constructor(
    private readonly old: string,
    private readonly now: string,
  ) {
    this.oldModel = schemaOfRelease(old).model;
  }

  /** For a resource that came, went or was renamed. */
  ofResource(outcome: ResourceFate): Difference | undefined {
    const { whose, name } = this.propertyAt(outcome.path);
    if (!whose) return undefined;
    const place = { subject: whose, entry: name };
    const received = outcome.to && placeOfPath(outcome.to).names.property;
    if (received) return { kind: 'defaults-renamed', severity: 'warning', place, expected: name, received };
    const isDefaultNow = this.defaultsOf(this.now, whose).has(name);
    if (outcome.fate === 'added') return isDefaultNow ? { kind: 'defaults-new', severity: 'info', place } : undefined;
    return isDefaultNow || !this.isUntouchedDefault(outcome)
      ? undefined
      : { kind: 'defaults-dropped', severity: 'warning', place };
  }

  ofField(outcome: ResourceFate, { field, old, new: now }: FieldChange): Difference | undefined {
    const { template } = placeOfPath(outcome.path);
    const root = TREE[template] ?? '';

    if (old === undefined && field !== 'privileged' && !fieldNamesOf(this.oldModel, root).includes(field))
      return { kind: 'fields-new', severity: 'info', place: { subject: root, entry: field } };
    if (template === '/platform/database' && OF_THE_CONNECTION.test(field))
      return { kind: 'connection', severity: 'info', place: { entry: field } };
    if (template === '/platform/database' && field === 'versions') {
      const added = without(now as string[], old as string[]);
      const isSound = added.every((each) => each.endsWith(' Success'));
      const entry = added.map((each) => each.split(' ')[0]).join(', ');
      return isSound ? { kind: 'migrated', severity: 'info', place: { entry } } : undefined;
    }

    const { whose, name } = this.propertyAt(outcome.path);
    if (!whose || !this.defaultsOf(this.old, whose).has(name)) return undefined;
    const about = { place: { subject: whose, entry: name }, expected: old, received: now };
    if (field === 'description') return { kind: 'defaults-described', severity: 'info', ...about };
    if (field !== 'defaultValue' && !this.isUntouchedDefault(outcome)) return undefined;
    return { kind: 'defaults-values', severity: 'warning', ...about };
  }

  private isUntouchedDefault({ path, fields }: ResourceFate): boolean {
    const { whose, name } = this.propertyAt(path);
    const shipped = whose && this.defaultsOf(this.old, whose).get(name);
    return Boolean(shipped) && fields.value === (fields.clob ? shipped?.value : fields.defaultValue);
  }

  private propertyAt(path: string): { whose: Owner | undefined; name: string } {
    const { template, names } = placeOfPath(path);
    return { whose: OWNERS[template], name: names.property ?? '' };
  }

  private defaultsOf(release: string, whose: Owner): Map<string, Fields> {
    const key = `${release} ${whose}`;
    const properties = this.defaults.get(key) ?? defaultPropertiesOf(release, whose);
    this.defaults.set(key, properties);
    return properties;
  }
}
