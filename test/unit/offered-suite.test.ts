import { expect, test } from 'vitest';
import { suggestionOf } from '../../src/reports/words/offered-suite.js';

const offeredFor = (operation) => suggestionOf({ news: { added: [{ operation, isNew: true, parameters: [] }] } });

test.each([
  ['/application/{app}/role/{role}/x', 'given.application({ roles: { Editor: [] } })', "role: 'Editor'"],
  ['/application/{app}/permission/{permission}/x', "({ permissions: ['edit'] })", "permission: 'edit'"],
  ['/site/{site}/application/{app}/property/{property}/x', 'siteWithApplication({ properties', "property: 'colour'"],
  ['/site/{site}/property/{property}/x', 'api.site(site.name).properties.create', "property: given.name('property')"],
  ['/platform/property/{property}/x', 'api.platform.properties.create', "property: given.name('property')"],
  ['/repository/{repository}/{package}/{version}/x/y', 'given.package()', 'repository: uploaded.repository'],
])('the scenario that is offered for %s makes all that its path names', (path, fixture, value) => {
  const offered = offeredFor(`GET ${path}`);
  expect(offered).toContain(fixture);
  expect(offered).toContain(value);
  expect(offered).not.toContain('placeholder');
});

test('a name that nothing can make is marked, and a write to it needs a disposable server', () => {
  expect(offeredFor('DELETE /site/{site}/job/{job}')).toMatch(
    /access: 'disposable'.*Replace each placeholder.*job: given.name\('placeholder'\)/s,
  );
});
