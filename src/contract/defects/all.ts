import type { Defect } from '../defect.js';
import { DAMAGE } from './damage.js';
import { BROKEN_LINKS } from './links.js';
import { LOST_WRITES } from './lost-writes.js';
import { WRONG_STATUSES } from './statuses.js';

/** Worst first. */
export const KNOWN_DEFECTS: readonly Defect[] = [...DAMAGE, ...LOST_WRITES, ...WRONG_STATUSES, ...BROKEN_LINKS];
