import { BROKEN_LINKS } from './broken-links.js';
import { DAMAGE } from './damage.js';
import type { Defect, Defects } from './defect.js';
import { FUZZED_SIGNS } from './fuzzed.js';
import { LOST_WRITES } from './lost-writes.js';
import { ODD_VALUES } from './odd-values.js';
import { THERE } from './signs.js';
import { WRONG_STATUSES } from './wrong-statuses.js';

const BY_ID: Defects = { ...DAMAGE, ...LOST_WRITES, ...ODD_VALUES, ...WRONG_STATUSES, ...BROKEN_LINKS };

/** Worst first. */
export const KNOWN_DEFECTS: readonly Defect[] = Object.entries(BY_ID).map(([id, defect]) => {
  const own = defect.signs.map((sign) => (sign.scenario === THERE ? { ...sign, scenario: defect.shownBy } : sign));
  return { id, ...defect, signs: [...own, ...(FUZZED_SIGNS[id] ?? [])] };
});

export const defectNamed = (id: string | undefined): Defect | undefined => KNOWN_DEFECTS.find((each) => each.id === id);
