import { Client } from 'undici';
import { startAppng, verify } from '../src/index.js';
import { LiveStage } from '../src/targets/live-stage.js';
import { type HttpRequest, USER_AGENT } from '../src/util/http/exchange.js';
import { LiveTransport } from '../src/util/http/live-transport.js';
import { inTurn, MAIN, measure, RELEASE, type Row, scratchFolder, secondsOf } from './measure.js';

export async function* wholeRunRows(): AsyncIterable<Row> {
  const verifying = (...args: string[]): ReturnType<typeof measure> =>
    measure([MAIN, 'verify', ...args, '--reports', scratchFolder()]);
  const live = verifying(`jvm:${RELEASE}`);
  const [seconds = 0] = await inTurn(5, () => verifying(RELEASE, '--database', 'hsql').seconds);
  yield {
    work: '`verify` of a recording, whole process',
    seconds,
    beside: 'The same on `jvm:`',
    theirs: live.seconds,
    asSpeed: true,
  };
}

/** What went over the wire, with the status that came back; or the milliseconds that a scenario waited. */
type Event = { readonly request: HttpRequest; readonly status: number } | number;

async function eventsDuring(work: () => Promise<unknown>): Promise<Event[]> {
  const events: Event[] = [];
  const [{ send }, { pause }] = [LiveTransport.prototype, LiveStage.prototype];
  LiveTransport.prototype.send = async function noting(request) {
    const response = await send.call(this, request);
    events.push({ request, status: response.status });
    return response;
  };
  LiveStage.prototype.pause = (milliseconds) => {
    events.push(milliseconds);
    return pause(milliseconds);
  };
  await work();
  [LiveTransport.prototype.send, LiveStage.prototype.pause] = [send, pause];
  return events;
}

async function sendBare(url: string, events: readonly Event[]): Promise<void> {
  const client = new Client(new URL(url).origin);
  let differing = 0;
  for (const event of events) {
    if (typeof event === 'number') {
      await LiveStage.prototype.pause(event);
      continue;
    }
    const { method, path, headers, body } = event.request;
    const answer = await client.request({
      method,
      path: `/appNGizer${path}`,
      headers: { 'user-agent': USER_AGENT, ...headers },
      body: body.length > 0 ? body : undefined,
    });
    await answer.body.arrayBuffer();
    if (answer.statusCode !== event.status) differing++;
  }
  await client.close();
  // A session that was refused the first time has logged in since.
  if (differing > events.length / 100) throw new Error(`${differing} of ${events.length} answers had another status`);
}

/** `--write` leaves the server as it was, so both sides can take turns on one. */
export async function* liveRows(): AsyncIterable<Row> {
  const { url, secret, repositoryDir, stop } = await startAppng(`jvm:${RELEASE}`);
  try {
    const run = async (): Promise<void> => {
      if (!(await verify(url, { secret, repositoryDir, write: true })).passed) throw new Error('the run did not pass');
    };
    const events = await eventsDuring(run);
    const [seconds = 0, theirs = 0] = await inTurn(
      3,
      () => secondsOf(run),
      () => secondsOf(() => sendBare(url, events)),
    );
    yield { work: `A live run of ${events.length} requests`, seconds, beside: 'The same from bare undici', theirs };
  } finally {
    await stop();
  }
}
