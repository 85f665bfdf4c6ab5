import type { Build } from '../../server/build/build.js';
import { lineageOf } from '../../server/build/build.js';
import { callsIn } from '../../server/build/bytecode.js';
import { methodKey, ownerOf } from '../../server/build/class-file.js';
import type { Reach } from './reach.js';

const INITIALISER = '#<clinit>()V';

/** The keys of appNG's methods that a method calls, by the types that it names. */
function calledBy(key: string, build: Build): string[] {
  const owner = ownerOf(key);
  const method = build.classNamed(owner)?.methods.find((each) => methodKey(owner, each) === key);
  return callsIn(method?.code ?? []).flatMap(({ type, signature }) =>
    lineageOf(type, build).map(({ name }) => `${name}#${signature}`),
  );
}

/**
 * A class whose static fields are set by one of the changed methods. That runs once, in whichever scenario loads the
 * class, and what it leaves may reach any other.
 */
export function initialisedBy(
  changed: ReadonlySet<string>,
  now: Build,
  { boot, scenarios }: Reach,
): string | undefined {
  const ran = new Set([...scenarios.values()].flatMap(({ runs = [] }) => [...runs]));
  for (const initialiser of [...ran].filter((key) => key.endsWith(INITIALISER) && !boot.has(key))) {
    const reached = new Set([initialiser]);
    for (const key of reached) {
      if (changed.has(key)) return ownerOf(initialiser);
      for (const called of calledBy(key, now)) if (ran.has(called)) reached.add(called);
    }
  }
  return undefined;
}
