// The one door to all that is kept for what earlier versions gave out or stored. Nothing else imports from this folder.

export { releasedCause, releasedChangeIds, releasedIdOmitsValues } from './change-ids.js';
export { faultOfStoredText, releasedFindingId, releasedSymptom, titleOfSymptom } from './finding-ids.js';
export { completed } from './first-reports.js';
export { expectsOtherwise, makingByFirstSuites } from './first-suites.js';
