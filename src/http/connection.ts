import { compareReleases, looksLikeRelease, OLDEST_SUPPORTED } from '../contract/release.js';
import { TargetError } from '../errors.js';
import { shorten } from '../text.js';
import { MalformedXml, withDocument } from '../xml/document.js';
import { charsetOf } from '../xml/encoding.js';
import type { ServerAddress } from './address.js';
import { CookieJar } from './cookies.js';
import {
  type Headers,
  type HttpRequest,
  type HttpResponse,
  headerOf,
  mediaTypeOf,
  NO_BODY,
  type Transport,
} from './exchange.js';
import { type Limits, LiveTransport } from './live-transport.js';

function releaseIn(response: HttpResponse): string | undefined {
  try {
    const charset = charsetOf(headerOf(response, 'content-type'));
    const version = withDocument(response.body, charset, (home) =>
      String(home.eval('string(/*[local-name()="home"]/@version)')),
    );
    return looksLikeRelease(version) ? version : undefined;
  } catch (error) {
    if (error instanceof MalformedXml) return undefined;
    throw error;
  }
}

/** A logged-in line to a running appNGizer. Its traffic is unmasked. */
export class Connection implements Transport {
  cookies: CookieJar = new CookieJar();
  private readonly transport: LiveTransport;

  constructor(
    readonly address: ServerAddress,
    readonly secret: string,
    limits?: Limits,
  ) {
    this.transport = new LiveTransport(address.base, limits);
  }

  get url(): string {
    return `${this.address.base.href}/`;
  }

  send(request: HttpRequest): Promise<HttpResponse> {
    const gateway: Headers = this.address.basic ? { authorization: this.address.basic } : {};
    return this.transport.send({ ...request, headers: { ...gateway, ...request.headers } });
  }

  /** Makes sure that this is an appNGizer before it is told the secret, logs in, and returns the release. */
  async logIn(): Promise<string> {
    const release = await this.release();
    const headers = { accept: '*/*', 'content-type': 'text/plain; charset=UTF-8' };
    const response = await this.send({ method: 'POST', path: '/', headers, body: Buffer.from(this.secret) });
    if (response.status === 403) {
      throw new TargetError(
        `${this.url} refused the shared secret.`,
        'Put the value of the platform property sharedSecret into APPNG_SHARED_SECRET or --secret-file.',
      );
    }
    if (response.status !== 200)
      throw new TargetError(`${this.url} answered the login with ${response.status}.`, "See the server's log.");
    this.cookies = new CookieJar();
    this.cookies.store(response);
    return release;
  }

  close(): Promise<void> {
    return this.transport.close();
  }

  /** From the home resource, which needs no credentials. */
  async release(): Promise<string> {
    const home = await this.send({ method: 'GET', path: '/', headers: { accept: '*/*' }, body: NO_BODY });
    const release = home.status === 200 ? releaseIn(home) : undefined;
    if (release && compareReleases(release, OLDEST_SUPPORTED) >= 0) return release;
    if (release)
      throw new TargetError(
        `${this.url} runs appNG ${release}.`,
        `The oldest supported release is ${OLDEST_SUPPORTED}.`,
      );
    if (home.status === 401)
      throw new TargetError(`${this.url} asks for HTTP authentication.`, 'Put USER:PASSWORD into APPNG_BASIC_AUTH.');
    if (home.status >= 500)
      throw new TargetError(
        `${this.url} answered ${home.status}.`,
        "Wait until appNG has started, or see the server's log.",
      );
    const location = headerOf(home, 'location');
    const answer = location ? `a redirect to ${shorten(location, 200)}` : (mediaTypeOf(home) ?? 'no content');
    throw new TargetError(
      `${this.url} is no appNGizer: it answered ${home.status} with ${answer}.`,
      'Give the URL at which /appNGizer/ shows its <home>.',
    );
  }
}
