import { TargetError } from '../errors.js';
import { compareReleases, looksLikeRelease, OLDEST_SUPPORTED } from '../release.js';
import { shorten } from '../text.js';
import { MalformedXml, withDocument } from '../xml/document.js';
import { type Element, parseXml } from '../xml/tree.js';
import { hasGateway, type ServerAddress } from './address.js';
import { CookieJar } from './cookies.js';
import {
  type BodyInPieces,
  charsetOf,
  type HttpRequest,
  type HttpResponse,
  headerOf,
  isXml,
  mediaTypeOf,
  plainGet,
  type Transport,
} from './exchange.js';
import { type Limits, LiveTransport } from './live-transport.js';

interface Home {
  readonly release?: string;
  readonly self?: string;
  /** Why an answer that claims to be XML is none. */
  readonly fault?: string;
}

function homeIn(response: HttpResponse): Home {
  try {
    return withDocument(response.body, charsetOf(response), (home) => {
      const attribute = (name: string): string => String(home.eval(`string(/*[local-name()="home"]/@${name})`));
      return {
        release: looksLikeRelease(attribute('version')) ? attribute('version') : undefined,
        self: attribute('self'),
      };
    });
  } catch (error) {
    if (error instanceof MalformedXml) return { fault: isXml(response) ? error.message : undefined };
    throw error;
  }
}

/**
 * A gateway that adds TLS, a prefix or a password often does not tell appNG its address. Without such a sign of one,
 * links to another address are appNG's fault.
 */
function innerBaseOf(address: ServerAddress, self: string = ''): URL | undefined {
  const { base } = address;
  const inner =
    /^https?:\/\/[^?#@]+\/appNGizer\/$/.test(self) && URL.canParse(self) ? new URL(self.slice(0, -1)) : base;
  return hasGateway(address) && inner.href !== base.href ? inner : undefined;
}

/** A logged-in line to a running appNGizer. Its traffic is unmasked. */
export class Connection implements Transport {
  cookies: CookieJar = new CookieJar();
  /** What appNG calls itself behind a gateway, where that is not its address. Nothing is ever sent there. */
  innerBase: URL | undefined;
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

  send(request: HttpRequest, arriving?: BodyInPieces): Promise<HttpResponse> {
    const { basic } = this.address;
    return this.transport.send(
      basic ? { ...request, headers: { ...request.headers, authorization: basic } } : request,
      arriving,
    );
  }

  /** A GET in the session of the last login. */
  read(path: string): Promise<HttpResponse> {
    return this.send(plainGet(path, { cookie: this.cookies.header }));
  }

  /** The same for XML. Nothing unless it answers 200. */
  async show(path: string, answer?: HttpResponse): Promise<Element | undefined> {
    const response = answer ?? (await this.read(path));
    try {
      return response.status === 200 ? parseXml(response.body, charsetOf(response)) : undefined;
    } catch (error) {
      if (!(error instanceof MalformedXml)) throw error;
      throw new TargetError(
        `Cannot read ${path}, since it is malformed: ${error.message}`,
        'Fix or remove that resource by hand.',
      );
    }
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

  readonly close = (): Promise<void> => this.transport.close();

  /** From the home resource, which needs no credentials. */
  async release(): Promise<string> {
    const home = await this.send(plainGet('/', { accept: '*/*' }));
    const { release, self, fault }: Home = home.status === 200 ? homeIn(home) : {};
    this.innerBase = innerBaseOf(this.address, self);
    if (release && compareReleases(release, OLDEST_SUPPORTED) >= 0) return release;
    if (release)
      throw new TargetError(
        `${this.url} runs appNG ${release}.`,
        `The oldest supported release is ${OLDEST_SUPPORTED}.`,
      );
    if (home.status === 401)
      throw new TargetError(
        `${this.url} ${this.address.basic ? 'refused the user and password' : 'asks for HTTP authentication'}.`,
        'Put USER:PASSWORD into APPNG_BASIC_AUTH.',
      );
    if (home.status >= 500)
      throw new TargetError(
        `${this.url} answered ${home.status}.`,
        "Wait until appNG has started, or see the server's log.",
      );
    const location = headerOf(home, 'location');
    const answer = location ? `a redirect to ${shorten(location, 200)}` : (mediaTypeOf(home) ?? 'no content');
    throw new TargetError(
      `${this.url} is no appNGizer: it answered ${home.status} with ${answer}${fault ? ` (${shorten(fault, 200)})` : ''}.`,
      'Give the URL at which /appNGizer/ shows its <home>.',
    );
  }
}
