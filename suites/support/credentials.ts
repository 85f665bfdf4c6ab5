import type { ScenarioContext } from 'appng-contract';
import {
  type Account,
  askedName,
  askedSubject,
  FIRST_FAILURE,
  LIMITS,
  type OpenAccount,
  passwordSignInFacts,
  signInFacts,
  WRONG_PASSWORD,
} from './account.js';
import { inTurn, throws } from './spring-beans.js';
import { ENVIRONMENT, PLATFORM_PROPERTIES, parameter, type Services, SITE } from './stand-in.js';

/** The accounts' password as appNG stored it before it used bcrypt. The API cannot store such a hash. */
const SHA1 = { salt: 'b2xkLXNhbHQ=', digest: 'J2UWOQsx8TK6LA2cra9gda0JrMw=' };
const DIGEST_MINUTES = 5;

export function credentialServices(context: ScenarioContext): Services {
  const name = askedName(context);
  const subject = askedSubject(context);
  const stored = {
    hash: `${subject}.digest.startsWith('$2a$') ? 'bcrypt' : 'SHA-1'`,
    'has a salt': `${subject}.salt != null`,
  };
  const everywhere = {
    stored,
    storeOldHash: {
      stored: inTurn(
        `#old = ${subject}`,
        `#old.salt = '${SHA1.salt}'`,
        `#old.digest = '${SHA1.digest}'`,
        '#coreService.updateSubject(#old)',
        'true',
      ),
    },
    restore: {
      name: inTurn(`#restored = #coreService.restoreSubject(${name})`, '#restored.authName'),
      authenticated: '#restored.authenticated',
      'has a hash': '#restored.digest != null',
      'has a salt': '#restored.salt != null',
    },
  };
  if (!context.contract.offers('subject-locks')) return everywhere;

  const secret = `${parameter('secret')} ?: ${PLATFORM_PROPERTIES}.getString('sharedSecret')`;
  const digest = `T(org.appng.core.security.DigestUtil).getDigest(${name}, ${secret})`;
  const reset = `#coreService.resetPassword(${subject}, ${SITE}.passwordPolicy, ${subject}.email, ${parameter('token')} ?: #token)`;
  // The token and the new password are random, so they stay in the stand-in.
  return {
    ...everywhere,
    signInByContainer: signInFacts(
      context,
      `#coreService.login(${ENVIRONMENT}, new javax.management.remote.JMXPrincipal(${name}))`,
    ),
    signInByLink: signInFacts(context, `#coreService.login(${ENVIRONMENT}, ${digest}, ${DIGEST_MINUTES})`),
    forget: {
      granted: inTurn(
        `#token = (${throws('#coreService', 'forgotPassword', subject)} ? null : #coreService.forgotPassword(${subject}))`,
        '#token != null',
      ),
    },
    recover: { granted: inTurn(`#issued = ${reset}`, '#issued != null'), policy: `${subject}.passwordChangePolicy` },
    signInRecovered: passwordSignInFacts(context, "new String(#issued ?: ''.bytes)"),
  };
}

async function expectOldHashReplaced({ expect }: ScenarioContext, account: Account): Promise<void> {
  await account.ask('storeOldHash');
  // appNG restores the subject of a session that it remembers.
  expect(await account.ask('restore'), 'a restored subject').toMatch({
    name: account.name,
    authenticated: 'true',
    'has a hash': 'false',
    'has a salt': 'false',
  });
  await account.expectRefused('with a wrong password for an old hash', WRONG_PASSWORD, FIRST_FAILURE);
  expect(await account.ask('stored'), 'the password after a failure').toMatch({ hash: 'SHA-1', 'has a salt': 'true' });
  await account.expectAccepted('with the password of an old hash');
  expect(await account.ask('stored'), 'the password after a sign-in').toMatch({
    hash: 'bcrypt',
    'has a salt': 'false',
  });
}

async function expectSingleSignOn(local: Account, global: Account): Promise<void> {
  const byContainer = { service: 'signInByContainer' };
  const byLink = { service: 'signInByLink' };
  await global.expectAccepted('of a global user by the container', byContainer);
  await local.expectRefused('of a local user by the container', byContainer, FIRST_FAILURE);
  await local.expectAccepted('by a link with the shared secret', byLink);
  await local.expectRefused(
    'by a link with another secret',
    { ...byLink, parameters: { secret: 'guess' } },
    FIRST_FAILURE,
  );
}

async function expectRecovery({ expect }: ScenarioContext, account: Account): Promise<void> {
  const expectGranted = async (what: string, isGranted: boolean, ...call: Parameters<Account['ask']>): Promise<void> =>
    expect(await account.ask(...call), what).toMatch({ granted: String(isGranted) });
  await account.expectAccepted('before the password is lost');
  await account.age(LIMITS.passwordMaxValidity + 1);
  await account.change({ passwordChangePolicy: 'MUST_NOT' });
  await expectGranted('a token for a fixed password', false, 'forget');
  await account.change({ passwordChangePolicy: 'MUST_RECOVER' });
  await expectGranted('a token for a lost password', true, 'forget');
  await expectGranted('a recovery with a wrong token', false, 'recover', { token: 'guess' });
  expect(await account.ask('recover'), 'a recovery').toMatch({ granted: 'true', policy: 'MAY' });
  expect(await account.ask('stored'), 'the recovered password').toMatch({ hash: 'bcrypt', 'has a salt': 'false' });
  await account.expectAccepted('with the recovered password', { service: 'signInRecovered' });
  await account.change({ expiryDate: '2020-01-01T12:00:00Z' });
  await expectGranted('a token after the expiry', false, 'forget');
}

/** The ways into an account other than its present password. A subject's type and policy in the API open or close them. */
export async function expectCredentials(context: ScenarioContext, account: OpenAccount): Promise<void> {
  await expectOldHashReplaced(context, await account('veteran'));
  if (!context.contract.offers('subject-locks')) return;
  await expectSingleSignOn(await account('local'), await account('global', { type: 'GLOBAL_USER' }));
  await expectRecovery(context, await account('forgetful'));
}
