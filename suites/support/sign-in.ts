import type { ScenarioContext } from 'appng-contract';
import {
  type Account,
  askedSubject,
  FIRST_FAILURE,
  LIMITS,
  type OpenAccount,
  PASSWORD,
  PASSWORD_HASH,
  passwordSignInFacts,
  WRONG_PASSWORD,
} from './account.js';
import { inTurn } from './spring-beans.js';
import { parameter, type Services } from './stand-in.js';

/** The platform's properties that the checks count on. */
export function signInRules({ contract }: ScenarioContext): Record<string, string> {
  const rules = contract.offers('subject-locks') ? { ...LIMITS, forceChangePassword: true } : {};
  return Object.fromEntries(Object.entries(rules).map(([name, value]) => [name, String(value)]));
}

export function signInServices(context: ScenarioContext): Services {
  const signIn = passwordSignInFacts(context, parameter('password'));
  const earlier = (date: string): string =>
    `#aged.${date} = T(org.apache.commons.lang3.time.DateUtils).addDays(#aged.${date}, -T(Integer).parseInt(${parameter('days')}))`;
  const age = {
    aged: inTurn(
      `#aged = ${askedSubject(context)}`,
      earlier('lastLogin'),
      earlier('passwordLastChanged'),
      '#coreService.updateSubject(#aged).name',
    ),
  };
  return context.contract.offers('subject-locks') ? { signIn, age } : { signIn };
}

const TOLD_OF_LOCK = { 'told of a lock': 'true' };

async function expectPasswords(account: Account): Promise<void> {
  await account.expectAccepted('with the password of a given hash');
  await account.change({ digest: WRONG_PASSWORD });
  await account.expectAccepted('with a new password', WRONG_PASSWORD);
  await account.change({ digest: PASSWORD_HASH });
  await account.expectRefused('with an earlier password', WRONG_PASSWORD, FIRST_FAILURE);
}

async function expectLockAfterFailures(account: Account): Promise<void> {
  await account.expectRefused('with a wrong password', WRONG_PASSWORD, FIRST_FAILURE);
  await account.expectShown({ failedLoginAttempts: 1, locked: false, lastLogin: undefined });
  await account.expectAccepted('after one failure');
  await account.expectShown({ failedLoginAttempts: 0, lastLogin: /^\d{4}-/ });
  await account.expectRefused('with a wrong password', WRONG_PASSWORD, FIRST_FAILURE);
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
export async function expectSignIns({ contract }: ScenarioContext, account: OpenAccount): Promise<void> {
  await expectPasswords(await account('changing'));
  if (!contract.offers('subject-locks')) return;
  await expectLockAfterFailures(await account('failing'));
  await expectRestrictions(await account('expiring'));
  await expectAgeing(await account('ageing'));
}
