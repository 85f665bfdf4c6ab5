import { USER_AGENT } from '../../src/base/http/exchange.js';
import { readCassette } from '../../src/connect/cassette/cassette.js';
import { cassetteFile, readTake } from '../../src/connect/cassette/recording.js';
import { REPOSITORY_FOLDER, SECRET, SESSION } from '../../src/connect/mask/placeholders.js';
import { Edition } from '../../src/drive/model/edition.js';
import { unlikeness } from '../../src/drive/model/likeness.js';
import { Model } from '../../src/drive/model/model.js';
import { noSessions } from '../../src/drive/model/sessions.js';
import { recordingFolder } from '../../src/drive/targets/spec.js';

const cookieIn = ({ headers }) => /JSESSIONID=([^;]+)/.exec(String(headers['set-cookie']))?.[1];

/** Gives the model every exchange of a release's HSQL cassettes, each cassette from a fresh state. */
export function replayOnModel(release) {
  const edition = new Edition(release);
  const hasFolder = (path) => (path.startsWith(REPOSITORY_FOLDER) ? !path.endsWith('/missing') : undefined);
  const model = new Model(edition, { secret: SECRET, hasFolder });
  const folder = recordingFolder(release);
  const tally = { equal: 0, declined: [], wrong: [] };
  for (const id of readTake(folder).scenarios) {
    const login = { method: 'POST', path: '/', headers: { 'user-agent': USER_AGENT }, body: Buffer.from(SECRET) };
    let memory = model.answer(
      { state: { ...edition.fresh, knowsIds: false }, sessions: noSessions('A'.repeat(24)) },
      login,
    );
    const cookies = new Map([[SESSION, `JSESSIONID=${cookieIn(memory.response)}`]]);
    for (const [index, { request, response }] of readCassette(cassetteFile(folder, id)).entries()) {
      const cookie = request.headers.cookie?.replace(/\{\{session(-\d+)?\}\}/g, (name) => cookies.get(name));
      const headers = { 'user-agent': USER_AGENT, ...request.headers, ...(cookie && { cookie }) };
      const result = model.answer({ state: memory.state, sessions: memory.sessions }, { ...request, headers });
      memory = result;
      const where = { id, step: index + 1, line: `${request.method} ${request.path}` };
      if (result.notModelled) {
        tally.declined.push({ ...where, reason: result.notModelled });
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
