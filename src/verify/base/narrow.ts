// Which scenarios --only-changed runs.

import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { Contract } from '../../contract/contract.js';
import { idOfMapping } from '../../contract/extension.js';
import { FEATURE_NAMES } from '../../contract/features.js';
import { readRecording } from '../../recordings/recording.js';
import type { Unplaced } from '../../results/format/verify.js';
import { operationsSentBy } from '../../runs/choice/filter.js';
import type { Scenario } from '../../scenarios/scenario.js';
import type { Build } from '../../server/build/build.js';
import type { ChangedCode } from '../../server/build/changed-code.js';
import { ownerOf } from '../../server/build/class-file.js';
import type { Mapping } from '../../server/build/handlers.js';
import { cassetteFile } from '../../store/holding.js';
import type { Target } from '../../targets/target.js';
import { readTextFile } from '../../util/files/read.js';
import { unique } from '../../util/lists.js';
import type { Concern } from './affected.js';
import { concernOf, concerns } from './affected.js';
import type { Reach } from './reach.js';

/** A build beside its base. */
export interface Pairing {
  readonly old: Build;
  readonly now: Build;
  readonly changed: ChangedCode;
}

/** What has been learnt of the base. */
export interface Knowledge {
  readonly folder: string;
  readonly reach: Reach;
  readonly contract: Contract;
}

const servedBy = (mappings: readonly Mapping[], concern: Concern): string[] =>
  mappings.filter(({ handler }) => concerns(concern, handler)).map(idOfMapping);

/** Tells whether a scenario may go otherwise on the build than on its base, or why that cannot be told. */
export function concernedBy(
  { old, now, changed }: Pairing,
  { folder, reach, contract }: Knowledge,
  booted: Target | undefined,
): ((scenario: Scenario) => boolean) | Unplaced {
  const own = booted?.standard.contract ?? contract;
  const feature = FEATURE_NAMES.find((each) => contract.offers(each) !== own.offers(each));
  if (feature) return { kind: 'release', name: feature };
  const mappings = booted?.mappings ?? [];
  const controllers = new Set(mappings.map(({ handler }) => ownerOf(handler)));
  const concern = concernOf(changed, { build: now, controllers, loaded: new Set(booted?.boot?.classes) }, reach);
  if ('kind' in concern) return concern;
  const takes = readRecording(folder);
  // A handler may have been mapped otherwise, and the base never ran one that takes requests over.
  const served = unique([...servedBy(reach.mappings, concern), ...servedBy(mappings, concern)]);
  const contracts = isDeepStrictEqual(own.extension.departures, contract.extension.departures)
    ? [own]
    : [own, contract];
  const asks = (scenario: Scenario): boolean =>
    served.length > 0 &&
    contracts.some((each) => operationsSentBy(scenario, takes, each)?.some((id) => served.includes(id)));
  const showsRelease = ({ id }: Scenario): boolean => {
    const file = cassetteFile(folder, id);
    return (
      old.release !== now.release &&
      existsSync(file) &&
      readTextFile(file, 'cassette').includes(`version="${old.release}"`)
    );
  };
  return (scenario) => {
    const runs = reach.scenarios.get(scenario.id)?.runs;
    return !runs || [...runs].some((key) => concerns(concern, key)) || asks(scenario) || showsRelease(scenario);
  };
}
