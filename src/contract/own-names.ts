import { sha256 } from '../util/text.js';

const OWN = /^contract-[0-9a-f]{5}-/;

/** The start of every name that a scenario makes. It is the same on each run, so that recordings are too. */
export function namePrefixOf(scenarioId: string): string {
  return `contract-${sha256(scenarioId).slice(0, 5)}-`;
}

export function isOwnName(name: string | undefined): boolean {
  return name !== undefined && OWN.test(name);
}
