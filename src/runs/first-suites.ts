import { join } from 'node:path';
import type { Step } from '../contract/checks/step.js';
import type { Expectation, Expectations, Making } from '../recordings/expectations.js';
import { hashOfAnswers, hashOfRequests, readExpectationsFile } from '../recordings/expectations.js';
import type { Exchange } from '../util/http/exchange.js';
import { PACKAGE_ROOT } from '../util/package-info.js';
import { compareReleases } from '../util/release.js';

/** Recordings without expectations of their own were all made by one version of the shipped suites. These are theirs. */
let firstSuites: Expectations | undefined;

const wrongStatuses = ({ statuses }: Expectation, exchanges: readonly Exchange[]): number =>
  exchanges.filter(({ response }, index) => statuses[index]?.length && !statuses[index].includes(response.status))
    .length;

/** For a release that was never shipped, what was expected of the one before it or of the one after it may hold. */
function ofNeighbours(all: Expectations, scenario: string, release: string): Expectation[] {
  const entries = all.cassettes.filter((entry) => entry.scenario === scenario);
  const releases = entries.flatMap(({ recordedOn = [] }) => recordedOn).sort(compareReleases);
  const neighbours = [
    releases.findLast((other) => compareReleases(other, release) <= 0),
    releases.find((other) => compareReleases(other, release) >= 0),
  ];
  return neighbours.flatMap((other) => entries.filter(({ recordedOn }) => recordedOn?.includes(other ?? '')));
}

export function makingByFirstSuites(scenario: string, release: string, exchanges: readonly Exchange[]): Making {
  firstSuites ??= readExpectationsFile(join(PACKAGE_ROOT, 'cassettes/first-expectations.json'));
  const [requests, answers] = [hashOfRequests(exchanges), hashOfAnswers(exchanges)];
  const unlikeness = (each: Expectation): number =>
    each.answers.includes(answers) ? -1 : wrongStatuses(each, exchanges);
  const [expectation] = ofNeighbours(firstSuites, scenario, release)
    .filter((each) => each.requests === requests)
    .sort((left, right) => unlikeness(left) - unlikeness(right));
  return { expectation, fixtures: Object.values(firstSuites.fixtures)[0] ?? {} };
}

/**
 * The first suites ran on an appNG whose listeners were not loaded, so a status that they expected, and got,
 * can be another than today's scenario expects of a whole one.
 */
export function expectsOtherwise(steps: readonly Step[], expectation: Expectation | undefined): boolean {
  const wasExpected = ({ number, status }: Step): boolean =>
    expectation?.statuses[number - 1]?.includes(status) ?? false;
  return expectation?.recordedOn !== undefined && steps.some((step) => step.isUnexpected && wasExpected(step));
}
