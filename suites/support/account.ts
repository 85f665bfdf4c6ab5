import type { ScenarioContext, Subject } from 'appng-contract';
import type { ExpectLogged } from './audit-log.js';
import { type Facts, inTurn } from './spring-beans.js';
import { APPLICATION, type Ask, ENVIRONMENT, parameter, type Report, SITE, scope } from './stand-in.js';

/** A service of the stand-in that signs a subject in, and what it is given. A text is a password. */
export type Proof = string | { readonly service: string; readonly parameters?: Report };
export type OpenAccount = (label: string, fields?: Partial<Subject>) => Promise<Account>;

export const PASSWORD = 'Right-Pa55word';
/** Of the password above, with few rounds, so that a sign-in is quick. */
export const PASSWORD_HASH = '$2a$04$k8CacfdXEM.uG6ocdDDEquZ2HzPOH/wYm//pft1jarFafBs7YOVuK';
export const WRONG_PASSWORD = 'Wrong-Pa55word';
export const FIRST_FAILURE = /^INFO .* 1 failed/;
export const LIMITS = { maxLoginAttempts: 2, passwordMaxValidity: 90, inactiveLockPeriod: 200 };
const ROLE = 'Editor';
export const PERMISSION = 'publish';

/** What the stand-in's package must declare. */
export const SIGN_IN_ROLES = { roles: { [ROLE]: [PERMISSION] }, permissions: [PERMISSION] };

/** The name of the subject that a service is asked about. */
export const askedName = ({ given }: ScenarioContext): string => `'${given.name('')}' + ${parameter('subject')}`;
export const askedSubject = (context: ScenarioContext): string =>
  `#coreService.getSubjectByName(${askedName(context)}, false)`;

/** What a service tells of the sign-in that `attempt` makes. */
export function signInFacts({ contract }: ScenarioContext, attempt: string): Facts {
  const flag = (key: string): string => `${ENVIRONMENT}.getAttribute(${scope('REQUEST')}, 'subject.${key}') == true`;
  const session = `${ENVIRONMENT}.subject`;
  return {
    accepted: attempt,
    'signed in': `${ENVIRONMENT}.subjectAuthenticated ? ${session}.authName : 'nobody'`,
    permissions: `${session}?.getApplicationroles(${APPLICATION})?.![permissions.![name]]`,
    'hash in the session': `${session}?.digest != null`,
    ...(contract.offers('members-in-session') && {
      'members in the session': `${session}?.groups?.![subjects.size()]`,
    }),
    'told of a lock': flag('locked'),
    'told to recover': flag('mustRecoverPassword'),
    'signed in after signing out': inTurn(
      `${session} == null ? null : #coreService.logoutSubject(${ENVIRONMENT})`,
      `${ENVIRONMENT}.subjectAuthenticated`,
    ),
  };
}

/** `password` is an expression. */
export const passwordSignInFacts = (context: ScenarioContext, password: string): Facts =>
  signInFacts(context, `#coreService.login(${SITE}, ${ENVIRONMENT}, ${askedName(context)}, ${password})`);

/** One subject that was made through the API, and that signs in on a running site. */
export class Account {
  constructor(
    private readonly context: ScenarioContext,
    private readonly standIn: Ask,
    private readonly expectLogged: ExpectLogged,
    private readonly label: string,
    private readonly subject: Subject,
  ) {}

  get name(): string {
    return this.subject.name;
  }

  /** Calls a service of the stand-in for this subject. */
  ask(service: string, parameters?: Report): Promise<Report> {
    return this.standIn(service, { subject: this.label, ...parameters });
  }

  async change(fields: Partial<Subject>): Promise<void> {
    const { api, expect } = this.context;
    expect(
      await api.subjects.update(this.subject.name, { ...this.subject, digest: undefined, ...fields }),
    ).toHaveStatus(200);
  }

  /** No API can let time pass, so the stand-in moves the dates of the last sign-in and password back. */
  async age(days: number): Promise<void> {
    await this.ask('age', { days: String(days) });
  }

  async expectAccepted(occasion: string, proof: Proof = PASSWORD, ...entries: RegExp[]): Promise<void> {
    await this.expectSignIn(occasion, proof, {
      accepted: 'true',
      'signed in': this.subject.name,
      permissions: PERMISSION,
      ...(this.context.contract.offers('members-in-session') && { 'members in the session': '0' }),
    });
    await this.expectLogged(`a sign-in ${occasion}`, ...entries, /^INFO logged in/, /^INFO logged out/);
  }

  async expectRefused(occasion: string, proof: Proof, entry: RegExp, told: Report = {}): Promise<void> {
    await this.expectSignIn(occasion, proof, { accepted: 'false', 'signed in': 'nobody', ...told });
    await this.expectLogged(`a sign-in ${occasion}`, ...(this.context.contract.offers('subject-locks') ? [entry] : []));
  }

  async expectShown(fields: Partial<Omit<Subject, 'lastLogin'>> & { lastLogin?: RegExp }): Promise<void> {
    const { api, expect } = this.context;
    expect(await api.subjects.get(this.subject.name))
      .toHaveStatus(200)
      .toMatch(fields);
  }

  private async expectSignIn(occasion: string, proof: Proof, report: Report): Promise<void> {
    const { service, parameters } =
      typeof proof === 'string' ? { service: 'signIn', parameters: { password: proof } } : proof;
    this.context.expect(await this.ask(service, parameters), `a sign-in ${occasion}`).toMatch({
      'hash in the session': 'false',
      'told of a lock': 'false',
      'told to recover': 'false',
      'signed in after signing out': 'false',
      ...report,
    });
  }
}

/** Each account is in a group that has the role of the stand-in `application`. */
export async function prepareAccounts(
  context: ScenarioContext,
  application: string,
  ask: Ask,
  expectLogged: ExpectLogged,
): Promise<OpenAccount> {
  const { given } = context;
  const groups = [await given.group({ roles: [{ name: ROLE, application }] })];
  return async (label, fields) => {
    const name = given.name(label);
    // The log names a subject who is signed in by the real name.
    const subject = await given.subject({ name, realName: name, digest: PASSWORD_HASH, groups, ...fields });
    return new Account(context, ask, expectLogged, label, subject);
  };
}
