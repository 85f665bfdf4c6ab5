import { type Pattern, scenario } from 'appng-contract';
import { type Described, enter, type Kind } from './collection.js';

/** A PUT with another name moves the resource. */
export function describeRenaming<T extends Described>(kind: Kind<T>): void {
  scenario(`${kind.noun} that is renamed moves to its new address`, async (context) => {
    const { expect } = context;
    const { collection, create, show, draft } = await enter(kind, context);
    const member = await create(draft('old'));
    const renamed = { ...kind.change(member), name: draft('new').name };
    expect(await collection.update(member.name, renamed)).toRedirectTo(collection.url(renamed.name));
    await show(renamed);
    expect(await collection.list())
      .toHaveStatus(200)
      .notToList(member.name);
  });

  scenario(`${kind.noun} cannot be renamed to a name that is taken`, async (context) => {
    const { collection, create, show, draft } = await enter(kind, context);
    const [first, second] = [await create(draft('first')), await create(draft('second'))];
    context.expect(await collection.update(first.name, { ...kind.change(first), name: second.name })).toHaveStatus(409);
    await show(first);
    await show(second);
  });
}

/** A PUT goes by the name in the path, and the one in the body is ignored. */
export function describeFixedName<T extends Described>(kind: Kind<T>): void {
  scenario(`${kind.noun} is never renamed`, async (context) => {
    const { expect } = context;
    const { collection, create, show, draft } = await enter(kind, context);
    const member = await create(draft('fixed'));
    const { name } = draft('other');
    expect(await collection.update(member.name, { ...kind.change(member), name }))
      .toHaveStatus(200)
      .toMatch({ name: member.name } as Pattern<T>);
    await show(member);
    expect(await collection.list())
      .toHaveStatus(200)
      .notToList(name);
  });
}

/** `labels` gives a name's ending for each thing that names of this kind may hold, such as `{ 'a dot': 'a.b' }`. */
export function describeAllowedNames<T extends Described>(
  kind: Kind<T>,
  labels: Readonly<Record<string, string>>,
): void {
  for (const [what, label] of Object.entries(labels)) {
    scenario(`${kind.noun} may have ${what} in its name`, async (context) => {
      const { expect } = context;
      const { collection, create, draft } = await enter(kind, context);
      const member = await create(draft(label));
      expect(await collection.update(member.name, kind.change(member))).toHaveStatus(200);
      expect(await collection.delete(member.name)).toHaveStatus(204);
    });
  }
}

export function describeForbiddenName<T extends Described>(kind: Kind<T>, label: string): void {
  scenario(`${kind.noun} whose name breaks the rules is refused`, async (context) => {
    const { expect } = context;
    const { collection, draft } = await enter(kind, context);
    expect(await collection.create(draft(label))).toHaveStatus(400);
    expect(await collection.list())
      .toHaveStatus(200)
      .notToList(draft(label).name);
  });
}
