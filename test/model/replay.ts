import { REPOSITORY_FOLDER, SECRET, SESSION } from '../../src/mask/placeholders.js';
import { noSessions } from '../../src/model/admission.js';
import { editionOf } from '../../src/model/edition.js';
import { unlikeness } from '../../src/model/likeness.js';
import { Model } from '../../src/model/model.js';
import { readCassette } from '../../src/recordings/cassette.js';
import { readTake } from '../../src/recordings/recording.js';
import { cassetteFile } from '../../src/store/holding.js';
import { recordingFolder } from '../../src/targets/spec.js';
import { USER_AGENT } from '../../src/util/http/exchange.js';

const OUTAGE = 'status/500-while-the-database-is-gone-and-recovery';

/** What the real server did with requests that the model declined. Answers about it count as declined too. */
class Unseen {
  signedIn = new Set();
  written = new Set();

  add({ method, path }, { status }, { subjects }, before) {
    // An application deletes the site that the step before has changed.
    if (path.endsWith('/deleteSite')) this.written.add(before.request.path);
    const [, user] = /[?&]subject=([\w-]+)/.exec(path) ?? [];
    for (const name of subjects.keys()) if (user && name.endsWith(`-${user}`)) this.signedIn.add(`/subject/${name}`);
    if (method !== 'GET' && path !== '/' && (status < 400 || status === 500)) this.written.add(path);
  }

  touches({ method, path }) {
    if (method !== 'DELETE' && this.signedIn.has(path)) return 'a subject that has signed in to a site';
    return [...this.written].some((written) => path.startsWith(written))
      ? 'what a declined write has changed'
      : undefined;
  }
}

const cookieIn = ({ headers }) => /JSESSIONID=([^;]+)/.exec(String(headers['set-cookie']))?.[1];

/** Gives the model every exchange of a release's HSQL cassettes, each cassette from a fresh state. */
export function replayOnModel(release) {
  const edition = editionOf(release);
  const hasFolder = (path) => (path.startsWith(REPOSITORY_FOLDER) ? !path.endsWith('/missing') : undefined);
  const model = new Model(edition, { secret: SECRET, hasFolder });
  // The recorded servers have had a reload, and have made rows for earlier scenarios.
  const reload = { method: 'POST', path: '/platform/reload', headers: {}, body: Buffer.alloc(0) };
  const start = { ...model.answerAdmitted(edition.fresh, reload).state, knowsIds: false };
  const folder = recordingFolder(release);
  const tally = { equal: 0, declined: [], wrong: [] };
  for (const id of readTake(folder).scenarios) {
    const login = { method: 'POST', path: '/', headers: { 'user-agent': USER_AGENT }, body: Buffer.from(SECRET) };
    let memory = model.answer({ state: start, sessions: noSessions('A'.repeat(24)) }, login);
    const cookies = new Map([[SESSION, `JSESSIONID=${cookieIn(memory.response)}`]]);
    const exchanges = readCassette(cassetteFile(folder, id));
    // The scenario cuts the database off, sends its requests, and lists the groups once it is back.
    const outageEnd = id === OUTAGE ? exchanges.findLastIndex(({ request }) => request.method === 'GET') : 0;
    const unseen = new Unseen();
    for (const [index, { request, response }] of exchanges.entries()) {
      const cookie = request.headers.cookie?.replace(/\{\{session(-\d+)?\}\}/g, (name) => cookies.get(name));
      const headers = { 'user-agent': USER_AGENT, ...request.headers, ...(cookie && { cookie }) };
      const state = { ...memory.state, hasOutage: index < outageEnd };
      const result = model.answer({ state, sessions: memory.sessions }, { ...request, headers });
      memory = result;
      const where = { id, step: index + 1, line: `${request.method} ${request.path}` };
      const reason = result.notModelled ?? unseen.touches(request);
      if (result.notModelled) unseen.add(request, response, state, exchanges[index - 1]);
      if (reason) {
        tally.declined.push({ ...where, reason });
        continue;
      }
      if (cookieIn(response)) cookies.set(cookieIn(response), cookieIn(result.response));
      const expected = request.method === 'HEAD' ? { ...result.response, body: Buffer.alloc(0) } : result.response;
      const unlike = unlikeness(edition.standard.schema, expected, response);
      if (unlike) tally.wrong.push({ ...where, ...unlike });
      else tally.equal++;
    }
  }
  return tally;
}
