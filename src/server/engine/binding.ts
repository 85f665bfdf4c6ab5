import { isIP } from 'node:net';
import { isLoopback } from '../../util/http/address.js';

/** Where a container's ports are published. */
export interface Binding {
  /** On the engine's machine. */
  readonly address: string;
  /** As the harness calls that machine. */
  readonly host: string;
  /** Who else can reach them, if anyone. */
  readonly announcement?: string;
}

/** `host` is where testcontainers expects the ports, and `uri` is the engine's. */
export function bindingFor(host: string, uri: string): Binding {
  if (isLoopback(host)) return { address: '127.0.0.1', host: '127.0.0.1' };
  const isBesideUs = /^(unix|npipe):/.test(uri);
  // Docker Desktop and Podman's machine lead these names to their own loopback.
  if (isBesideUs && /^host\.(docker|containers)\.internal$/.test(host)) return { address: '127.0.0.1', host };
  // The harness is in a container, and this is the gateway of its network.
  if (isBesideUs && isIP(host)) {
    const announcement = `appNG's ports are published on ${host}, where other containers of this engine can reach them.`;
    return { address: host, host, announcement };
  }
  const announcement = `appNG's ports are published on all interfaces of ${host}, since its loopback cannot be reached from here.`;
  return { address: '0.0.0.0', host, announcement };
}
