import { escapeRegExp } from '../util/text.js';

/** What a user says about names of properties, headers and keys. `*` stands for any text, and case does not count. */
export interface NameRules {
  readonly mask?: readonly string[];
  readonly unmask?: readonly string[];
}

/** These hint at a secret wherever they stand in a name. */
const SECRET_PART =
  /passw(or)?d|passwort|kennwort|passphrase|passcode|pwd|secret|token|credential|(api|access|private|auth|license|licence|master|signing|encryption)[._-]?key|(smtp|mail|ldap|bind|db|admin|user|root|proxy|store|key)(pass|pw)$|session[._-]?id/i;
/** These only as a word of their own: `bypass` and `keyboard` hold none. */
const SECRET_WORDS = /^(pass|pw|psw|pswd|psk|pin|otp|totp|creds?|salt|pepper|hmac|bearer|jwt|dsn|webhook)$/;
/** These only as the last word: `authLoginPage` and `keyLength` hold none. */
const SECRET_ENDING = /^(keys?|auth|authorization|signature|sig|cookie|login)$/;
/** A key of something that is looked up or ordered. */
const NO_SECRET_KEY =
  /(message|cache|sort|primary|foreign|public|label|i18n|property|bundle|title|partition)[._-]?keys?$/i;
/** appNG's own settings about passwords, which hold none. */
const OF_APPNG = /^(passwordPolicy\w*|passwordMaxValidity|\w*ChangePassword)$/;
const MEASURE =
  /^(lifetime|timeout|ttl|length|size|count|age|expiry|expiration|validity|duration|interval|seconds|minutes|days)$/;

/** Such a name tells where a secret is used or kept, or what it is called. */
const ABOUT =
  /^(page|url|uri|endpoint|path|file|dir|directory|folder|host|template|view|link|header|param|parameter|field|type|algorithm|encoding|policy|pattern|class|provider|issuer|audience|scope|realm|label|title|subject|message)$/;
/** Up to five words in camel case, an abbreviation or a small number. A token has longer and more mixed runs. */
const PLAIN_PART = /^(?:[a-z]{1,15}|[A-Z]{1,10}|[a-z]{0,15}(?:[A-Z][a-z]{2,15}){1,5})?\d{0,5}$/;
const isPlain = (value: string): boolean =>
  value.length <= 300 && value.split(/[\s./:_\\-]/).every((part) => PLAIN_PART.test(part));

const HARMLESS_HEADER = new RegExp(
  `^(${[
    'accept(-.*)?|content-(type|length|language|encoding|disposition|location|range|security-policy)|mime-version',
    'user-agent|origin|referer|dnt|priority|sec-(fetch|ch)-.*|upgrade-insecure-requests|x-requested-with',
    'cache-control|pragma|expires|etag|last-modified|vary|range|if-.*|retry-after|location|allow|link|alt-svc',
    'forwarded|x-forwarded-(for|host|port|proto|prefix)|x-http-method-override|access-control-.*|cross-origin-.*',
    'server|x-powered-by|www-authenticate|strict-transport-security|(referrer|permissions)-policy',
    'x-(frame-options|content-type-options|xss-protection|robots-tag|appng-contract)',
  ].join('|')})$`,
);

function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

function patternOf(names: readonly string[] = []): RegExp {
  const each = names.map((name) => name.split('*').map(escapeRegExp).join('.*'));
  return new RegExp(`^(?:${each.join('|') || '(?!)'})$`, 'is');
}

export function hintsAtSecret(name: string): boolean {
  if (OF_APPNG.test(name)) return false;
  const words = wordsOf(name);
  return (
    SECRET_PART.test(name) ||
    words.some((word) => SECRET_WORDS.test(word)) ||
    (SECRET_ENDING.test(words.at(-1) ?? '') && !NO_SECRET_KEY.test(name))
  );
}

/** Decides by name what is masked, and keeps the names under which something was. One run has one. */
export class SecretNames {
  private readonly added: RegExp;
  private readonly exempt: RegExp;
  private readonly masked = new Map<string, Set<string>>();

  constructor({ mask, unmask }: NameRules = {}) {
    this.added = patternOf(mask);
    this.exempt = patternOf(unmask);
  }

  isExempt(name: string): boolean {
    return this.exempt.test(name);
  }

  /** For a property, a parameter of a URL, or a key in a long value. */
  holdsSecret(name: string, value: string): boolean {
    if (this.isExempt(name) || /^(true|false)$/.test(value)) return false;
    if (this.added.test(name)) return true;
    // appNG describes the form of a property with these words.
    if (name === 'key' && value === 'value') return false;
    if (!hintsAtSecret(name)) return false;
    const words = wordsOf(name);
    const last = words.at(-1) ?? '';
    // The address of a webhook is itself the secret.
    const isAbout = ABOUT.test(last) && !words.includes('webhook') && isPlain(value);
    return !isAbout && !(/^-?\d+$/.test(value) && MEASURE.test(last));
  }

  /** For a key in a text. appNG calls a subject's password its digest. */
  isKeyOfSecret(key: string, value: string): boolean {
    return this.holdsSecret(key, value) || (/^-*digest$/.test(key) && !this.isExempt(key));
  }

  isHarmlessHeader(name: string): boolean {
    return this.isExempt(name) || (HARMLESS_HEADER.test(name) && !this.added.test(name));
  }

  /** `kind` is a plural, such as `headers`. */
  note(kind: string, name: string): void {
    this.masked.set(kind, (this.masked.get(kind) ?? new Set<string>()).add(name));
  }

  /** A line for each kind. */
  get summary(): string[] {
    return [...this.masked].sort().map(([kind, names]) => `Masked ${kind}: ${[...names].sort().join(', ')}`);
  }
}

export const secretNamesOf = (options: NameRules & { readonly secretNames?: SecretNames }): SecretNames =>
  options.secretNames ?? new SecretNames(options);
