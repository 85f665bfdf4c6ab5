import { RESOURCES } from '../../../contract/resources.js';

/** What a server should hold after a sequence of commands. It knows nothing of requests. */

export const KINDS = ['site', 'group', 'subject', 'role', 'permission', 'property'] as const;
export type Kind = (typeof KINDS)[number];

/** What a kind refers to, and the field that lists it. */
export const REFERENCES: Readonly<Partial<Record<Kind, readonly [field: string, kind: Kind]>>> = Object.fromEntries(
  RESOURCES.flatMap(({ root, reference }) => (reference ? [[root, [reference.field, reference.to]]] : [])),
);

export interface Thing {
  readonly kind: Kind;
  /** Few names are drawn from, so that commands meet. */
  slot: number;
  description: string;
  refersTo: Thing[];
  /** Of a site: it has the sequence's application. */
  isActivated?: boolean;
}

export class Model {
  private things: Thing[] = [];

  get all(): readonly Thing[] {
    return this.things;
  }

  find(kind: Kind, slot: number): Thing | undefined {
    return this.things.find((thing) => thing.kind === kind && thing.slot === slot);
  }

  /** Those of the slots that exist, of the kind that `kind` refers to. */
  targetsOf(kind: Kind, slots: readonly number[]): Thing[] {
    const target = REFERENCES[kind]?.[1];
    return target ? [...new Set(slots)].flatMap((slot) => this.find(target, slot) ?? []) : [];
  }

  referrersOf(thing: Thing): Thing[] {
    return this.things.filter(({ refersTo }) => refersTo.includes(thing));
  }

  add(thing: Thing): void {
    this.things.push(thing);
  }

  /** Whatever referred to it loses the reference. */
  remove(thing: Thing): void {
    for (const referrer of this.referrersOf(thing))
      referrer.refersTo = referrer.refersTo.filter((other) => other !== thing);
    this.things = this.things.filter((other) => other !== thing);
  }
}
