import type { ScenarioContext } from 'appng-contract';
import { PERMISSION } from './account.js';
import { inTurn, throws } from './spring-beans.js';
import { APPLICATION, type Ask, type Services, SITE } from './stand-in.js';

type Uploaded = Awaited<ReturnType<ScenarioContext['given']['package']>>;

export function managementServices({ contract }: ScenarioContext, offered: Uploaded): Services {
  const type = contract.offers('property-types') ? 'T(org.appng.api.model.Property$Type).TEXT' : 'false';
  const isOpen = (properties: string): string =>
    `!${throws(properties, 'addProperty', "'added'", "'value'", "''", type)}`;
  return {
    storedApplication: {
      'permissions of its roles': inTurn(
        `#site = #coreService.getSiteByName(${SITE}.name)`,
        `#stored = #site.getApplication(${APPLICATION}.name)`,
        '#stored.roles.![permissions.![name]]',
      ),
      permissions: '#stored.permissions.![name]',
      'files are where their setting says': '#site.applications.?[fileBased != resourceSet.isEmpty()].isEmpty()',
    },
    additions: {
      'to new properties': isOpen('new org.appng.api.support.PropertyHolder()'),
      "to the platform's": isOpen('#coreService.platformProperties'),
      "to the site's": isOpen(`${SITE}.properties`),
      "to the application's": isOpen(`${APPLICATION}.properties`),
    },
    catalogue: {
      versions: inTurn(
        `#repository = #coreService.getApplicationRepositoryByName('${offered.repository}')`,
        '#repository.reload()',
        `#repository.getPackageVersions('${offered.name}').getPackage().![version]`,
      ),
    },
  };
}

/** A repository that a management application reloads lists what the API has uploaded, and not what it has deleted. */
async function expectCatalogue(
  { api, given, expect, contract }: ScenarioContext,
  ask: Ask,
  offered: Uploaded,
): Promise<void> {
  const expectVersions = async (occasion: string, ...versions: Uploaded[]): Promise<void> => {
    const listed = (await ask('catalogue')).versions?.split(',');
    expect(listed, `the platform's repository after ${occasion}`).toMatch(versions.map(({ version }) => version));
  };
  await expectVersions('an upload', offered);
  const newer = await given.package({ name: offered.name, version: '1.1.0', timestamp: '20200202-1200' });
  await expectVersions('a second upload', newer, offered);
  if (!contract.offers('package-deletion')) return;
  expect(await api.repository(offered.repository).deleteVersion(offered)).toHaveStatus(200);
  await expectVersions('a deletion', newer);
}

/** A management application is shown what the API stored, and cannot slip a property in beside it. */
export async function expectManagementView(context: ScenarioContext, ask: Ask, offered: Uploaded): Promise<void> {
  context.expect(await ask('storedApplication'), 'an application of a stored site').toMatch({
    'permissions of its roles': PERMISSION,
    permissions: PERMISSION,
    'files are where their setting says': 'true',
  });
  context.expect(await ask('additions'), 'that an application can add a property').toMatch({
    // Shows that the call itself is sound.
    'to new properties': 'true',
    "to the platform's": 'false',
    "to the site's": 'false',
    "to the application's": 'false',
  });
  await expectCatalogue(context, ask, offered);
}
