import type { Standard } from '../../../contract/checks/step.js';
import { resourceNamed } from '../../../contract/resources.js';
import { pathOf } from '../../../contract/route.js';
import { Drafts } from '../../../drive/scenario/drafts.js';
import { type Call, call, OWN, type Trait } from '../case.js';
import { memberPath } from './fixtures.js';
import { type Kind, Model, REFERENCES, type Thing } from './model.js';

export const ACTIONS = ['create', 'update', 'rename', 'delete', 'toggle'] as const;
export const APP = `${OWN}app`;

export interface Command {
  readonly action: (typeof ACTIONS)[number];
  readonly kind: Kind;
  readonly slot: number;
  /** The slots that it refers to; the first is also where a rename leads. */
  readonly others: readonly number[];
  readonly description: string;
}

/** One command in a state of the model. `run` changes the model, and gives the calls with what must come of them. */
export interface Move {
  readonly trait: Trait;
  run(): Call[];
}

const nameOf = ({ kind, slot }: Pick<Thing, 'kind' | 'slot'>): string => `${OWN}${kind}${slot}`;
export const isOfApplication = (kind: Kind): boolean => kind === 'role' || kind === 'permission' || kind === 'property';
const collectionOf = (kind: Kind): string[] => (isOfApplication(kind) ? ['application', APP, kind] : [kind]);
export const pathTo = (thing: Pick<Thing, 'kind' | 'slot'>): string =>
  memberPath(...collectionOf(thing.kind), nameOf(thing));
const expecting = (status: number, made: Call): Call => ({ ...made, statuses: [status] });

export class Interpreter {
  readonly model: Model = new Model();
  private readonly drafts = new Drafts(OWN, true);

  constructor(private readonly standard: Standard) {}

  moveOf({ action, kind, slot, others, description }: Command): Move | undefined {
    const { model } = this;
    const thing = model.find(kind, slot);
    const wanted: Thing = { kind, slot, description, refersTo: model.targetsOf(kind, others) };
    const move = (label: string, run: () => Call[]): Move => ({ trait: { field: kind, label }, run });
    const write = (method: 'POST' | 'PUT', path: string, status: number, value: Thing = wanted): Call =>
      expecting(status, call('probe', method, path, this.xmlOf(value)));
    if (action === 'create') {
      const create = (status: number): Call => write('POST', pathOf(collectionOf(kind)), status);
      if (thing) return move('create-again', () => [create(409), this.show(thing)]);
      return move('create', () => {
        model.add(wanted);
        return [create(kind === 'permission' ? 200 : 201), this.show(wanted)];
      });
    }
    if (!thing) {
      if (action === 'update') return move('update-unknown', () => [write('PUT', pathTo(wanted), 404)]);
      return action === 'delete'
        ? move('delete-unknown', () => [expecting(404, call('probe', 'DELETE', pathTo(wanted)))])
        : undefined;
    }
    if (action === 'update')
      return move('update', () => [write('PUT', pathTo(thing), 200), this.show(Object.assign(thing, wanted))]);
    if (action === 'toggle')
      return kind === 'site'
        ? move(thing.isActivated ? 'deactivate' : 'activate', () => this.toggle(thing))
        : undefined;
    const referrers = model.referrersOf(thing);
    const inUse = referrers.length > 0 || thing.isActivated ? '-in-use' : '';
    if (action === 'delete') {
      return move(`delete${inUse}`, () => {
        model.remove(thing);
        return [
          expecting(204, call('probe', 'DELETE', pathTo(thing))),
          this.list(kind),
          ...referrers.map((referrer) => this.show(referrer)),
        ];
      });
    }
    const [newSlot = slot] = others;
    if (!resourceNamed(kind)?.renames || newSlot === slot) return undefined;
    const rename = (status: number): Call => write('PUT', pathTo(thing), status, { ...thing, slot: newSlot });
    if (model.find(kind, newSlot)) return move('rename-to-taken', () => [rename(409), this.show(thing)]);
    return move(`rename${inUse}`, () => [
      rename(303),
      this.show(Object.assign(thing, { slot: newSlot })),
      ...referrers.map((referrer) => this.show(referrer)),
    ]);
  }

  show(thing: Thing): Call {
    const [field] = REFERENCES[thing.kind] ?? [];
    const references = field ? { [field]: thing.refersTo.map((target) => ({ name: nameOf(target) })) } : {};
    return {
      ...expecting(200, call('read', 'GET', pathTo(thing))),
      shows: { description: thing.description, ...references },
    };
  }

  /** Only the lists of the sequence's own application are known whole; the checks across exchanges see to the others. */
  private list(kind: Kind): Call {
    const shows = isOfApplication(kind)
      ? this.model.all.filter((thing) => thing.kind === kind).map((thing) => ({ name: nameOf(thing) }))
      : undefined;
    return { ...expecting(200, call('read', 'GET', pathOf(collectionOf(kind)))), shows };
  }

  private toggle(site: Thing): Call[] {
    site.isActivated = !site.isActivated;
    const applications = `${pathTo(site)}application`;
    return [
      expecting(303, call('probe', site.isActivated ? 'POST' : 'DELETE', `${applications}/${APP}`)),
      { ...expecting(200, call('read', 'GET', applications)), shows: site.isActivated ? [{ name: APP }] : [] },
    ];
  }

  private xmlOf(thing: Thing): string {
    const { kind, description, refersTo } = thing;
    const [field] = REFERENCES[kind] ?? [];
    const references = refersTo.map((target) => ({
      name: nameOf(target),
      ...(target.kind === 'role' ? { application: APP } : {}),
    }));
    const fields = { name: nameOf(thing), description, ...(field ? { [field]: references } : {}) };
    const host = `${fields.name}.invalid`;
    const aliases = this.standard.contract.offers('host-aliases') ? { hostAliases: [`alias.${host}`] } : {};
    const values: Readonly<Record<Kind, () => unknown>> = {
      site: () => this.drafts.site({ ...fields, ...aliases, host, domain: `http://${fields.name}.localhost:9` }),
      subject: () => this.drafts.subject({ ...fields, email: `${fields.name}@example.invalid` }),
      group: () => fields,
      role: () => ({ ...fields, application: APP }),
      permission: () => fields,
      property: () => ({ ...fields, value: description, defaultValue: 'default' }),
    };
    return this.standard.schema.toXml(kind, values[kind]());
  }
}
