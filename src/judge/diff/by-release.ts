import { schemaOfRelease } from '../../base/xml/catalog.js';
import type { Fields } from '../../contract/checks/step.js';
import { defaultPropertiesOf, type Owner } from '../../drive/snapshot/defaults.js';
import { placeOfPath } from '../../drive/snapshot/resources.js';
import type { Severity } from '../result/diff.js';
import type { FieldChange, ResourceFate } from './fates.js';

/** What a release does to every server, and to nobody's data. All resources with one message fold into one change. */
export interface Routine {
  readonly severity: Severity;
  readonly message: string;
  readonly item: string;
  readonly remedy?: string;
}

const OWNERS: Readonly<Record<string, Owner>> = {
  '/platform/property/{property}': 'platform',
  '/site/{site}/property/{property}': 'site',
};
/** The harness picks them by release. */
const OF_THE_CONNECTION = /^(driver|url)$/;

/** Tells an upgrade's routine work from what it does to the data of its users. */
export class ByRelease {
  private readonly defaults = new Map<string, Map<string, Fields>>();
  private readonly oldFields: ReturnType<typeof schemaOfRelease>['model']['roots'];

  constructor(
    private readonly old: string,
    private readonly now: string,
  ) {
    this.oldFields = schemaOfRelease(old).model.roots;
  }

  /** For a resource that came, went or was renamed. */
  ofResource(outcome: ResourceFate): Routine | undefined {
    const { whose, name } = this.propertyAt(outcome.path);
    if (!whose) return undefined;
    if (outcome.fate === 'renamed') {
      const item = `${name} to ${placeOfPath(outcome.to).names.property}`;
      return {
        severity: 'warning',
        message: `default ${whose} properties are renamed`,
        item,
        remedy: 'Use the new names in scripts.',
      };
    }
    const isDefaultNow = this.defaultsOf(this.now, whose).has(name);
    if (outcome.fate === 'added')
      return isDefaultNow ? { severity: 'info', message: `new default ${whose} properties`, item: name } : undefined;
    if (isDefaultNow || !this.isUntouchedDefault(outcome)) return undefined;
    return {
      severity: 'warning',
      message: `default ${whose} properties that nobody had changed are gone`,
      item: name,
      remedy: 'Stop reading and updating them.',
    };
  }

  ofField(outcome: ResourceFate, { field, old, new: now }: FieldChange): Routine | undefined {
    const { template } = placeOfPath(outcome.path);
    const root =
      /(\w+)\}?$/.exec(template.replace('{app}', '{application}').replace(/\{package\}.*/, 'package'))?.[1] ?? '';
    const { attributes = [], children = [] } = this.oldFields.get(root) ?? {};
    if (old === undefined && field !== 'privileged' && ![...attributes, ...children].some(({ name }) => name === field))
      return { severity: 'info', message: `each ${root} has new fields`, item: field };
    if (template === '/platform/database' && OF_THE_CONNECTION.test(field))
      return { severity: 'info', message: "the platform's database is reached otherwise", item: field };
    if (template === '/platform/database' && field === 'versions') {
      const added = (now as string[]).filter((each) => !(old as string[]).includes(each));
      const isSound = added.every((each) => each.endsWith(' Success'));
      return isSound
        ? {
            severity: 'info',
            message: 'the database was migrated',
            item: added.map((each) => each.split(' ')[0]).join(', '),
          }
        : undefined;
    }

    const { whose, name } = this.propertyAt(outcome.path);
    if (!whose || !this.defaultsOf(this.old, whose).has(name)) return undefined;
    if (field === 'description')
      return { severity: 'info', message: `default ${whose} properties are described otherwise`, item: name };
    if (field !== 'defaultValue' && !this.isUntouchedDefault(outcome)) return undefined;
    return {
      severity: 'warning',
      message: `default ${whose} properties have other values`,
      item: name,
      remedy: 'Set those on whose old value you rely.',
    };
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
