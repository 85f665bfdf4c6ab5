import type { ScenarioContext, Subject } from 'appng-contract';
import type { ExpectLogged } from './audit-log.js';
import { inTurn } from './spring-beans.js';
import { APPLICATION, type Ask, ENVIRONMENT, parameter, type Report, type Services, SITE, scope } from './stand-in.js';

const HAS_LOCKS = '>=1.21.0';
/** Earlier releases do not load a group's members into the session at all. */
const EMPTIES_GROUPS = '>=1.21.0';
const PASSWORD = 'Right-Pa55word';
/** Of the password above, with few rounds, so that a sign-in is quick. */
const PASSWORD_HASH = '$2a$04$k8CacfdXEM.uG6ocdDDEquZ2HzPOH/wYm//pft1jarFafBs7YOVuK';
const WRONG_PASSWORD = 'Wrong-Pa55word';
const LIMITS = { maxLoginAttempts: 2, passwordMaxValidity: 90, inactiveLockPeriod: 200 };
const ROLE = 'Editor';
const PERMISSION = 'publish';

/** What the stand-in's package must declare. */
export const SIGN_IN_ROLES = { roles: { [ROLE]: [PERMISSION] }, permissions: [PERMISSION] };

/** The platform's properties that the checks count on. */
export function signInRules({ contract }: ScenarioContext): Record<string, string> {
  const rules = contract.is(HAS_LOCKS) ? { ...LIMITS, forceChangePassword: true } : {};
  return Object.fromEntries(Object.entries(rules).map(([name, value]) => [name, String(value)]));
}

export function signInServices({ given, contract }: ScenarioContext): Services {
  const name = `'${given.name('')}' + ${parameter('subject')}`;
  const flag = (key: string): string => `${ENVIRONMENT}.getAttribute(${scope('REQUEST')}, 'subject.${key}') == true`;
  const session = `${ENVIRONMENT}.subject`;
  const signIn = {
    accepted: `#coreService.login(${SITE}, ${ENVIRONMENT}, ${name}, ${parameter('password')})`,
    'signed in': `${ENVIRONMENT}.subjectAuthenticated ? ${session}.authName : 'nobody'`,
    permissions: `${session}?.getApplicationroles(${APPLICATION})?.![permissions.![name]]`,
    'hash in the session': `${session}?.digest != null`,
    ...(contract.is(EMPTIES_GROUPS) && { 'members in the session': `${session}?.groups?.![subjects.size()]` }),
    'told of a lock': flag('locked'),
    'told to recover': flag('mustRecoverPassword'),
    'signed in after signing out': inTurn(
      `${session} == null ? null : #coreService.logoutSubject(${ENVIRONMENT})`,
      `${ENVIRONMENT}.subjectAuthenticated`,
    ),
  };
  const earlier = (date: string): string =>
    `#aged.${date} = T(org.apache.commons.lang3.time.DateUtils).addDays(#aged.${date}, -T(Integer).parseInt(${parameter('days')}))`;
  const age = {
    aged: inTurn(
      `#aged = #coreService.getSubjectByName(${name}, false)`,
      earlier('lastLogin'),
      earlier('passwordLastChanged'),
      '#coreService.updateSubject(#aged).name',
    ),
  };
  return contract.is(HAS_LOCKS) ? { signIn, age } : { signIn };
}

/** One subject that was made through the API, and that signs in on a running site. */
class Account {
  constructor(
    private readonly context: ScenarioContext,
    private readonly ask: Ask,
    private readonly expectLogged: ExpectLogged,
    private readonly label: string,
    private readonly subject: Subject,
  ) {}

  async change(fields: Partial<Subject>): Promise<void> {
    const { api, expect } = this.context;
    expect(
      await api.subjects.update(this.subject.name, { ...this.subject, digest: undefined, ...fields }),
    ).toHaveStatus(200);
  }

  /** No API can let time pass, so the stand-in moves the dates of the last sign-in and password back. */
  async age(days: number): Promise<void> {
    await this.ask('age', { subject: this.label, days: String(days) });
  }

  async expectAccepted(occasion: string, password = PASSWORD, ...entries: RegExp[]): Promise<void> {
    await this.expectSignIn(occasion, password, {
      accepted: 'true',
      'signed in': this.subject.name,
      permissions: PERMISSION,
      ...(this.context.contract.is(EMPTIES_GROUPS) && { 'members in the session': '0' }),
    });
    await this.expectLogged(`a sign-in ${occasion}`, ...entries, /^INFO logged in/, /^INFO logged out/);
  }

  async expectRefused(occasion: string, password: string, entry: RegExp, told: Report = {}): Promise<void> {
    await this.expectSignIn(occasion, password, { accepted: 'false', 'signed in': 'nobody', ...told });
    await this.expectLogged(`a sign-in ${occasion}`, ...(this.context.contract.is(HAS_LOCKS) ? [entry] : []));
  }

  async expectShown(fields: Partial<Omit<Subject, 'lastLogin'>> & { lastLogin?: RegExp }): Promise<void> {
    const { api, expect } = this.context;
    expect(await api.subjects.get(this.subject.name))
      .toHaveStatus(200)
      .toMatch(fields);
  }

  private async expectSignIn(occasion: string, password: string, report: Report): Promise<void> {
    this.context.expect(await this.ask('signIn', { subject: this.label, password }), `a sign-in ${occasion}`).toMatch({
      'hash in the session': 'false',
      'told of a lock': 'false',
      'told to recover': 'false',
      'signed in after signing out': 'false',
      ...report,
    });
  }
}

const FAILED = /^INFO .* 1 failed/;
const TOLD_OF_LOCK = { 'told of a lock': 'true' };

async function expectPasswords(account: Account): Promise<void> {
  await account.expectAccepted('with the password of a given hash');
  await account.change({ digest: WRONG_PASSWORD });
  await account.expectAccepted('with a new password', WRONG_PASSWORD);
  await account.change({ digest: PASSWORD_HASH });
  await account.expectRefused('with an earlier password', WRONG_PASSWORD, FAILED);
}

async function expectLockAfterFailures(account: Account): Promise<void> {
  await account.expectRefused('with a wrong password', WRONG_PASSWORD, FAILED);
  await account.expectShown({ failedLoginAttempts: 1, locked: false, lastLogin: undefined });
  await account.expectAccepted('after one failure');
  await account.expectShown({ failedLoginAttempts: 0, lastLogin: /^\d{4}-/ });
  await account.expectRefused('with a wrong password', WRONG_PASSWORD, FAILED);
  await account.expectRefused('with the last wrong password', WRONG_PASSWORD, /^WARN .* locked/, TOLD_OF_LOCK);
  await account.expectShown({ failedLoginAttempts: LIMITS.maxLoginAttempts, locked: true });
  await account.expectRefused('of a locked subject', PASSWORD, /^INFO .* locked/, TOLD_OF_LOCK);
  await account.change({ locked: false });
  await account.expectAccepted('after the lock was lifted');
}

async function expectRestrictions(account: Account): Promise<void> {
  await account.change({ passwordChangePolicy: 'MUST_RECOVER' });
  await account.expectRefused('before a recovery', PASSWORD, /^INFO .* recovery/, { 'told to recover': 'true' });
  await account.change({ passwordChangePolicy: 'MAY', expiryDate: '2099-12-31T12:00:00Z' });
  await account.expectAccepted('before the expiry');
  await account.change({ expiryDate: '2020-01-01T12:00:00Z' });
  await account.expectRefused('after the expiry', PASSWORD, /^INFO .* expiry/, TOLD_OF_LOCK);
  await account.expectShown({ locked: true });
}

async function expectAgeing(account: Account): Promise<void> {
  await account.expectAccepted('with a fresh password');
  await account.age(LIMITS.passwordMaxValidity + 1);
  await account.expectAccepted('with an old password', PASSWORD, /^INFO .* must change/);
  await account.expectShown({ passwordChangePolicy: 'MUST', locked: false });
  await account.age(LIMITS.inactiveLockPeriod + 2);
  await account.expectRefused('after a long absence', PASSWORD, /^WARN .* inactivity/, TOLD_OF_LOCK);
  await account.expectShown({ locked: true });
}

/** What the API stores of a subject decides whether it can sign in, and what a sign-in does to it shows in the API. */
export async function expectSignIns(
  context: ScenarioContext,
  application: string,
  ask: Ask,
  expectLogged: ExpectLogged,
): Promise<void> {
  const { given, contract } = context;
  const groups = [await given.group({ roles: [{ name: ROLE, application }] })];
  const account = async (label: string): Promise<Account> => {
    const name = given.name(label);
    // The log names a subject who is signed in by the real name.
    const subject = await given.subject({ name, realName: name, digest: PASSWORD_HASH, groups });
    return new Account(context, ask, expectLogged, label, subject);
  };
  await expectPasswords(await account('changing'));
  if (!contract.is(HAS_LOCKS)) return;
  await expectLockAfterFailures(await account('failing'));
  await expectRestrictions(await account('expiring'));
  await expectAgeing(await account('ageing'));
}
