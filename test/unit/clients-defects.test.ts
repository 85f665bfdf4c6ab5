import { expect, test } from 'vitest';
import { stepsOf } from '../../src/contract/checks/step.js';
import { defectNamed } from '../../src/contract/defects/all.js';
import { CLIENTS_SIGNATURES } from '../../src/contract/defects/of-clients.js';
import { checkTraffic } from '../../src/proxy/check.js';
import { readCassette } from '../../src/recordings/cassette.js';
import { recognise } from '../../src/results/findings/recognise.js';
import { TRAFFIC } from '../../src/store/holding.js';
import { standardOf } from '../../src/targets/target.js';

const DEFECTS = Object.keys(CLIENTS_SIGNATURES).map(defectNamed);

test.each(DEFECTS)("$id, and no other defect, is recognised in its recorded exchanges as a client's", (defect) => {
  const release = defect.releases?.startsWith('<') ? '1.22.1' : '1.26.5';
  const standard = standardOf(release);
  const steps = stepsOf(readCassette(`cassettes/${release}/${defect.shownBy}.yaml`), standard);
  const known = checkTraffic(steps).problems.flatMap((problem) =>
    DEFECTS.filter((each) => recognise([each], standard.contract, problem, { scenario: TRAFFIC, steps })),
  );
  expect([...new Set(known)]).toEqual([defect]);
});
