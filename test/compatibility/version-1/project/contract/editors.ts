import { scenario } from 'appng-contract';

// `given` makes fixtures and removes them afterwards. Every answer is also checked against appNG's XSD.
scenario('an editor leaves a group', async ({ api, given, expect }) => {
  const group = await given.group();
  const editor = await given.subject({ groups: [group] });
  expect(await api.subjects.get(editor.name))
    .toHaveStatus(200)
    .toMatch({ groups: [{ name: group.name }] });

  expect(await api.subjects.update(editor.name, { ...editor, groups: [] })).toHaveStatus(200);
  expect(await api.subjects.get(editor.name))
    .toHaveStatus(200)
    .toMatch({ groups: [] });
});

// With `access: 'read'` a scenario also runs against a server that may not be changed.
scenario('the platform speaks UTF-8', { access: 'read' }, async ({ api, expect }) => {
  expect(await api.platform.properties.get('encoding'))
    .toHaveStatus(200)
    .toMatch({ value: 'UTF-8' });
});
