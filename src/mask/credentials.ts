import { type Credential, inCollections } from './collections.js';
import type { SecretNames } from './secret-names.js';

const BCRYPT = /\$2[abxy]\$\d\d\$[./A-Za-z\d]{53}/;

/** How the issuers of tokens begin them. */
const ISSUED = [
  'gh[pousr]_|github_pat_|gl(?:pat|dt|rt|ptt|cbt|oas|soat|agent)-|glsa_|glc_|npm_|pypi-|rubygems_|dckr_pat_|AKCp',
  'xox[abeprs][-.]|xapp-|[sr]k_(?:live|test|prod)_|whsec_|shp(?:at|ca|pa|ss)_|sq0(?:atp|csp)-|SG\\.|xkeysib-',
  'AIza|GOCSPX-|ya29\\.|do[opr]_v1_|hv[sb]\\.|sntry[su]_|lin_api_|PMAK-|ATATT3|ops_eyJ|AGE-SECRET-KEY-|sk-|hf_',
].join('|');

/** In each, the first group that took part is the secret. Every repetition is bounded or runs once. */
const FORMS: readonly RegExp[] = [
  /-----BEGIN [A-Z\d ]{0,40}PRIVATE KEY[A-Z ]{0,10}-----\s*([\s\S]{16,}?)\s{0,8}(?:-----END |$)/dg,
  // The password may hold an unescaped @ or slash, but what looks like a port and a path is none.
  /:\/\/[^\s:/?#]{0,200}:(?!\d{1,5}[/?#;])([^\s]{1,300})@(?=[\w[/])/dg,
  /(?<![\w.-])[\w.-]{1,100}:(\S{1,300})@(?:tcp|unix)\(/dg,
  /:\/\/([\w.~%-]{16,300})@/dg,
  /jdbc:oracle:\w+:[\w$#]{1,128}\/([^\s@]{1,300})@/dg,
  /\b(?:Bearer|Basic|Token) +((?=[\w.~+/-]{0,200}[\d=]|[a-z]*[A-Z][a-z]*[A-Z])[\w.~+/-]{8,}={0,2})/dg,
  /(?:^|\s)(?:-u|--user)[ =]["']?[^\s:]{1,200}:([^\s"']+)/dg,
  /\b(?:mysql|mariadb)[\w-]{0,10}(?: [^\s|;]{1,100}){0,12}? -p["']?([^\s"']+)/dg,
  /(?<![\w-])(eyJ[\w-]{8,}\.[\w-]{2,}\.[\w.-]*)/dg,
  new RegExp(`(?<![\\w-])((?:${ISSUED})(?=[\\w.-]{0,200}[\\dA-Z])[\\w.=-]{20,})`, 'dg'),
  /\b((?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{16})\b/dg,
  /(?:hooks\.slack\.com\/\w+|discord(?:app)?\.com\/api\/webhooks|webhook\.office\.com\/webhookb2)\/([\w/@.-]{16,})/dg,
  new RegExp(`(${BCRYPT.source}|\\$(?:argon2\\w*|apr1|[156y])\\$[\\w./$=,+]{20,})`, 'dg'),
];

/** How far a pattern looks for the end of a bare value, at each of a text's many keys. */
const LONGEST_LOOK = 1024;
const REST_OF_BARE_VALUE = /[^\s&;"'<>]*/y;

const KEY = '(?<![\\w.-])(?<key>[\\w.-]{1,100})';
const QUOTED = `"((?:[^"\\\\\\n]|\\\\.){1,4096})"|'((?:[^'\\n]|''){1,4096})'`;
/** As in the JNDI name `db/password`. */
const FOLDERS = '(?:[\\w.:-]{1,50}/){0,5}';
/** Elements of text between a name and its value, none of which is the next name. */
const SIBLINGS = '\\s{0,80}(?:<(?![\\w-]{0,40}(?:name|key)>)[\\w-]{1,50}>[^<]{0,400}</[\\w-]{1,50}>\\s{0,80}){0,4}?';
/** As in `password[0]`. */
const INDEX = '(?:\\[\\w{0,20}\\])?';
/** Not a word of a sentence. */
const NO_WORD = '(?![A-Z]?[a-z]+[.,!?]?(?:\\s|"|$))';
/** Of a line, also one that is quoted. */
const START = '(?:^|")[ \\t#]{0,80}';
/** A properties file and a netrc also take a blank. In a sentence, the first word has no dot and the second is a plain one. */
const BY_BLANK: readonly RegExp[] = [
  new RegExp(`${START}(?=[\\w-]{1,100}\\.\\w)${KEY}(?=[ \\t]+(?![=:\\s])((?:\\\\\\r?\\n|[^\\r\\n])*[^\\s"}]))`, 'dgm'),
  new RegExp(
    `(?:${START}(?:ENV )?|\\blogin \\S{1,200} )${KEY}(?=[ \\t]+(?![=:]|[A-Z]?[a-z]+[.!?]?(?:\\s|"|$))([^\\s"]+)[ \\t]*(?:\\r?$|"))`,
    'dgm',
  ),
];
/** The first group is the key, and the next that took part is its value. Only the key is consumed. */
const PAIRS: readonly RegExp[] = [
  // A line of a properties, INI, YAML or shell file, whose value may go on in the next line.
  new RegExp(
    `^[ \\t#>-]{0,80}(?:export )?${KEY}(?=${INDEX}[ \\t]*[=:][ \\t]*(?!["'\\s]|[|>][\\d+-]{0,2}(?: +#.*)?$|//)((?:\\\\\\r?\\n|[^\\r\\n])*[^\\s]))`,
    'dgm',
  ),
  ...BY_BLANK,
  // A map of YAML on one line, and a sentence.
  new RegExp(`[{,] {0,8}${KEY}(?=: {1,8}([^\\s"'[{,}][^\\r\\n,}]{0,300})[,}])`, 'dg'),
  new RegExp(
    `${KEY}(?<=[Pp]assw(?:or)?d|[Ss]ecret|[Tt]oken|PASSWORD|SECRET|TOKEN)(?=: ${NO_WORD}([^\\s"'<>[{|][^\\s"'<>]{5,300}))`,
    'dg',
  ),
  // Several lines of TOML.
  new RegExp(`${KEY}(?=["']? {0,8}= {0,8}(?:"""|''')\\s{0,8}([\\s\\S]{1,4096}?)\\s{0,8}(?:"""|'''))`, 'dg'),
  // Two arguments of a call or of a command.
  new RegExp(`(?:\\( ?["']|["'](?=--))${KEY}(?=["'],\\s{0,8}(?:${QUOTED}))`, 'dg'),
  // JSON, a quoted setting, an attribute.
  new RegExp(`${KEY}(?=${INDEX}["']?\\]?\\s{0,8}(?:=>?|:)\\s{0,8}(?:${QUOTED}))`, 'dg'),
  new RegExp(`"${KEY}(?=" ?: ?(\\d+))`, 'dg'),
  // A query, a connection string, a command line, a header in a sentence.
  new RegExp(
    `${KEY}(?=(?:${INDEX}=|(?<=(?:--|\\s-(?=\\w))[\\w.-]{1,100}) )(\\{[^{}\\n]{1,300}\\}(?=;|$)|[^\\s&;"'<>]{1,${LONGEST_LOOK}}))`,
    'dg',
  ),
  new RegExp(`["']${KEY}(?=: ([^"'\\n]{1,4096})["'])`, 'dg'),
  // XML.
  new RegExp(
    `<(?:\\w{1,20}:)?${KEY}(?=(?: [^<>]{0,200})?>(?:<!\\[CDATA\\[([^\\n]{1,4096}?)\\]\\]>|([^<]*[^<\\s])\\s*</))`,
    'dg',
  ),
  new RegExp(
    `\\b(?:name|key)=["']${KEY}(?=["'](?:\\s+value=(?:${QUOTED})|\\s*>(?:\\s*<value>)?([^<]*[^<\\s])</))`,
    'dg',
  ),
  // The name and the value in elements side by side, as in web.xml.
  new RegExp(
    `<(?:[\\w-]{1,40}-)?(?:name|key)>\\s{0,80}${FOLDERS}${KEY}(?=\\s{0,80}</[\\w-]{1,50}>${SIBLINGS}<(?:(?:[\\w-]{1,40}-)?value|string)>\\s{0,80}(?:<!\\[CDATA\\[([^\\n]{1,4096}?)\\]\\]>|([^<]*[^<\\s])))`,
    'dg',
  ),
];

const NAMED = `(?:name|key)["']?\\s{0,8}[:=]\\s{0,8}["']?${FOLDERS}${KEY}`;
const FIELD = `\\b(?:value|defaultValue)["']?\\s{0,8}[:=]\\s{0,8}`;
const VALUE = `${FIELD}(?:${QUOTED}|([^\\s"',{}][^\\r\\n,{}]{0,4096}))`;
/** Other fields of one entry. A brace, a tag or a dash at the start of a line begins the next. */
const BETWEEN = '(?:(?!(?:\\n|\\\\n)\\s{0,80}- )[^{}<>]){0,400}?';
/** An entry of JSON, YAML or XML that has its name and its value in two fields, in either order. */
const ENTRIES: readonly RegExp[] = [
  new RegExp(`\\b${NAMED}(?=${BETWEEN}${VALUE})`, 'dg'),
  new RegExp(`\\b${NAMED}(?=${BETWEEN}\\b(?=defaultValue)${VALUE})`, 'dg'),
];
const VALUE_FIRST = new RegExp(
  `${FIELD}(?:${QUOTED}|([^\\s"',{}\\\\][^\\r\\n,{}\\\\]{0,4096}))(?=${BETWEEN}\\b${NAMED})`,
  'dg',
);
const ANY_VALUE = new RegExp(VALUE, 'dg');

function groupOf({ indices }: RegExpExecArray, first: number): Credential[] {
  const [start, end] = indices?.slice(first).find(Boolean) ?? [];
  return start === undefined || end === undefined ? [] : [{ start, end }];
}

function endOfBareValue(text: string, from: number): number {
  REST_OF_BARE_VALUE.lastIndex = from;
  return from + (REST_OF_BARE_VALUE.exec(text)?.[0].length ?? 0);
}

function inEntries(text: string, names: SecretNames): Credential[] {
  const secretIn = (match: RegExpExecArray, first: number, last?: number): Credential[] => {
    const [start, end] = match.indices?.slice(first, last).find(Boolean) ?? [];
    const isSecret =
      start !== undefined && end !== undefined && names.isKeyOfSecret(match.groups?.key ?? '', text.slice(start, end));
    return isSecret ? [{ start, end }] : [];
  };
  return [
    ...ENTRIES.flatMap((entry) => [...text.matchAll(entry)].flatMap((match) => secretIn(match, 2))),
    ...[...text.matchAll(VALUE_FIRST)].flatMap((match) => secretIn(match, 1, -1)),
  ];
}

/** The fields `value` and `defaultValue` of a text that is known to be about a secret. */
export const valuesIn = (text: string): Credential[] =>
  [...text.matchAll(ANY_VALUE)].flatMap((match) => groupOf(match, 1));

/** The search goes on behind each secret, so that a long one is read once. */
function byKey(pair: RegExp, text: string, names: SecretNames): Credential[] {
  const found: Credential[] = [];
  pair.lastIndex = 0;
  for (let match = pair.exec(text); match; match = pair.exec(text)) {
    const [value] = groupOf(match, 2);
    if (!value || !names.isKeyOfSecret(match.groups?.key ?? '', text.slice(value.start, value.end))) continue;
    const end = value.end - value.start === LONGEST_LOOK ? endOfBareValue(text, value.end) : value.end;
    found.push({ start: value.start, end });
    pair.lastIndex = end;
  }
  return found;
}

/** Finds credentials by their form, or by the key before them. */
export function credentialsIn(text: string, names: SecretNames): Credential[] {
  if (text.length < 6 || (text.length < 20 && !/[=:>\s]/.test(text))) return [];
  return [
    ...FORMS.flatMap((form) => [...text.matchAll(form)].flatMap((match) => groupOf(match, 1))),
    ...(/[=:>]|["'],|--|\s-/.test(text) ? PAIRS : /\s/.test(text) ? BY_BLANK : []).flatMap((pair) =>
      byKey(pair, text, names),
    ),
    ...inCollections(text, names),
    ...(/[vV]alue/.test(text) ? inEntries(text, names) : []),
  ];
}
