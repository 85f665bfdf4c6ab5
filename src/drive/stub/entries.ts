import { type Exchange, isRead } from '../../base/http/exchange.js';
import { grouped } from '../../base/lists.js';
import { type Bindings, bindingsOfAll } from '../../connect/mask/template.js';
import { eventsOf } from '../../contract/checks/state/events.js';
import { type Standard, Step } from '../../contract/checks/step.js';
import { collectionOf } from '../../contract/route.js';
import { pathsAbove } from '../snapshot/snapshot.js';
import { addressOf, templateOf } from './essence.js';

/** What a write did to one resource. */
export interface Effect {
  readonly entry: Entry;
  readonly path: string;
  readonly type: 'created' | 'updated' | 'removed';
}

/** A recorded exchange, and its place among the others of its cassette. */
export interface Entry extends Exchange {
  readonly cassette: number;
  readonly position: number;
  readonly template: readonly string[];
  /** A write that appNG carried out. */
  readonly changes: boolean;
  readonly effects: Effect[];
  /** The resources that it is about. */
  readonly paths: readonly string[];
  /** Paths that it may have changed in ways that the effects do not tell. */
  readonly reaches: readonly RegExp[];
}

export interface Match {
  readonly entry: Entry;
  readonly bindings: Bindings;
}

function entryOf(exchange: Exchange, cassette: number, position: number, standard: Standard): Entry {
  const { request, response } = exchange;
  const events = isRead(request) ? [] : eventsOf(new Step(position + 1, exchange, standard));
  const named = events.flatMap((event) => (event.type === 'unknown' ? [] : [event.path]));
  const address = addressOf(request).replace(/\?.*/, '');
  const entry: Entry = {
    ...{ request, response, cassette, position },
    template: templateOf(request, standard),
    changes: !isRead(request) && response.status < 400,
    effects: [],
    paths: named.length > 0 ? named : [address],
    reaches: events.flatMap((event) => (event.type === 'unknown' ? [event.paths] : [])),
  };
  for (const { type, ...about } of events) {
    if ((type === 'created' || type === 'updated' || type === 'removed') && 'path' in about)
      entry.effects.push({ entry, path: about.path, type });
  }
  // Grants and databases are no resources with events, and are simply replaced.
  if (entry.changes && events.length === 0 && /\/(grants|database(\/\d+)?)$/.test(address))
    entry.effects.push({ entry, path: address, type: 'updated' });
  return entry;
}

/** The exchanges that a stub answers from. Nothing in it changes. */
export class Entries {
  readonly all: Entry[];
  readonly writes: Entry[];
  private readonly byLine: ReadonlyMap<string, Entry[]>;
  private readonly effects: ReadonlyMap<string, Effect[]>;
  private readonly members: ReadonlyMap<string, string[]>;

  /** With `isSetUp`, the writes only set up what can be read, and a client need not make them. */
  constructor(
    cassettes: readonly (readonly Exchange[])[],
    standard: Standard,
    readonly isSetUp: boolean,
  ) {
    this.all = cassettes.flatMap((exchanges, cassette) =>
      exchanges.map((exchange, position) => entryOf(exchange, cassette, position, standard)),
    );
    this.writes = this.all.filter(({ changes }) => changes);
    this.byLine = grouped(this.all, ({ template: [line = ''] }) => (line.includes('{{') ? '' : line));
    const effects = this.all.flatMap((entry) => entry.effects);
    this.effects = grouped(effects, ({ path }) => path);
    this.members = grouped(this.effects.keys(), collectionOf);
  }

  matching(essence: readonly string[]): Match[] {
    return [...(this.byLine.get(essence[0] ?? '') ?? []), ...(this.byLine.get('') ?? [])].flatMap((entry) => {
      const bindings = bindingsOfAll(entry.template, essence);
      return bindings ? [{ entry, bindings }] : [];
    });
  }

  /** In their recorded order. */
  effectsOn(path: string): readonly Effect[] {
    return this.effects.get(path) ?? [];
  }

  /** The written resources that the answer to a request shows, and those that only need to exist for it. */
  concerning({ paths, request }: Entry): { shown: string[]; owners: string[] } {
    const shown = paths.flatMap((path) => [path, ...(isRead(request) ? (this.members.get(path) ?? []) : [])]);
    return { shown, owners: paths.flatMap(pathsAbove) };
  }
}
