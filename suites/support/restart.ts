import type { Reply, ScenarioContext, Site } from 'appng-contract';

export const RESTARTING = { access: 'disposable', turn: 'early' } as const;

export async function reloadPlatform({ api, expect, contract, server }: ScenarioContext): Promise<void> {
  const reload = expect(await api.platform.reload());
  if (contract.offers('background-reload')) reload.toRedirectTo(api.platform.url());
  else reload.toHaveStatus(200);
  await server.awaitRestart();
}

/** A site that runs sends its visitors on to its first page. It may still be starting. */
export async function expectServed({ expect, server }: ScenarioContext, host: string): Promise<void> {
  expect(await server.visit(host, '/', 301))
    .toHaveStatus(301)
    .toHaveHeader('location', /\/index$/);
}

export async function expectNotServed({ expect, server, contract }: ScenarioContext, host: string): Promise<void> {
  const page = expect(await server.visit(host, '/'));
  // Old releases leave an unknown host to Tomcat's default servlet, and later ones say 503 for a site that they know.
  if (!contract.offers('site-states')) page.toHaveStatus(200, 404, 500).toHaveHeader('location', undefined);
  else page.toHaveStatus(404, 503);
}

/** With an alias where a release has them, since 1.25.0 cannot update a site that has none. */
export function updatableSite({ given, contract }: ScenarioContext, fields: Partial<Site> = {}): Promise<Site> {
  const draft = given.draft.site(fields);
  return given.site(contract.offers('host-aliases') ? { ...draft, hostAliases: [`alias.${draft.host}`] } : draft);
}

/** Gives the platform these properties while `work` runs. They hold from a reload until the one after it. */
export async function withPlatformProperties(
  { api, expect }: ScenarioContext,
  values: Readonly<Record<string, string>>,
  work: () => Promise<void>,
): Promise<void> {
  const { properties } = api.platform;
  const restores: (() => Promise<Reply<unknown>>)[] = [];
  try {
    for (const [name, value] of Object.entries(values)) {
      const before = await properties.get(name);
      expect(before).toHaveStatus(200, 404);
      const isNew = before.status === 404;
      restores.push(() => (isNew ? properties.delete(name) : properties.update(name, before.data)));
      if (isNew) expect(await properties.create({ name, value, defaultValue: value })).toHaveStatus(201);
      else expect(await properties.update(name, { ...before.data, value })).toHaveStatus(200);
    }
    await work();
  } finally {
    for (const restore of restores) expect(await restore()).toHaveStatus(200, 204);
  }
}
