import type { Api } from 'appng-contract';

/** With cluster messaging a site is reloaded without its reload file. From 1.21.0 it is on by default. */
export async function usesMessaging(api: Api): Promise<boolean> {
  return /^(true|1)$/i.test((await api.platform.properties.get('messagingEnabled')).data.value ?? '');
}
