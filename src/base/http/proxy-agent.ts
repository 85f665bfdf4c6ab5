import { type Agent, type Dispatcher, EnvHttpProxyAgent } from 'undici';

/** Honours the proxy variables. Plain HTTP is not tunnelled, since proxies commonly allow CONNECT only to port 443. */
export function proxyAgent(options: Agent.Options): Dispatcher {
  return new EnvHttpProxyAgent({ ...options, proxyTunnel: false });
}

export function hasProxy(): boolean {
  return ['http_proxy', 'https_proxy', 'HTTP_PROXY', 'HTTPS_PROXY'].some((name) => process.env[name]);
}
