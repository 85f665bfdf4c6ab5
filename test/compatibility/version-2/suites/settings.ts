import { scenario } from 'appng-contract';

scenario('the settings are ours', { access: 'read' }, async ({ api, expect }) => {
  expect(await api.platform.properties.get('mailHost')).toMatch({ value: 'mail.example.invalid' });
  expect(await api.platform.properties.get('devMode')).toMatch({ value: 'true' });
  expect(await api.groups.list()).toList({ name: 'Editors' }).notToList('Administrators');
  expect(await api.sites.get('shop')).toHaveStatus(200);
  expect(await api.platform.get()).toHaveHeader('x-frame-options', /deny/i);
  expect((await api.home()).data.version, 'the release').toMatch('1.26.5');
});
