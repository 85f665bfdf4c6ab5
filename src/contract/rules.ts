/** What appNG demands of a field beyond the XSD. */
export interface Rule {
  /** A value that does not fit must be refused. */
  readonly pattern?: RegExp;
  /** Longer values may be refused; it depends on the database whether they are. */
  readonly longest?: number;
  readonly required?: boolean;
}

const HOST = '([a-z0-9]([a-z0-9-]*[a-z0-9])?\\.)*[a-z0-9]([a-z0-9-]*[a-z0-9])?';
const MAIL_DOMAIN = '@([a-z0-9-]+\\.)+[a-z0-9]{2,}';
const WORDS: Rule = { pattern: /^[\w.-]{3} *[\w.-][\w. -]*$/, longest: 64 };

/** By element and field. */
const RULES: Readonly<Record<string, Rule>> = {
  'site/@name': { pattern: /^[a-z0-9-]{3,}$/i, longest: 64 },
  'site/host': { pattern: new RegExp(`^${HOST}$`, 'i') },
  'site/domain': { pattern: new RegExp(`^(https?://)?${HOST}(:\\d+)?$`, 'i') },
  'group/@name': WORDS,
  'role/@name': WORDS,
  'permission/@name': { pattern: /^[a-z0-9.-]{3,}$/i },
  'subject/@name': { pattern: new RegExp(`^([\\w.-]+(${MAIL_DOMAIN})?|(cn|ou|dc)=.*)$`, 'i') },
  'subject/email': { pattern: new RegExp(`^[\\w.-]+${MAIL_DOMAIN}$`, 'i') },
  'subject/realName': { longest: 64 },
  'subject/language': { pattern: /^.{2,3}$/s, required: true },
  'application/displayName': { longest: 64 },
  'repository/@name': { longest: 64 },
  'repository/remoteName': { longest: 64 },
  'property/description': { longest: 1024 },
};

export function ruleOf(element: string, field: string): Rule {
  return RULES[`${element}/${field}`] ?? { longest: field === 'description' ? 8192 : 255 };
}
