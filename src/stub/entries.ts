import { eventsOf } from '../contract/checks/state/events.js';
import { type Standard, Step } from '../contract/checks/step.js';
import { collectionOf } from '../contract/route.js';
import { type Bindings, bindingsOfAll } from '../mask/template.js';
import { pathsAbove } from '../snapshots/snapshot.js';
import { type Exchange, isRead } from '../util/http/exchange.js';
import { grouped } from '../util/lists.js';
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
  /** How many writes appNG had carried out before it, in its cassette. */
  readonly writesBefore: number;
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

function entryOf(
  exchange: Exchange,
  cassette: number,
  position: number,
  writesBefore: number,
  standard: Standard,
): Entry {
  const { request, response } = exchange;
  const events = isRead(request) ? [] : eventsOf(new Step(position + 1, exchange, standard));
  const named = events.flatMap((event) => (event.type === 'unknown' ? [] : [event.path]));
  const address = addressOf(request).replace(/\?.*/, '');
  const entry: Entry = {
    ...{ request, response, cassette, position, writesBefore },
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

const openPlacesOf = (template: readonly string[]): number[] =>
  template.flatMap((line, place) => (line.includes('{{') ? [place] : []));
const keyOf = (lines: readonly string[], open: readonly number[]): string =>
  JSON.stringify(lines.map((line, place) => (open.includes(place) ? null : line)));

/** The exchanges that a stub answers from. Nothing in it changes. */
export class Entries {
  readonly all: Entry[];
  readonly writes: Entry[];
  readonly isOneCassette: boolean;
  /** By the lines that hold no placeholder. */
  private readonly index: ReadonlyMap<string, Entry[]>;
  /** By a template's length, the sets of places at which one has placeholders. */
  private readonly forms: ReadonlyMap<number, number[][]>;
  private readonly effects: ReadonlyMap<string, Effect[]>;
  private readonly members: ReadonlyMap<string, string[]>;

  constructor(cassettes: readonly (readonly Exchange[])[], standard: Standard) {
    this.all = cassettes.flatMap((exchanges, cassette) => {
      let writes = 0;
      return exchanges.map((exchange, position) => {
        const entry = entryOf(exchange, cassette, position, writes, standard);
        writes += Number(entry.changes);
        return entry;
      });
    });
    this.isOneCassette = cassettes.length === 1;
    this.writes = this.all.filter(({ changes }) => changes);
    this.index = grouped(this.all, ({ template }) => keyOf(template, openPlacesOf(template)));
    const forms = new Map(this.all.map(({ template }) => [`${template.length} ${openPlacesOf(template)}`, template]));
    this.forms = new Map(
      [...grouped(forms.values(), ({ length }) => length)].map(([length, each]) => [length, each.map(openPlacesOf)]),
    );
    const effects = this.all.flatMap((entry) => entry.effects);
    this.effects = grouped(effects, ({ path }) => path);
    this.members = grouped(this.effects.keys(), collectionOf);
  }

  /** Lists of entries that may match, each in its recorded order. */
  candidates(essence: readonly string[]): (readonly Entry[])[] {
    return (this.forms.get(essence.length) ?? [])
      .map((places) => this.index.get(keyOf(essence, places)))
      .filter((list) => list !== undefined);
  }

  matching(essence: readonly string[]): Match[] {
    const inOrder = this.candidates(essence)
      .flat()
      .sort((left, right) => left.cassette - right.cassette);
    return inOrder.flatMap((entry) => {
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
