import type { Defect } from '../defect.js';

export const KNOWN_DEFECTS: readonly Defect[] = [];
