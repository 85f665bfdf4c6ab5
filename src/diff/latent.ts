import type { Defect } from '../contract/defect.js';
import type { Course, Side } from './side.js';

/** By the list of known defects alone. */
export function isListedFor({ releases, databases }: Defect, { steps, database }: Course): boolean {
  const isOfRelease = steps[0]?.standard.contract.is(releases) ?? false;
  return isOfRelease && (database === undefined || databases?.includes(database) !== false);
}

/** A defect's own scenario shows it whatever the row ids are, so where that has run, it decides. */
export function isLatentIn({ courses }: Side, defect: Defect, course: Course): boolean {
  const shows = ({ defects }: Course): boolean => defects.some((each) => each.defect === defect.id);
  if ([...courses.values()].some(shows)) return true;
  return !courses.get(defect.shownBy ?? '')?.completed && isListedFor(defect, course);
}
