import type { Defect } from '../../contract/defects/defect.js';
import type { Side, Transcript } from './scenarios/side.js';

/** By the list of known defects alone. */
export function isListedFor({ releases, databases }: Defect, { steps, database }: Transcript): boolean {
  const isOfRelease = steps[0]?.standard.contract.is(releases) ?? false;
  return isOfRelease && (database === undefined || databases?.includes(database) !== false);
}

/** A defect's own scenario shows it whatever the row ids are, so where that has run, it decides. */
export function isLatentIn({ transcripts }: Side, defect: Defect, transcript: Transcript): boolean {
  const shows = ({ defects }: Transcript): boolean => defects.some((each) => each.defect === defect.id);
  if ([...transcripts.values()].some(shows)) return true;
  return !transcripts.get(defect.shownBy ?? '')?.completed && isListedFor(defect, transcript);
}
