import { connect, startAppng } from '../src/index.js';
import { Drafts } from '../src/scenarios/drafts.js';
import { MAIN, measure, RELEASE, type Row, scratchFolder, type Usage } from './measure.js';

const SUBJECTS_FOR_A_SITE = 40;

export async function* snapshotRows(): AsyncIterable<Row> {
  const appng = await startAppng(`jvm:${RELEASE}`);
  const { api, close } = await connect(appng);
  const drafts = new Drafts('bench-', false);
  process.env.APPNG_SHARED_SECRET = appng.secret;

  async function snapshotWith(moreSites: number): Promise<Usage> {
    const replies = [];
    for (let site = 0; site < moreSites; site++) {
      replies.push(await api.sites.create(drafts.site()));
      for (let subject = 0; subject < SUBJECTS_FOR_A_SITE; subject++)
        replies.push(await api.subjects.create(drafts.subject()));
    }
    if (replies.some(({ status }) => status !== 201)) throw new Error('the server was not filled');
    const taking = (): Usage => measure([MAIN, 'snapshot', appng.url, '--out', scratchFolder()]);
    // The first one warms the server up.
    taking();
    return taking();
  }

  try {
    const [small, large] = [await snapshotWith(5), await snapshotWith(45)];
    yield {
      work: `\`snapshot\` of 50 sites and 2,000 subjects (${large.peakMegabytes} MB)`,
      seconds: large.seconds,
      beside: `A tenth of that (${small.peakMegabytes} MB)`,
      theirs: small.seconds,
    };
  } finally {
    await close();
    await appng.stop();
  }
}
