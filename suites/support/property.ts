import { type Collection, type Property, type ScenarioContext, scenario } from 'appng-contract';
import { describeLifeCycle, enter, type Kind } from './collection.js';
import { describeAllowedNames } from './naming.js';
import { AWKWARD_TEXTS } from './texts.js';

/** The rules for the properties of one kind of owner. */
export function describeProperties(open: (context: ScenarioContext) => Promise<Collection<Property>>): void {
  const kind: Kind<Property> = {
    noun: 'a property',
    root: 'property',
    omitsLocation: true,
    open: async (context) => ({
      collection: await open(context),
      draft: (name) => ({ name, value: 'value', defaultValue: 'default', description: 'A property' }),
    }),
    change: (property) => ({ ...property, value: 'other value', description: 'Changed' }),
  };

  describeLifeCycle(kind);
  describeAllowedNames(kind, { 'a dot': 'mail.host' });

  scenario('a property keeps any text as its value', async (context) => {
    const { collection, create, show, draft } = await enter(kind, context);
    const property = await create(draft('text'));
    for (const value of AWKWARD_TEXTS) {
      context.expect(await collection.update(property.name, { ...property, value })).toHaveStatus(200);
      await show(property);
    }
  });

  scenario('a property without a value has its default', async (context) => {
    const { expect } = context;
    const { collection, create, draft } = await enter(kind, context);
    const property = await create(draft('reset'));
    expect(await collection.update(property.name, { ...property, value: undefined }))
      .toHaveStatus(200)
      .toMatch({ value: 'default' });
    expect(await collection.get(property.name))
      .toHaveStatus(200)
      .toMatch({ value: 'default', defaultValue: 'default' });
  });

  scenario('a property needs no default', async (context) => {
    const { create, draft } = await enter(kind, context);
    await create({ ...draft('plain'), defaultValue: undefined });
  });

  scenario('a property keeps numbers and truth values as text', async (context) => {
    const { collection, create, show, draft } = await enter(kind, context);
    const property = await create({ ...draft('typed'), value: '042', defaultValue: '1' });
    for (const value of ['1.50', 'TRUE', 'no number']) {
      context.expect(await collection.update(property.name, { ...property, value })).toHaveStatus(200);
      await show(property);
    }
  });

  scenario('a plain property becomes a clob', async (context) => {
    const { collection, create, draft } = await enter(kind, context);
    const { name } = await create(draft('grown'));
    context.expect(await collection.update(name, { name, clob: true, value: 'first\nsecond' })).toHaveStatus(200);
    context.expect(await collection.get(name)).toHaveStatus(200);
  });

  scenario('a clob holds a text of several lines', async ({ expect, given, ...context }) => {
    const collection = await open({ expect, given, ...context });
    const clob = { name: given.name('clob'), clob: true, value: 'a <line> & more\n'.repeat(5) };
    expect(await collection.create(clob))
      .toHaveStatus(201)
      .toMatch({ clob: true });
    expect(await collection.update(clob.name, { ...clob, value: `${clob.value}the end` }))
      .toHaveStatus(200)
      .toMatch({ clob: true });
    expect(await collection.get(clob.name))
      .toHaveStatus(200)
      .toMatch({ clob: true, defaultValue: undefined });
    expect(await collection.list())
      .toHaveStatus(200)
      .toList({ name: clob.name, clob: true });
  });

  scenario('an update changes no property but the one in its path', { access: 'disposable' }, async (context) => {
    const { expect } = context;
    const { collection, create, draft } = await enter(kind, context);
    const [addressed, bystander] = [await create(draft('addressed')), await create(draft('bystander'))];
    await collection.update(addressed.name, { ...bystander, value: 'stray' });
    expect(await collection.get(bystander.name))
      .toHaveStatus(200)
      .toMatch({ value: bystander.value });
  });
}
