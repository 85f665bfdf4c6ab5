import type { SecretNames } from './secret-names.js';

/** A credential inside a longer text. */
export interface Credential {
  readonly start: number;
  readonly end: number;
}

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
  /:\/\/[^\s:/?#]{0,200}:(?!\d{1,5}[/?#;])([^\s]{1,300})@(?=[\w[])/dg,
  /:\/\/([\w.~%-]{16,300})@/dg,
  /jdbc:oracle:\w+:[\w$#]{1,128}\/([^\s@]{1,300})@/dg,
  /\b(?:Bearer|Basic|Token) +((?=[\w.~+/-]{0,200}[\d=]|[a-z]*[A-Z][a-z]*[A-Z])[\w.~+/-]{8,}={0,2})/dg,
  /(?:^|\s)(?:-u|--user)[ =]["']?[^\s:]{1,200}:([^\s"']+)/dg,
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
const QUOTED = `"((?:[^"\\\\\\n]|\\\\.){1,4096})"|'([^'\\n]{1,4096})'`;
/** The first group is the key, and the next that took part is its value. Only the key is consumed. */
const PAIRS: readonly RegExp[] = [
  // A line of a properties, INI, YAML or shell file, whose value may go on in the next line.
  new RegExp(
    `^[ \\t#>-]{0,80}(?:export )?${KEY}(?=[ \\t]*[=:][ \\t]*(?!["'\\s]|[|>][+-]?$|//)((?:\\\\\\r?\\n|[^\\r\\n])*[^\\s]))`,
    'dgm',
  ),
  // A block of YAML.
  new RegExp(`^[ -]{0,80}${KEY}(?=: [|>][+-]?\\r?\\n( +[^\\r\\n]+(?:\\r?\\n {2,}[^\\r\\n:]+$)*))`, 'dgm'),
  // JSON, a quoted setting, an attribute.
  new RegExp(`${KEY}(?=["']?\\s{0,8}(?:=>?|:)\\s{0,8}(?:${QUOTED}))`, 'dg'),
  new RegExp(`"${KEY}(?=" ?: ?(\\d+))`, 'dg'),
  // A query, a connection string, a command line, a header in a sentence.
  new RegExp(`${KEY}(?=(?:=|(?<=--[\\w.-]{1,100}) )([^\\s&;"'<>]{1,${LONGEST_LOOK}}))`, 'dg'),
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
];

function groupOf({ indices }: RegExpExecArray, first: number): Credential[] {
  const [start, end] = indices?.slice(first).find(Boolean) ?? [];
  return start === undefined || end === undefined ? [] : [{ start, end }];
}

function endOfBareValue(text: string, from: number): number {
  REST_OF_BARE_VALUE.lastIndex = from;
  return from + (REST_OF_BARE_VALUE.exec(text)?.[0].length ?? 0);
}

/** The search goes on behind each secret, so that a long one is read once. */
function byKey(pair: RegExp, text: string, names: SecretNames): Credential[] {
  const found: Credential[] = [];
  pair.lastIndex = 0;
  for (let match = pair.exec(text); match; match = pair.exec(text)) {
    const [value] = groupOf(match, 2);
    if (!value || !names.holdsSecret(match.groups?.key ?? '', text.slice(value.start, value.end))) continue;
    const end = value.end - value.start === LONGEST_LOOK ? endOfBareValue(text, value.end) : value.end;
    found.push({ start: value.start, end });
    pair.lastIndex = end;
  }
  return found;
}

/** Finds credentials by their form, or by the key before them. */
export function credentialsIn(text: string, names: SecretNames): Credential[] {
  if (text.length < 6 || (text.length < 20 && !/[=:>]/.test(text))) return [];
  return [
    ...FORMS.flatMap((form) => [...text.matchAll(form)].flatMap((match) => groupOf(match, 1))),
    ...(/[=:>]|--/.test(text) ? PAIRS.flatMap((pair) => byKey(pair, text, names)) : []),
  ];
}
