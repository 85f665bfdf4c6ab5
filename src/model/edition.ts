import { Map as Table } from 'immutable';
import type { Fields, Standard } from '../contract/checks/step.js';
import { defectNamed } from '../contract/defects/all.js';
import type { Feature } from '../contract/features.js';
import type { RecordedOperation } from '../targets/fresh-answers.js';
import { freshAnswer, freshList } from '../targets/fresh-answers.js';
import { standardOf } from '../targets/target.js';
import type { Group, Property, State } from './state.js';

export const ROOT_PATH = 'platformRootPath';

export function storedProperty({ value, defaultValue, clob, description }: Fields): Property {
  const [shown, standard] = [value, defaultValue] as (string | undefined)[];
  const common = { description: description as string | undefined };
  if (clob) return { ...common, clob: shown, isMultiline: true };
  return { ...common, defaultValue: standard, value: shown === standard ? undefined : shown };
}

export type { Edition };

/** One release, as the catalogue describes it and as its recording shows it when it is fresh. */
class Edition {
  readonly standard: Standard;
  private readonly traits = new Map<string, boolean>();
  private readonly defaults = new Map<string, Table<string, Property>>();
  private initial: State | undefined;

  constructor(readonly release: string) {
    this.standard = standardOf(release);
  }

  offers(feature: Feature): boolean {
    return this.trait(`feature ${feature}`, () => this.standard.contract.offers(feature));
  }

  has(defect: string): boolean {
    return this.trait(defect, () => {
      const known = defectNamed(defect);
      if (!known) throw new TypeError(`${defect} is no known defect`);
      return this.standard.contract.is(known.releases);
    });
  }

  recorded<T = Fields>(operation: RecordedOperation): T {
    return freshAnswer(this.release, operation).value as T;
  }

  /** The properties that appNG makes by itself, as a reload leaves them. */
  defaultsIn(list: 'GET /platform/property' | 'GET /site/{site}/property'): Table<string, Property> {
    const known =
      this.defaults.get(list) ??
      Table(freshList(this.release, list).map((fields) => [String(fields.name), storedProperty(fields)]));
    this.defaults.set(list, known);
    return known;
  }

  get fresh(): State {
    this.initial ??= this.freshState();
    return this.initial;
  }

  private freshState(): State {
    // Early releases end the path with a slash only after a reload, and the recorded servers have had one.
    const properties = this.defaultsIn('GET /platform/property').update(ROOT_PATH, {}, (root) => ({
      ...root,
      defaultValue: root.defaultValue?.replace(/\/$/, ''),
    }));
    const groups = freshList(this.release, 'GET /group').map(({ name, description }, at): [string, Group] => [
      String(name),
      { id: at + 1, name: String(name), description: description as string, roles: [], isDefaultAdmin: true },
    ]);
    return {
      sites: Table(),
      subjects: Table(),
      groups: Table(groups),
      applications: Table(),
      templates: Table(),
      repositories: Table(),
      properties: Table([['platform.', properties]]),
      folders: Table(),
      lastIds: { site: 0, application: 0, other: groups.length },
      knowsIds: true,
      isOnHsql: true,
      managesDatabases: false,
    };
  }

  private trait(key: string, find: () => boolean): boolean {
    if (!this.traits.has(key)) this.traits.set(key, find());
    return this.traits.get(key) === true;
  }
}

const editions = new Map<string, Edition>();

export function editionOf(release: string): Edition {
  const edition = editions.get(release) ?? new Edition(release);
  editions.set(release, edition);
  return edition;
}
