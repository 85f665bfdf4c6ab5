import { expect, onTestFinished, test } from 'vitest';
import { FEATURE_NAMES, offers } from '../../src/contract/features.js';
import { showsFeature } from '../../src/targets/find-features.js';
import { builtOf, openTarget } from '../../src/targets/open.js';
import { parseTarget } from '../../src/targets/spec.js';
import { SILENT } from '../../src/util/progress.js';
import { scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

// FEATURE_TARGETS names others, such as the WARs of releases that are not published.
const TARGETS = process.env.FEATURE_TARGETS?.split(' ') ?? ['1.14.4', '1.22.1'];

describeWith(['Java'], 'a finished release', () => {
  test.each(TARGETS)('%s shows the features and the operations that the contract gives it', async (source) => {
    const [spec, options] = [parseTarget(`jvm:${source}`), { progress: SILENT, reports: scratch() }];
    const { connection, mappings, standard, origin, close } = await openTarget(spec, options);
    onTestFinished(close);
    const evidence = { connection, mappings, xsd: standard.schema.model, build: (await builtOf(spec, options)).build };
    const wrong = [];
    for (const feature of FEATURE_NAMES)
      if ((await showsFeature(feature, evidence)) !== offers(origin.release, feature)) wrong.push(feature);
    expect([...wrong, ...Object.values(standard.contract.extension.departures).flat()].join()).toBe('');
  });
});
