import { hashSync } from 'bcryptjs';
import { Drafts } from '../../scenarios/drafts.js';
import { randomSecret } from '../../server/database/database.js';
import { refusalIn, type Writer } from '../../snapshots/writer.js';
import { afterRedirects } from '../../targets/sites/redirects.js';
import { CookieJar } from '../../util/http/cookies.js';
import { type HttpResponse, NO_BODY } from '../../util/http/exchange.js';
import { LiveTransport } from '../../util/http/live-transport.js';

export const VISITOR = 'contract-fffff-visitor';
/** A page may have to be compiled first. */
const PAGE_SECONDS = 120;
const CHEAPEST_HASH = 4;

/** Makes the subject that signs in, and gives its password. Nobody knows those of the installation's own users. */
export async function addVisitor({ api }: Writer): Promise<{ password?: string; refusal?: string }> {
  const password = `Aa1-${randomSecret()}`;
  const digest = hashSync(password, CHEAPEST_HASH).replace(/^\$2b/, '$2a');
  const refusal = refusalIn(await api.subjects.create(new Drafts('', true).subject({ name: VISITOR, digest })));
  return refusal ? { refusal } : { password };
}

/** A browser's session with one site. Whatever a redirect names, each request goes to the throw-away server. */
export class Visit {
  private readonly cookies = new CookieJar();
  private readonly transport: LiveTransport;

  constructor(
    origin: string,
    private readonly host: string,
  ) {
    this.transport = new LiveTransport(new URL(origin), { seconds: PAGE_SECONDS });
  }

  readonly close = (): Promise<void> => this.transport.close();

  /** The status at the end of the site's own redirects. */
  async open(start: string): Promise<number> {
    return (await afterRedirects(this.host, start, (path) => this.send(path))).status;
  }

  /** The form shows itself again, with 200, to someone whom it does not know. */
  async signIn(page: string, username: string, password: string): Promise<number> {
    const form = new URLSearchParams({ form_action: 'loginUser', action: 'login', username, password });
    const answer = await this.send(`${page}/login`, form);
    if (answer.status !== 403) return answer.status;
    const token = /name="_csrf"[^>]*?value="([^"]+)"|value="([^"]+)"[^>]*?name="_csrf"/.exec(
      (await this.send(page)).body.toString(),
    );
    form.set('_csrf', token?.[1] ?? token?.[2] ?? '');
    return (await this.send(`${page}/login`, form)).status;
  }

  private async send(path: string, form?: URLSearchParams): Promise<HttpResponse> {
    const type = form && { 'content-type': 'application/x-www-form-urlencoded' };
    const headers = { host: this.host, cookie: this.cookies.header, ...type };
    const body = form ? Buffer.from(form.toString()) : NO_BODY;
    const answer = await this.transport.send({ method: form ? 'POST' : 'GET', path, headers, body });
    this.cookies.store(answer);
    return answer;
  }
}
