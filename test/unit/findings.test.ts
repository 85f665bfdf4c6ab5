import { expect, test } from 'vitest';
import { Contract } from '../../src/contract/contract.js';
import { handled } from '../../src/contract/defects/signatures.js';
import { CIRCUMSTANCES } from '../../src/results/findings/circumstances.js';
import { Findings } from '../../src/results/findings/findings.js';
import { fixedAmong } from '../../src/runs/soundness.js';
import { NS } from '../support/listen.js';
import { request, response, steps } from '../support/steps.js';

const [step] = steps([request('GET /group/a'), response(500)]);
const problem = { kind: 'server-error', step, received: 500 };
const defect = {
  id: 'a-defect',
  title: 'A defect',
  releases: '<1.23.0',
  shownBy: 'group/one',
  signatures: [handled('GET /group/{group}', 200, 'group/one')],
};
const findingsOf = (release, known = defect, database = undefined) =>
  new Findings({ standard: { contract: new Contract(release) }, origin: { database } }, {}, [known]);

test('a known defect hides only itself', () => {
  const findings = findingsOf('1.22.1');
  expect(findings.add('group/one', problem).knownAs).toBe('a-defect');
  expect(findings.add('group/one', { ...problem, exception: { type: 'AnotherException' } }).known).toBe(false);
  expect(findings.add('group/two', problem).known).toBe(false);
  expect(findingsOf('1.23.0').add('group/one', problem).known).toBe(false);
});

test('a known defect is fixed only if its scenario ran to the end without it', () => {
  const findings = findingsOf('1.22.1');
  expect(fixedAmong(findings.unseen(), ['group/two'])).toEqual([]);
  expect(fixedAmong(findings.unseen(), ['group/one'])).toEqual([{ id: 'a-defect', title: 'A defect' }]);
  findings.add('group/one', problem);
  expect(fixedAmong(findings.unseen(), ['group/one'])).toEqual([]);
});

test('a defect of one database is not missed on another, nor on an unknown one', () => {
  const unseenOn = (database) => findingsOf('1.22.1', { ...defect, databases: ['hsql'] }, database).unseen();
  expect(['hsql', 'postgres', undefined].map((database) => unseenOn(database).length)).toEqual([1, 0, 0]);
});

test('one cause in two scenarios is one finding', () => {
  const findings = findingsOf('1.23.0');
  for (const scenario of ['group/one', 'group/two'])
    findings.add(scenario, { ...problem, exception: { type: 'AnException', frame: 'Service.find' } });
  expect(findings.all).toMatchObject([{ occurrences: [{ scenario: 'group/one' }, { scenario: 'group/two' }] }]);
});

test("only a grant that is true explains HSQL's failure to store one", () => {
  const isGiven = (value) => {
    const body = `<grants ${NS}><grant site="a">false</grant><grant site="b">${value}</grant></grants>`;
    const [put] = steps([request('PUT /site/c/application/d/grants', body), response(500)]);
    return CIRCUMSTANCES['grant-given'](put, []);
  };
  expect(['true', ' 1 ', 'false', '0'].map(isGiven)).toEqual([true, true, false, false]);
});
