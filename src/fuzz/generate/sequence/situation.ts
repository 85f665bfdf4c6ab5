import { OWN } from '../../../bodies/names.js';
import type { Standard } from '../../../contract/checks/step.js';
import { pathOf } from '../../../contract/route.js';
import type { State } from '../../../model/state.js';
import { type Call, call } from '../../case.js';
import type { Setting } from '../fixtures.js';

/** What is referred to comes before what refers to it. */
export const KINDS = [
  'repository',
  'package',
  'application',
  'permission',
  'role',
  'group',
  'subject',
  'site',
  'activation',
  'grants',
  'property',
  'platform',
] as const;
export type Kind = (typeof KINDS)[number];

export const ACTIONS = ['create', 'update', 'rename', 'delete', 'read'] as const;
export const SLOTS = 2;

/** It means something in any state, so that any command can be left out of a sequence. */
export interface Command {
  readonly action: (typeof ACTIONS)[number];
  readonly kind: Kind;
  /** Few names are drawn from, so that commands meet. */
  readonly slot: number;
  /** Each bit decides one thing about the request. */
  readonly choices: number;
  readonly text: string;
}

/** A request, and the paths that show what it has done. */
export interface Move {
  readonly label: string;
  readonly probe: Call;
  readonly shownAt?: readonly string[];
  /** For a setting of the server, which no removal takes back. */
  readonly undo?: Call;
}

/** A command in a state of the model. */
export class Situation {
  readonly standard: Standard;
  private used = 0;

  constructor(
    readonly command: Command,
    readonly state: State,
    readonly setting: Setting,
  ) {
    this.standard = setting.standard;
  }

  /** The next choice, which is true once in `2 ** bits` times. */
  chance(bits: number = 1): boolean {
    return this.below(2 ** bits) === 0;
  }

  /** One of those that exist; now and then, or if there is none, a name that does not. */
  oneOf(kind: string, names: Iterable<string>): string {
    const all = [...names].filter((name) => name.startsWith(OWN)).sort();
    return (this.chance(4) ? undefined : all[this.below(4) % all.length]) ?? `${OWN}${kind}-unknown`;
  }

  someOf<T extends { readonly name: string }>(rows: Iterable<T>): T[] {
    return [...rows].filter(({ name }) => name.startsWith(OWN) && !this.chance(2));
  }

  below(limit: number): number {
    const bits = Math.ceil(Math.log2(limit));
    const drawn = (this.command.choices >>> (this.used % 24)) % 2 ** bits;
    this.used += bits;
    return drawn % limit;
  }

  write(method: Call['method'], path: string, root: string, value: unknown): Call {
    return call('probe', method, path, this.standard.schema.toXml(root, value));
  }
}

export const nameOf = (kind: string, slot: number): string => `${OWN}${kind}${slot % SLOTS}`;

export const pathsOf = (collection: readonly string[], names: Iterable<string>): string[] =>
  [...names]
    .filter((name) => name.startsWith(OWN))
    .sort()
    .map((name) => `${pathOf([...collection, name])}/`);
