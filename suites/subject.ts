import { type Subject, scenario } from 'appng-contract';
import { describeLifeCycle, type Kind } from './support/collection.js';
import { describeAllowedNames, describeFixedName, describeForbiddenName } from './support/naming.js';

const subjects: Kind<Subject> = {
  noun: 'a subject',
  root: 'subject',
  open: async ({ api, given }) => ({ collection: api.subjects, draft: (name) => given.draft.subject({ name }) }),
  change: (subject) => ({
    ...subject,
    realName: 'Zoë <Other> & Co',
    email: `other.${subject.email}`,
    description: 'Changed',
    timeZone: 'Asia/Tokyo',
    language: 'de',
    type: 'GLOBAL_USER',
  }),
};

/** Hashes are masked as `{{hash-N}}` if the scenario sent them, and as `{{server-hash-N}}` if not. */
const MADE_BY_SERVER = /^\{\{server-hash-\d+\}\}$/;
const hash = (letter: string): string => `$2a$04$${letter.repeat(53)}`;

describeLifeCycle(subjects);
describeFixedName(subjects);
describeAllowedNames(subjects, { 'a dot': 'john.doe', 'an e-mail address': 'john@example.invalid' });
describeForbiddenName(subjects, 'two words');

scenario('a hashed password is stored as it is', async ({ api, given, expect }) => {
  const subject = given.draft.subject({ digest: hash('a') });
  expect(await api.subjects.create(subject))
    .toHaveStatus(201)
    .toMatch({ digest: hash('a') });
  expect(await api.subjects.update(subject.name, { ...subject, digest: hash('b') }))
    .toHaveStatus(200)
    .toMatch({ digest: hash('b') });
  expect(await api.subjects.get(subject.name))
    .toHaveStatus(200)
    .toMatch({ digest: hash('b') });
  expect(await api.subjects.list())
    .toHaveStatus(200)
    .toList({ name: subject.name, digest: undefined });
});

scenario('a clear password is stored as a hash', async ({ api, given, expect }) => {
  const subject = await given.subject({ digest: 'First-Pa55word!' });
  const first = await api.subjects.get(subject.name);
  expect(first).toHaveStatus(200).toMatch({ digest: MADE_BY_SERVER });
  const second = await api.subjects.update(subject.name, { ...subject, digest: 'Second-Pa55word!' });
  expect(second).toHaveStatus(200).toMatch({ digest: MADE_BY_SERVER });
  expect(second.data.digest === first.data.digest, 'that the hash stayed').toMatch(false);
});

scenario('an update without a password keeps the old one', async ({ api, given, expect }) => {
  const subject = await given.subject({ digest: hash('a') });
  expect(await api.subjects.update(subject.name, { ...subject, digest: undefined })).toHaveStatus(200);
  expect(await api.subjects.get(subject.name))
    .toHaveStatus(200)
    .toMatch({ digest: hash('a') });
});

scenario('a subject from a directory needs no password', async ({ api, given, expect }) => {
  for (const type of ['GLOBAL_USER', 'GLOBAL_GROUP'] as const) {
    const subject = await given.subject({ type, digest: undefined, timeZone: undefined });
    expect(await api.subjects.get(subject.name))
      .toHaveStatus(200)
      .toMatch({ type, digest: undefined });
  }
});

scenario('a subject without a language is refused', async ({ api, given, expect }) => {
  expect(await api.subjects.create(given.draft.subject({ language: undefined }))).toHaveStatus(400);
  expect(await api.subjects.list()).toHaveStatus(200);
});

scenario(
  'a subject is locked, given an expiry and a password policy',
  { feature: 'subject-locks' },
  async ({ api, given, expect }) => {
    const subject = given.draft.subject({
      locked: true,
      expiryDate: '2099-12-31T23:00:00+01:00',
      passwordChangePolicy: 'MUST',
    });
    const untried = { failedLoginAttempts: 0, lastLogin: undefined };
    expect(await api.subjects.create(subject))
      .toHaveStatus(201)
      .toMatch(untried);
    expect(await api.subjects.get(subject.name))
      .toHaveStatus(200)
      .toMatch(untried);
    expect(await api.subjects.list())
      .toHaveStatus(200)
      .toList({ name: subject.name, ...untried });
    for (const passwordChangePolicy of ['MAY', 'MUST_NOT', 'MUST_RECOVER'] as const) {
      const changed = { ...subject, locked: false, expiryDate: '2098-01-01T00:00:00Z', passwordChangePolicy };
      expect(await api.subjects.update(subject.name, changed))
        .toHaveStatus(200)
        .toMatch(untried);
    }
    expect(await api.subjects.get(subject.name)).toHaveStatus(200);
    expect(await api.subjects.list()).toHaveStatus(200);
    expect(await api.subjects.update(subject.name, { ...subject, expiryDate: undefined })).toHaveStatus(200);
    expect(await api.subjects.get(subject.name))
      .toHaveStatus(200)
      .toMatch({ expiryDate: undefined });
  },
);

scenario('a subject joins, changes and leaves groups', async ({ api, given, expect }) => {
  const [first, second, third] = [await given.group(), await given.group(), await given.group()];
  const subject = given.draft.subject({ groups: [first] });
  expect(await api.subjects.create(subject))
    .toHaveStatus(201)
    .toMatch({ groups: [first] });
  for (const groups of [[first, second], [third], []]) {
    expect(await api.subjects.update(subject.name, { ...subject, groups }))
      .toHaveStatus(200)
      .toMatch({ groups });
    expect(await api.subjects.get(subject.name))
      .toHaveStatus(200)
      .toMatch({ groups });
  }
});

scenario('a subject stays in a group that is renamed', async ({ api, given, expect }) => {
  const group = await given.group();
  const subject = await given.subject({ groups: [group] });
  const name = given.name('renamed');
  expect(await api.groups.update(group.name, { name })).toHaveStatus(303);
  expect(await api.subjects.get(subject.name))
    .toHaveStatus(200)
    .toMatch({ groups: [{ name }] });
});

scenario('a subject in an unknown group is refused', async ({ api, given, expect }) => {
  expect(await api.subjects.create(given.draft.subject({ groups: [{ name: given.name('unknown') }] }))).toHaveStatus(
    400,
    404,
  );
});

scenario(
  'deleting a dotted name spares the name before the dot',
  { access: 'disposable' },
  async ({ api, given, expect }) => {
    const john = await given.subject({ name: given.name('john') });
    expect(await api.subjects.delete(`${john.name}.doe`)).toHaveStatus(404);
    expect(await api.subjects.get(john.name)).toHaveStatus(200);
  },
);

scenario(
  'a new subject is not locked, and only a local one may change its password',
  { feature: 'subject-locks' },
  async ({ api, given, expect }) => {
    for (const [type, passwordChangePolicy] of [
      ['LOCAL_USER', 'MAY'],
      ['GLOBAL_USER', 'MUST_NOT'],
      ['GLOBAL_GROUP', 'MUST_NOT'],
    ] as const) {
      expect(await api.subjects.create(given.draft.subject({ type })))
        .toHaveStatus(201)
        .toMatch({ locked: false, expiryDate: undefined, passwordChangePolicy });
    }
  },
);

scenario(
  'an update that names neither keeps the lock and the password policy',
  { feature: 'subject-locks' },
  async ({ api, given, expect }) => {
    const subject = await given.subject();
    const strict = { locked: true, passwordChangePolicy: 'MUST' } as const;
    expect(await api.subjects.update(subject.name, { ...subject, ...strict })).toHaveStatus(200);
    expect(await api.subjects.update(subject.name, subject))
      .toHaveStatus(200)
      .toMatch(strict);
  },
);

scenario('an update that names no groups takes the subject out of all', async ({ api, given, expect }) => {
  const subject = await given.subject({ groups: [await given.group()] });
  expect(await api.subjects.update(subject.name, { ...subject, groups: undefined }))
    .toHaveStatus(200)
    .toMatch({ groups: [] });
});

scenario(
  'a subject may be named as in a directory from 1.21.0',
  { access: 'disposable' },
  async ({ api, given, expect, contract }) => {
    const subject = given.draft.subject({
      name: `cn=${given.name('team')},ou=groups,dc=example,dc=org`,
      type: 'GLOBAL_GROUP',
    });
    const isAllowed = contract.offers('directory-names');
    expect(await api.subjects.create(subject)).toHaveStatus(isAllowed ? 201 : 400);
    if (isAllowed) expect(await api.subjects.delete(subject.name)).toHaveStatus(204);
  },
);
