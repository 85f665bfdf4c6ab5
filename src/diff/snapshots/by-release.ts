import { TREE } from '../../contract/resources.js';
import type { Difference, FieldChange } from '../../results/changes/difference.js';
import { defaultPropertiesOf, holdsReleaseDefault, propertyAt } from '../../snapshots/defaults.js';
import { placeOfPath } from '../../snapshots/snapshot.js';
import { without } from '../../util/lists.js';
import { schemaOfRelease } from '../../util/xml/catalog.js';
import { fieldNamesOf, type XsdModel } from '../../util/xml/xsd-model.js';
import type { ResourceFate } from './fates.js';

/** A new release often comes with another driver. */
const OF_THE_CONNECTION = /^(driver|url)$/;

/** Tells an upgrade's routine work, which folds into few changes, from what it does to the data of its users. */
export class ByRelease {
  private readonly oldModel: XsdModel;

  constructor(
    private readonly old: string,
    private readonly now: string,
  ) {
    this.oldModel = schemaOfRelease(old).model;
  }

  /** For a resource that came, went or was renamed. */
  ofResource(outcome: ResourceFate): Difference | undefined {
    const { whose, name } = propertyAt(outcome.path);
    if (!whose) return undefined;
    const place = { subject: whose, entry: name };
    const received = outcome.to && propertyAt(outcome.to).name;
    const isDefaultNow = defaultPropertiesOf(this.now, whose).has(received ?? name);
    if (outcome.fate === 'added') return isDefaultNow ? { kind: 'defaults-new', severity: 'info', place } : undefined;
    if (received && isDefaultNow)
      return { kind: 'defaults-renamed', severity: 'warning', place, expected: name, received };
    return isDefaultNow || !this.isUntouched(outcome)
      ? undefined
      : { kind: 'defaults-dropped', severity: 'warning', place };
  }

  /** The migration renames some that the new release does not read any more. */
  isReadNoMore({ path, to }: ResourceFate): boolean {
    const { whose, name } = propertyAt(path);
    if (!whose || to === undefined) return false;
    return (
      defaultPropertiesOf(this.old, whose).has(name) && !defaultPropertiesOf(this.now, whose).has(propertyAt(to).name)
    );
  }

  ofField(outcome: ResourceFate, { field, old, new: now }: FieldChange): Difference | undefined {
    const { template } = placeOfPath(outcome.path);
    const root = TREE[template] ?? '';

    if (old === undefined && field !== 'privileged' && !fieldNamesOf(this.oldModel, root).includes(field))
      return { kind: 'fields-new', severity: 'info', place: { subject: root, entry: field } };
    if (template === '/platform/database' && OF_THE_CONNECTION.test(field))
      return { kind: 'connection', severity: 'info', place: { entry: field } };
    if (root === 'database' && field === 'versions') {
      const added = without((now ?? []) as string[], (old ?? []) as string[]);
      const isSound = template === '/platform/database' && added.every((each) => each.endsWith(' Success'));
      const entry = added.map((each) => each.split(' ')[0]).join(', ');
      return isSound ? { kind: 'migrated', severity: 'info', place: { entry } } : undefined;
    }

    const { whose, name } = propertyAt(outcome.path);
    if (!whose || !defaultPropertiesOf(this.old, whose).has(name)) return undefined;
    const about = { place: { subject: whose, entry: name }, expected: old, received: now };
    if (field === 'description') return { kind: 'defaults-described', severity: 'info', ...about };
    const isOverridden = field === 'defaultValue' && !outcome.changes?.some((each) => each.field === 'value');
    if (!isOverridden && !this.isUntouched(outcome)) return undefined;
    return { kind: 'defaults-values', severity: 'warning', ...about };
  }

  private isUntouched({ path, fields }: ResourceFate): boolean {
    return holdsReleaseDefault(this.old, path, fields);
  }
}
