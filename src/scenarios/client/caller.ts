import { toReleaseNames } from '../../contract/resources.js';
import { SECRET, SESSION } from '../../mask/placeholders.js';
import { CookieJar } from '../../util/http/cookies.js';
import { type Method, NO_BODY } from '../../util/http/exchange.js';
import type { Conversation } from '../conversation.js';
import { Reply, STEP } from './reply.js';

export interface ClientOptions {
  /**
   * - `session` (default): the run's logged-in session.
   * - `bearer`: the secret in an Authorization header.
   * - `cookies`: a new, empty cookie jar, for a scenario that logs in itself.
   * - `none`
   */
  readonly credentials?: 'session' | 'bearer' | 'cookies' | 'none';
  readonly headers?: Readonly<Record<string, string>>;
  /** End every path with a slash, as appNG's own clients do. */
  readonly trailingSlash?: boolean;
}

export interface RawRequest {
  /** Sent as it is; declared as `application/xml` unless `headers` says otherwise. */
  readonly body?: string | Uint8Array;
  readonly headers?: Readonly<Record<string, string>>;
}

const lowerCased = (headers: Readonly<Record<string, string>> = {}): Record<string, string> =>
  Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));

/** Turns calls into requests, with one set of credentials. */
export class Caller {
  constructor(
    private readonly conversation: Pick<Conversation, 'standard' | 'send'>,
    private readonly options: ClientOptions = {},
    private readonly jar: CookieJar = new CookieJar(),
  ) {}

  with(options: ClientOptions): Caller {
    const headers = { ...lowerCased(this.options.headers), ...lowerCased(options.headers) };
    return new Caller(
      this.conversation,
      { ...this.options, ...options, headers },
      options.credentials ? undefined : this.jar,
    );
  }

  xml(root: string, value: unknown): string {
    const { schema, contract } = this.conversation.standard;
    return schema.toXml(root, toReleaseNames(root, value, contract.release));
  }

  /** Sends `value` as the element that the operation takes. */
  call<T>(method: Method, path: string, value?: unknown): Promise<Reply<T>> {
    const root = this.conversation.standard.contract.routeOf({ method, path })?.operation.request ?? '';
    return this.send(method, path, value === undefined ? {} : { body: this.xml(root, value) });
  }

  async send<T>(method: Method, path: string, { body, headers }: RawRequest = {}): Promise<Reply<T>> {
    if (!/^\/[!-~]*$/.test(path)) throw new TypeError(`${path} is not an encoded path that starts with a slash`);
    const step = await this.conversation.send({
      method,
      path: this.options.trailingSlash ? path.replace(/\/?(?=\?|$)/, '/') : path,
      headers: {
        accept: '*/*',
        ...this.credentials(),
        ...(body === undefined ? {} : { 'content-type': 'application/xml' }),
        ...lowerCased(headers),
        ...this.options.headers,
      },
      body: body === undefined ? NO_BODY : Buffer.from(body),
    });
    const reply = new Reply<T>(step);
    this.jar.store(reply[STEP].response);
    return reply;
  }

  private credentials(): Record<string, string> {
    const { credentials = 'session' } = this.options;
    if (credentials === 'session') return { cookie: SESSION };
    if (credentials === 'bearer') return { authorization: `Bearer ${SECRET}` };
    return credentials === 'cookies' && this.jar.header ? { cookie: this.jar.header } : {};
  }
}
