import type { ScenarioContext, Site } from 'appng-contract';
import { auditLogService, type ExpectLogged, watchAuditLog } from './audit-log.js';
import { expectSignIns, SIGN_IN_ROLES, signInServices } from './sign-in.js';
import { expectSiteRestart, setPageCache, siteRestartServices } from './site-restart.js';
import { installStandIn, untilUnanswered } from './stand-in.js';

/** The API answers 303 even where an activation fails, so the log is where an operator learns of it. */
async function expectFailureLogged({ api, given }: ScenarioContext, expectLogged: ExpectLogged): Promise<void> {
  const { name } = await given.application({ database: 'mssql' });
  const site = await given.site();
  const { applications } = api.site(site.name);
  await applications.activate(name);
  // A server that reaches an SQL Server may take the application.
  const level = (await applications.list()).data.length > 0 ? 'INFO' : 'ERROR';
  await expectLogged('an activation without a database', new RegExp(`^${level} .* ${name} .* ${site.name}$`));
}

/**
 * Puts the stand-in on two sites that are about to start. The result checks, once they run, what an operator would see
 * in appNG's own applications. It restarts the site `restarting`.
 */
export async function prepareOperation(
  context: ScenarioContext,
  steady: Site,
  restarting: Site,
): Promise<() => Promise<void>> {
  const { api, expect } = context;
  const standIn = await installStandIn(context, SIGN_IN_ROLES, {
    ...auditLogService(context),
    ...signInServices(context),
    ...siteRestartServices(restarting),
  });
  for (const { name } of [steady, restarting])
    expect(await api.site(name).applications.activate(standIn.name)).toHaveStatus(303);
  await setPageCache(context, restarting, true);

  return async () => {
    await untilUnanswered(async () => {
      const ask = standIn.on(steady);
      const expectLogged = await watchAuditLog(context, ask);
      await expectSignIns(context, standIn.name, ask, expectLogged);
      await expectSiteRestart(context, restarting, standIn, ask, expectLogged);
      await expectFailureLogged(context, expectLogged);
    });
    // With the cache on, 1.26.5 answers 500 for a site that does not run.
    await setPageCache(context, restarting, false);
  };
}
