import { BlockList, isIP } from 'node:net';
import type { Dispatcher, Pool } from 'undici';
import { UsageError } from '../errors.js';
import { isLoopback } from './address.js';

/** curl's, for a proxy that names no port. */
const DEFAULT_PORT = '1080';

/** The first of the variables that is set, each in lower case before upper case. */
function variable(...names: string[]): [name: string, value: string] | undefined {
  const name = names.flatMap((each) => [each, each.toUpperCase()]).find((each) => process.env[each]);
  return name === undefined ? undefined : [name, process.env[name] ?? ''];
}

function isInRange(address: string, entry: string): boolean {
  const [network = '', bits] = entry.replace(/[[\]]/g, '').split('/');
  const [family, length] = isIP(address) === 6 ? (['ipv6', 128] as const) : (['ipv4', 32] as const);
  const prefix = bits === undefined ? length : Number(bits);
  if (isIP(network) !== isIP(address) || !Number.isInteger(prefix) || prefix < 0 || prefix > length) return false;
  const range = new BlockList();
  range.addSubnet(network, prefix, family);
  return range.check(address, family);
}

function isExempt({ hostname, port, protocol }: URL): boolean {
  const host = hostname.replace(/^\[|\]$|\.$/g, '');
  const ownPort = `:${port || (protocol === 'https:' ? 443 : 80)}`;
  return (variable('no_proxy')?.[1] ?? '').split(/[\s,]+/).some((given) => {
    // curl knows neither a port nor `*.` here, but other tools do, and neither can mean anything else.
    const entry = (given.endsWith(ownPort) && !isIP(given) ? given.slice(0, -ownPort.length) : given).toLowerCase();
    if (entry === '*') return true;
    return isIP(host)
      ? isInRange(host, entry)
      : entry !== '' && `.${host}`.endsWith(`.${entry.replace(/^\*?\.|\.$/g, '')}`);
  });
}

/** The proxy that curl would take for a URL. Loopback is always reached directly. */
export function proxyFor(url: URL): URL | undefined {
  const [name, value] = variable(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy') ?? [];
  if (value === undefined || isLoopback(url.hostname) || isExempt(url)) return undefined;
  // A Windows user is DOMAIN\name, and a URL would end its host at the backslash.
  const address = (value.includes('://') ? value.trim() : `http://${value.trim()}`).replaceAll('\\', '%5C');
  // The value is not shown, since it may hold a password.
  if (!/^https?:/i.test(address) || !URL.canParse(address))
    throw new UsageError(`${name} does not name an HTTP or HTTPS proxy.`, 'Give it as http://host:port, or unset it.');
  const proxy = new URL(address);
  if (proxy.protocol === 'http:' && !/:\d+\/?$/.test(address)) proxy.port = DEFAULT_PORT;
  return proxy;
}

/** For the origin of one URL. undici is loaded late, since a replay needs none. */
export function dispatcherFor(
  url: URL,
  options: Pick<Pool.Options, 'headersTimeout' | 'bodyTimeout'>,
): Promise<Dispatcher> {
  const proxy = proxyFor(url);
  return import('undici').then(({ Pool, ProxyAgent }) =>
    proxy
      ? // Plain HTTP is not tunnelled, since proxies commonly allow CONNECT only to port 443.
        new ProxyAgent({ ...options, uri: proxy.href, proxyTunnel: false })
      : // Not an Agent: once Tomcat has closed a connection, as after each 400 or 500, that opens a new one for every request.
        new Pool(url.origin, options),
  );
}
