import { Map as Table } from 'immutable';
import { type Fields, type Standard, stepsOf } from '../contract/checks/step.js';
import { defectNamed } from '../contract/defects/all.js';
import type { Feature } from '../contract/features.js';
import { isOwnName } from '../contract/own-names.js';
import { readCassette } from '../recordings/cassette.js';
import { readTake } from '../recordings/recording.js';
import { cassetteFile } from '../store/holding.js';
import { nearestShipped, recordingFolder } from '../targets/spec.js';
import { standardOf } from '../targets/target.js';
import { UsageError } from '../util/errors.js';
import type { Group, Property, State } from './state.js';

/** The first scenario whose id starts so gives the answer. */
const RECORDED_IN = {
  'GET /': 'home/',
  'GET /platform': 'platform/',
  'GET /platform/system': 'platform/',
  'GET /platform/environment': 'platform/',
  'GET /platform/database': 'platform',
  'GET /platform/property': 'platform/the-platform-has-its-default-properties',
  'GET /group': 'group/',
  'POST /site': 'site-property/a-sites-properties-are-listed-to-the-last',
  'GET /site/{site}/property': 'site-property/a-sites-properties-are-listed-to-the-last',
} as const;

export type RecordedOperation = keyof typeof RECORDED_IN;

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
  private readonly shipped: string;
  private readonly answers = new Map<RecordedOperation, { value: unknown; added: string[] }>();
  private readonly traits = new Map<string, boolean>();
  private readonly defaults = new Map<string, Table<string, Property>>();
  private initial: State | undefined;

  constructor(readonly release: string) {
    this.shipped = nearestShipped(release);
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
    return this.answerTo(operation).value as T;
  }

  /** The properties that appNG makes by itself, as a reload leaves them. */
  defaultsIn(list: 'GET /platform/property' | 'GET /site/{site}/property'): Table<string, Property> {
    const known =
      this.defaults.get(list) ??
      Table(this.recordedList(list).map((fields) => [String(fields.name), storedProperty(fields)]));
    this.defaults.set(list, known);
    return known;
  }

  get fresh(): State {
    this.initial ??= this.freshState();
    return this.initial;
  }

  /** Without what the scenario itself has added to it. */
  private recordedList(operation: RecordedOperation): Fields[] {
    const { value, added } = this.answerTo(operation);
    return (value as Fields[]).filter(({ name }) => !added.includes(String(name)) && !isOwnName(String(name)));
  }

  private freshState(): State {
    // Early releases end the path with a slash only after a reload, and the recorded servers have had one.
    const properties = this.defaultsIn('GET /platform/property').update(ROOT_PATH, {}, (root) => ({
      ...root,
      defaultValue: root.defaultValue?.replace(/\/$/, ''),
    }));
    const groups = this.recordedList('GET /group').map(({ name, description }, at): [string, Group] => [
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

  private answerTo(operation: RecordedOperation): { value: unknown; added: string[] } {
    const known = this.answers.get(operation);
    if (known) return known;
    const folder = recordingFolder(this.shipped);
    for (const id of readTake(folder)?.scenarios.filter((each) => each.startsWith(RECORDED_IN[operation])) ?? []) {
      const steps = stepsOf(readCassette(cassetteFile(folder, id)), standardOf(this.shipped));
      const step = steps.find(({ route, received }) => route?.operation.id === operation && received.value);
      if (!step) continue;
      const answer = { value: step.received.value, added: steps.map(({ sent }) => String(sent.name)) };
      this.answers.set(operation, answer);
      return answer;
    }
    throw new UsageError(
      `The recording of ${this.shipped} has no answer to ${operation}.`,
      'Install appng-contract again.',
    );
  }
}

const editions = new Map<string, Edition>();

export function editionOf(release: string): Edition {
  const edition = editions.get(release) ?? new Edition(release);
  editions.set(release, edition);
  return edition;
}
