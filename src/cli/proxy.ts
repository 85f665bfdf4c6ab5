import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { reasonOf, UsageError } from '../base/errors.js';
import { withClaim } from '../base/files/claim.js';
import { mediaTypeOf } from '../base/http/exchange.js';
import { type Handler, listen, onlyLocal, ownAnswer, serverFor, stop } from '../base/http/listen.js';
import type { Progress } from '../base/progress.js';
import { count } from '../base/text.js';
import { formatCassette, readCassette } from '../connect/cassette/cassette.js';
import { cassetteFile } from '../connect/cassette/recording.js';
import { checkDestination, holdsRecording, removeRecording, saveTake } from '../connect/cassette/save.js';
import { SecretNames } from '../connect/mask/secret-names.js';
import { Reaper } from '../connect/server/reaper/reaper.js';
import { unmatchedSteps } from '../drive/stub/essence.js';
import { openRecording } from '../drive/targets/of-recording.js';
import { parseTarget } from '../drive/targets/spec.js';
import { takeOn } from '../drive/targets/target.js';
import { openUpstream, type Upstream } from '../drive/targets/upstream.js';
import { Recorder } from '../drive/traffic/recorder.js';
import { TRAFFIC, TRAFFIC_TITLE } from '../drive/traffic/scenario.js';
import type { Account } from '../judge/result/result.js';
import { leftOut, missed, summed } from '../judge/verify/account.js';
import { verdictOf } from '../judge/verify/gate.js';
import { select } from '../judge/verify/selection.js';
import { verify } from '../judge/verify/verify.js';
import type { FINDINGS, SERVER, Settings } from '../library/options/table.js';
import { openBaseline } from '../library/runs/baseline.js';
import { clearReports } from '../report/formats.js';
import { published } from '../report/words/worded.js';
import type { OUTPUT } from './commands.js';
import { interruptibly } from './interrupt.js';
import { publish } from './publish.js';
import { printVariables } from './variables.js';

/** A kill loses at most what came in this long. */
const SAVE_EVERY_MS = 1_000;
/** The traffic lies here until it may replace a recording. */
const UNFINISHED = 'unfinished';
const NO_REQUEST = 'Point your client at the URL that the proxy prints.';

function saver(out: string, upstream: Upstream, { traffic }: Recorder): () => void {
  const take = takeOn(upstream);
  let saved = 0;
  return () => {
    if (traffic.length === saved) return;
    const text = formatCassette(TRAFFIC_TITLE, traffic.exchanges);
    // What cannot be read back must not replace what can.
    readCassette(cassetteFile(out, TRAFFIC), text);
    saveTake(out, { ...take, cassettes: new Map([[TRAFFIC, text]]), partial: false }, out);
    saved = traffic.length;
  };
}

/** Where the folder has become unusable, the traffic goes elsewhere. Returns where it is. */
function saveAtLast(out: string, upstream: Upstream, recorder: Recorder, { note }: Progress): string {
  try {
    saver(out, upstream, recorder)();
    return out;
  } catch (error) {
    const elsewhere = mkdtempSync(join(tmpdir(), 'appng-traffic-'));
    note(`Cannot save ${out}: ${reasonOf(error)}`);
    saver(elsewhere, upstream, recorder)();
    return elsewhere;
  }
}

function notesOn({ traffic }: Recorder, { standard, masker }: Upstream): string[] {
  const uploads = traffic.unmasked.filter(({ request }) => mediaTypeOf(request)?.startsWith('multipart/')).length;
  const unmatched = unmatchedSteps(traffic.unmasked, traffic.exchanges, standard, (text) =>
    masker.vault.hideAddresses(text),
  );
  return [
    ...(uploads > 0
      ? [`The recording holds ${count(uploads, 'uploaded file')} as sent: nothing inside an archive is masked.`]
      : []),
    ...(unmatched.length > 0
      ? [
          `Masking has changed the request of step ${unmatched.join(', ')} so that serve will miss it. Exempt the name with --unmask.`,
        ]
      : []),
  ];
}

function accountOf({ traffic, lost }: Recorder): Account {
  const unchecked = summed([
    missed(lost.unanswered, 'got no answer from the server', { remedy: "See the server's log." }),
    leftOut(lost.refused, 'refused by the proxy'),
  ]);
  const checked = traffic.length;
  return { unit: 'request', planned: checked + lost.unanswered + lost.refused, checked, unchecked, notes: [] };
}

type ProxyFlags = Settings<typeof FINDINGS & typeof SERVER & typeof OUTPUT> & {
  readonly port: number;
  readonly out: string;
};

export function proxyCommand(label: string, flags: ProxyFlags): Promise<number> {
  checkDestination(flags.out, `${TRAFFIC}.yaml`, true);
  return withClaim(flags.out, 'traffic', () => recordTraffic(label, flags));
}

async function recordTraffic(label: string, flags: ProxyFlags): Promise<number> {
  const [spec, { progress, out }] = [parseTarget(label), flags];
  clearReports(flags.reports);
  const secretNames = new SecretNames(flags);
  const draft = holdsRecording(out) ? join(out, UNFINISHED) : out;
  if (draft !== out) progress.note(`The recording in ${out} will be replaced if every request is answered.`);
  const baseline = openBaseline(flags);
  let handle: Handler = () => ownAnswer(503, 'starting', 'the target is still starting');
  const server = serverFor(
    onlyLocal((request) => handle(request)),
    progress.note,
  );
  // Before the target, whose boot should not be spent on a port that is taken.
  const url = await listen(server, flags.port);
  return interruptibly('Saving and checking the traffic.', progress, async (signal) => {
    let upstream: Upstream | undefined;
    let timer: NodeJS.Timeout | undefined;
    try {
      upstream = await openUpstream(spec, { ...flags, progress, secretNames });
      const recorder = new Recorder(upstream.connection, upstream.masker, progress.note);
      const save = saver(draft, upstream, recorder);
      handle = (request) => recorder.forward(request);
      timer = setInterval(() => {
        try {
          save();
        } catch (error) {
          progress.note(`Cannot save ${out} yet: ${reasonOf(error)}`);
        }
      }, SAVE_EVERY_MS);
      printVariables(url, upstream.started);
      progress.note(`The proxy is up before appNG ${upstream.origin.release}. Ctrl-C ends the recording.`);
      if (!signal.aborted) await once(signal, 'abort');
      handle = () => ownAnswer(503, 'stopping', 'the proxy is stopping');
      await recorder.settle();
      clearInterval(timer);
      if (recorder.traffic.length === 0)
        throw recorder.outage ?? new UsageError('No request came, so nothing was saved.', NO_REQUEST);
      const wasSound = recorder.lost.unanswered === 0;
      const folder = saveAtLast(wasSound ? out : draft, upstream, recorder, progress);
      if (folder === out && draft !== out && holdsRecording(draft)) removeRecording(draft);
      progress.note(`Saved ${count(recorder.traffic.length, 'exchange')} in ${folder}`);
      for (const line of [...secretNames.summary, ...notesOn(recorder, upstream)]) progress.note(line);
      const recording = {
        ...openRecording(folder, folder, upstream.origin.database, undefined),
        url: spec.kind === 'url' ? upstream.connection.url : undefined,
      };
      const { scenarios } = await select([parseTarget(resolve(folder))], { progress, reports: flags.reports });
      const result = await verify(recording, scenarios, { ...flags, ...baseline });
      baseline.update(result, wasSound);
      const accounted = { ...result, account: accountOf(recorder) };
      const exitCode = publish(published({ ...accounted, ...verdictOf(accounted) }, flags), flags);
      if (recorder.outage) throw recorder.outage;
      return exitCode;
    } finally {
      clearInterval(timer);
      stop(server);
      await Promise.all([upstream?.connection.close(), Reaper.closeAll()]);
    }
  });
}
