import { once } from 'node:events';
import type { FINDINGS, SERVER, Settings } from '../options/table.js';
import { TRAFFIC_TITLE } from '../proxy/cassette-name.js';
import { Keeper, type Kept } from '../proxy/keeper.js';
import { Recorder } from '../proxy/recorder.js';
import { savedTraffic } from '../proxy/saved.js';
import { published } from '../reports/words/worded.js';
import type { Account } from '../results/format/result.js';
import { leftOut, missed, summed } from '../results/gate/account.js';
import type { Verdict } from '../results/gate/gate.js';
import { verdictOf } from '../results/gate/gate.js';
import { openBaseline } from '../runs/baseline-update.js';
import { verify } from '../runs/run-suites.js';
import { Reaper } from '../server/reaper/reaper.js';
import { withClaim } from '../store/claim.js';
import { checkFolder, freeSubfolder } from '../store/folder.js';
import { holdsRecording, TRAFFIC } from '../store/holding.js';
import { withReports } from '../store/reports-folder.js';
import { replayStage } from '../targets/of-recording.js';
import { parseTarget } from '../targets/spec.js';
import { type Target, takeOn } from '../targets/target.js';
import { openUpstream, type Upstream } from '../targets/upstream.js';
import { UsageError } from '../util/errors.js';
import { type Handler, listen, onlyLocal, ownAnswer, serverFor, stop } from '../util/http/listen.js';
import { sum } from '../util/lists.js';
import { count } from '../util/text.js';
import type { OUTPUT } from './commands.js';
import { interruptibly } from './interrupt.js';
import { publish } from './publish.js';
import { collectGarbageEarly } from './v8.js';
import { printVariables } from './variables.js';

/** The traffic lies here until it may replace a recording. */
const UNFINISHED = 'unfinished';
const NO_REQUEST = 'Point your client at the URL that the proxy prints.';

function keeperFor(draft: string, upstream: Upstream, { mask, unmask, progress }: ProxyFlags): Keeper {
  const { connection, started } = upstream;
  const { base, basic } = connection.address;
  const setting = {
    ...{ draft, basic, base: base.href, innerBase: connection.innerBase?.href, secret: connection.secret },
    subject: { ...takeOn(upstream), id: TRAFFIC, title: TRAFFIC_TITLE },
    rules: { mask, unmask },
    server: started && { home: started.home, databasePassword: started.databasePassword },
  };
  return new Keeper(setting, progress.note);
}

function notesOn({ earlier, masked, unmatched }: Kept): string[] {
  return [
    ...(earlier === undefined ? [] : [`The earlier traffic is now in ${earlier}`]),
    ...masked,
    ...(unmatched.length > 0
      ? [
          `Masking has changed the request of step ${unmatched.join(', ')} so that serve will miss it. Exempt the name with --unmask.`,
        ]
      : []),
  ];
}

function accountOf({ lost }: Recorder, checked: number, isSaved: boolean, notes: Account['notes'] = []): Account {
  const unchecked = summed([
    missed(lost.unanswered, 'got no answer from the server', { remedy: "See the server's log." }),
    missed(lost.refused, 'could not be passed on by the proxy'),
    leftOut(lost.elsewhere, 'refused by the proxy, since they were not for appNGizer'),
    missed(Number(!isSaved), 'not saved in --out', {
      unit: 'recording',
      remedy: 'Move it there from the folder named above.',
    }),
  ]);
  return { unit: 'request', planned: checked + sum(Object.values(lost), Number), checked, unchecked, notes };
}

/** Its scenario reads the cassette itself. */
function targetFor(folder: string, { origin, standard, connection }: Upstream, outlivesRun: boolean): Target {
  return {
    ...{ label: folder, origin, standard, url: outlivesRun ? connection.url : undefined },
    omit: () => undefined,
    stage: () => replayStage([], origin.database),
    close: async (): Promise<void> => {},
  };
}

type ProxyFlags = Settings<typeof FINDINGS & typeof SERVER & typeof OUTPUT> & {
  readonly port: number;
  readonly out: string;
};

export function proxyCommand(label: string, flags: ProxyFlags): Promise<Verdict> {
  checkFolder(flags.out, { sort: 'traffic' });
  return withClaim(flags.out, 'traffic', () => withReports(flags.reports, () => recordTraffic(label, flags)));
}

async function recordTraffic(label: string, flags: ProxyFlags): Promise<Verdict> {
  const [spec, { progress, out }] = [parseTarget(label), flags];
  collectGarbageEarly();
  const draft = holdsRecording(out) ? freeSubfolder(out, UNFINISHED) : out;
  if (draft !== out)
    progress.note(`${out} holds earlier traffic, so this session is saved in ${draft} until it has ended well.`);
  const baseline = openBaseline(flags);
  let handle: Handler = () => ownAnswer(503, 'starting', 'the target is still starting');
  let recorder: Recorder | undefined;
  const server = serverFor(
    onlyLocal((request) => handle(request)),
    progress.note,
    { streams: true, onRefusal: () => recorder?.noteRefusal() },
  );
  // Before the target, whose boot should not be spent on a port that is taken.
  const url = await listen(server, flags.port);
  return interruptibly('Saving and checking the traffic.', progress, async (signal) => {
    let upstream: Upstream | undefined;
    let keeper: Keeper | undefined;
    try {
      upstream = await openUpstream(spec, flags);
      checkFolder(out, { sort: 'traffic', release: upstream.origin.release });
      keeper = keeperFor(draft, upstream, flags);
      recorder = new Recorder(upstream.connection, keeper);
      handle = recorder.forward.bind(recorder);
      printVariables(url, upstream.started);
      progress.note(`The proxy is up, in front of appNG ${upstream.origin.release}. Ctrl-C ends the recording.`);
      if (!signal.aborted) await Promise.race([once(signal, 'abort'), keeper.ended]);
      handle = () => ownAnswer(503, 'stopping', 'the proxy is stopping');
      await recorder.settle();
      if (keeper.length === 0)
        throw recorder.outage ?? new UsageError('No request came, so nothing was saved.', NO_REQUEST);
      const unanswered = recorder.lost.unanswered + recorder.lost.refused;
      const wasSound = unanswered === 0;
      const kept = await keeper.finish({ out: wasSound && recorder.hasServed ? out : draft, unanswered });
      const { folder } = kept;
      progress.note(`Saved ${count(keeper.length, 'exchange')} in ${folder}`);
      for (const line of notesOn(kept)) progress.note(line);
      const recording = targetFor(folder, upstream, spec.kind === 'url');
      const result = await verify(recording, [savedTraffic(folder, kept.parts)], { ...flags, ...baseline });
      baseline.update(result, wasSound);
      const accounted = {
        ...result,
        account: accountOf(recorder, keeper.length, [out, draft].includes(folder), result.account?.notes),
      };
      const verdict = publish(published({ ...accounted, ...verdictOf(accounted) }, flags), flags);
      if (recorder.outage) throw recorder.outage;
      return verdict;
    } finally {
      stop(server);
      await Promise.all([keeper?.close(), upstream?.connection.close(), Reaper.closeAll()]);
    }
  });
}
