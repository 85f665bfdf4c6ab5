import type { ScenarioContext, Site } from 'appng-contract';
import { prepareAccounts, SIGN_IN_ROLES } from './account.js';
import { activationEntry, auditLogService, type ExpectLogged, watchAuditLog } from './audit-log.js';
import { credentialServices, expectCredentials } from './credentials.js';
import { expectManagementView, managementServices } from './management-view.js';
import { expectRootConnectionsRenewed, rootConnectionServices } from './root-connections.js';
import { expectSignIns, signInServices } from './sign-in.js';
import { prepareSiteRemoval } from './site-removal.js';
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
  await expectLogged('an activation without a database', activationEntry(level, name, site.name));
}

/**
 * Puts the stand-in on two sites that are about to start. The result checks, once they run, what an operator would see
 * in appNG's own applications. It restarts the site `restarting`.
 */
export async function prepareOperation(
  context: ScenarioContext,
  running: Site,
  restarting: Site,
): Promise<() => Promise<void>> {
  const { api, given, expect } = context;
  const offered = await given.package({ name: given.name('offered') });
  const removal = await prepareSiteRemoval(context);
  const standIn = await installStandIn(context, SIGN_IN_ROLES, {
    ...auditLogService(context),
    ...signInServices(context),
    ...credentialServices(context),
    ...managementServices(context, offered),
    ...siteRestartServices(restarting),
    ...removal.services,
    ...rootConnectionServices(context),
  });
  for (const { name } of [running, restarting])
    expect(await api.site(name).applications.activate(standIn.name)).toHaveStatus(303);
  await setPageCache(context, restarting, true);

  return async () => {
    await untilUnanswered(async () => {
      const ask = standIn.on(running);
      const expectLogged = await watchAuditLog(context, ask);
      const account = await prepareAccounts(context, standIn.name, ask, expectLogged);
      await expectSignIns(context, account);
      await expectCredentials(context, account);
      await expectManagementView(context, ask, offered);
      await expectSiteRestart(context, restarting, standIn, ask, expectLogged);
      await expectFailureLogged(context, expectLogged);
      await removal.expectRemoved(ask, expectLogged);
      await expectRootConnectionsRenewed(context, ask);
    });
    await removal.retire();
    // With the cache on, 1.26.5 answers 500 for a site that does not run.
    await setPageCache(context, restarting, false);
  };
}
