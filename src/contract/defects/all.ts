import { BROKEN_LINKS } from './broken-links.js';
import { DAMAGE } from './damage.js';
import type { Defect, Defects } from './defect.js';
import { FUZZED_SIGNATURES } from './fuzzed.js';
import { LOST_WRITES } from './lost-writes.js';
import { ODD_VALUES } from './odd-values.js';
import { CLIENTS_SIGNATURES } from './of-clients.js';
import { THERE } from './signatures.js';
import { WRONG_STATUSES } from './wrong-statuses.js';

const BY_ID: Defects = { ...DAMAGE, ...LOST_WRITES, ...ODD_VALUES, ...WRONG_STATUSES, ...BROKEN_LINKS };

/** Worst first. */
export const KNOWN_DEFECTS: readonly Defect[] = Object.entries(BY_ID).map(([id, defect]) => {
  const own = defect.signatures.map((signature) =>
    signature.scenario === THERE ? { ...signature, scenario: defect.shownBy } : signature,
  );
  return { id, ...defect, signatures: [...own, ...(FUZZED_SIGNATURES[id] ?? []), ...(CLIENTS_SIGNATURES[id] ?? [])] };
});

export const defectNamed = (id: string | undefined): Defect | undefined => KNOWN_DEFECTS.find((each) => each.id === id);
