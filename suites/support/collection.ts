import { type Collection, type Named, type Pattern, type ScenarioContext, scenario } from 'appng-contract';
import { AWKWARD_TEXTS } from './texts.js';

export interface Described extends Named {
  readonly description?: string;
}

/** A kind of resource, for the rules that all collections share. */
export interface Kind<T extends Described> {
  /** With its article, as in "a site". */
  readonly noun: string;
  readonly root: string;
  /** The status of a creation. */
  readonly created?: number;
  /** A deletion does not lead to the collection. */
  readonly omitsLocation?: boolean;
  /** Makes what the collection lives in. `draft` gives a valid member. */
  open(context: ScenarioContext): Promise<{ collection: Collection<T>; draft(name: string): T }>;
  /** Another value for every field that an update can change. */
  change(member: T): T;
}

/** The context of a scenario about one kind, with the usual steps. */
export async function enter<T extends Described>(kind: Kind<T>, context: ScenarioContext) {
  const { expect, given } = context;
  const { collection, draft } = await kind.open(context);
  const show = async (member: T): Promise<void> => {
    expect(await collection.get(member.name))
      .toHaveStatus(200)
      .toMatch({ name: member.name } as Pattern<T>);
  };
  const create = async (member: T): Promise<T> => {
    expect(await collection.create(member)).toHaveStatus(kind.created ?? 201);
    await show(member);
    return member;
  };
  return { collection, show, create, draft: (label: string): T => draft(given.name(label)) };
}

/** The checks across exchanges compare every read here with the write before it, field by field. */
export function describeLifeCycle<T extends Described>(kind: Kind<T>): void {
  const { noun } = kind;

  scenario(`${noun} is created, shown, listed, updated and deleted`, async (context) => {
    const { expect } = context;
    const { collection, create, show, draft } = await enter(kind, context);
    const member = await create(draft('member'));
    expect(await collection.list()).toHaveStatus(200);

    expect(await collection.update(member.name, kind.change(member))).toHaveStatus(200);
    await show(member);

    expect(await collection.delete(member.name))
      .toHaveStatus(204)
      .toHaveHeader('location', kind.omitsLocation ? undefined : collection.url());
    expect(await collection.get(member.name)).toHaveStatus(404);
    expect(await collection.list())
      .toHaveStatus(200)
      .notToList(member.name);
    expect(await collection.delete(member.name)).toHaveStatus(404);
  });

  scenario(`${noun} cannot take a name twice`, async (context) => {
    const { collection, create, show, draft } = await enter(kind, context);
    const member = await create(draft('taken'));
    context.expect(await collection.create(kind.change(member))).toHaveStatus(409);
    await show(member);
  });

  scenario(`${noun} is changed and deleted without its neighbour`, async (context) => {
    const { collection, create, show, draft } = await enter(kind, context);
    const member = await create(draft('one'));
    const neighbour = await create(draft('one-more'));
    context.expect(await collection.update(member.name, kind.change(member))).toHaveStatus(200);
    context.expect(await collection.delete(member.name)).toHaveStatus(204);
    await show(neighbour);
  });

  scenario(`${noun} keeps any text as its description`, async (context) => {
    const { collection, create, show, draft } = await enter(kind, context);
    const member = await create({ ...draft('text'), description: AWKWARD_TEXTS[0] });
    for (const description of AWKWARD_TEXTS.slice(1)) {
      context.expect(await collection.update(member.name, { ...member, description })).toHaveStatus(200);
      await show(member);
    }
  });

  scenario(`${noun} gains and loses its description`, async (context) => {
    const { expect } = context;
    const { collection, create, draft } = await enter(kind, context);
    const bare = await create({ ...draft('bare'), description: undefined });
    expect(await collection.update(bare.name, { ...bare, description: 'Now described' })).toHaveStatus(200);
    expect(await collection.update(bare.name, bare)).toHaveStatus(200);
    expect(await collection.get(bare.name))
      .toHaveStatus(200)
      .toMatch({ description: undefined } as Pattern<T>);
  });

  scenario(`${noun} that breaks the XSD is refused and leaves no trace`, async (context) => {
    const { api, expect } = context;
    const { collection, create, show, draft } = await enter(kind, context);
    const broken = (member: T): string => api.xml(kind.root, member).replace(/<\/\w+>$/, '<unknown/>$&');
    const member = await create(draft('valid'));
    expect(await api.send('PUT', collection.path(member.name), { body: broken(kind.change(member)) })).toHaveStatus(
      400,
    );
    await show(member);
    expect(await api.send('POST', collection.path(), { body: broken(draft('invalid')) })).toHaveStatus(400);
    expect(await collection.delete(draft('invalid').name)).toHaveStatus(404);
  });
}
