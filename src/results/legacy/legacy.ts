// The one door to all that is kept for what earlier versions gave out or stored. Nothing else imports from this folder.

export { expectsOtherwise, makingByFirstSuites } from '../../runs/first-suites.js';
export { completed } from '../format/migrate.js';
export { causeText, changeIds, idOmitsValues } from '../ids/change-ids.js';
export { faultOfStoredText, findingId, symptomOf, titleOfSymptom } from '../ids/finding-ids.js';
