import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shippedReleases } from '../../src/targets/spec.js';
import { replayOnModel } from './replay.js';

const figures = readFileSync('docs/figures.md', 'utf8');

test.each(shippedReleases())('the model answers the cassettes of %s as appNG did, or declines', (release) => {
  const { equal, declined, wrong } = replayOnModel(release);
  expect(wrong).toEqual([]);
  const all = equal + declined.length;
  expect(equal / all).toBeGreaterThanOrEqual(0.95);
  expect(figures).toContain(`| ${release} | ${all.toLocaleString('en')} | ${((100 * equal) / all).toFixed(1)} % |`);
});
