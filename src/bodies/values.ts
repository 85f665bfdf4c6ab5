import fc from 'fast-check';
import type { SimpleType } from '../util/xml/xsd-model.js';
import { anyText } from './troubles.js';

/** How the built-in types of XSD are generated. */
interface BaseType {
  readonly plain: string;
  readonly valid: fc.Arbitrary<string>;
  /** By label. Some lie past the limit; the XSD tells which. */
  readonly boundaries: Readonly<Record<string, string>>;
}

function whole(bits: bigint): BaseType {
  const most = 2n ** (bits - 1n) - 1n;
  const boundaries = {
    largest: most,
    'past-largest': most + 1n,
    least: -most - 1n,
    'past-least': -most - 2n,
    fraction: '1.5',
  };
  return {
    plain: '1',
    valid: fc.bigInt({ min: -most, max: most }).map(String),
    boundaries: Object.fromEntries(Object.entries(boundaries).map(([label, value]) => [label, String(value)])),
  };
}

const TEXT: BaseType = { plain: 'text', valid: anyText, boundaries: {} };
const REAL: BaseType = {
  plain: '1.5',
  valid: fc.integer().map((hundredths) => (hundredths / 100).toFixed(2)),
  boundaries: { infinite: 'INF', nan: 'NaN', word: 'many' },
};

const BASE_TYPES: Readonly<Record<string, BaseType>> = {
  string: TEXT,
  anyURI: TEXT,
  boolean: {
    plain: 'false',
    valid: fc.constantFrom('true', 'false', '1', '0'),
    boundaries: { true: 'true', one: '1', word: 'yes' },
  },
  short: whole(16n),
  int: whole(32n),
  long: whole(64n),
  integer: whole(64n),
  double: REAL,
  float: REAL,
  decimal: REAL,
  dateTime: {
    plain: '2030-01-01T00:00:00Z',
    // Whole seconds of the years that every database can store.
    valid: fc
      .integer({ min: 86_400, max: 2_000_000_000 })
      .map((seconds) => new Date(seconds * 1000).toISOString().replace('.000', '')),
    boundaries: {
      latest: '9999-12-31T23:59:59Z',
      'past-latest': '10000-01-01T00:00:00Z',
      offset: '2030-01-01T00:00:00+14:00',
      impossible: '2030-02-30T00:00:00Z',
    },
  },
};

const UNDERSTOOD_FACETS = /^(enumeration|pattern|(min|max)Length)$/;

function matching({ facets }: SimpleType): fc.Arbitrary<string> | undefined {
  try {
    return facets.pattern && fc.stringMatching(new RegExp(`^(?:${facets.pattern.join('|')})$`, 'u'));
  } catch {
    // XSD has escapes that JavaScript lacks; unsupportedIn names the pattern.
    return undefined;
  }
}

/** What of a type the generator does not know. It sends plain text for it, and lets the XSD judge. */
export function unsupportedIn(type: SimpleType): string[] {
  return [
    ...(Object.hasOwn(BASE_TYPES, type.base) ? [] : [`the type ${type.base}`]),
    ...Object.keys(type.facets).flatMap((facet) => (UNDERSTOOD_FACETS.test(facet) ? [] : [`the facet ${facet}`])),
    ...(type.facets.pattern && !matching(type) ? [`the pattern ${type.facets.pattern.join('|')}`] : []),
  ];
}

const baseOf = ({ base }: SimpleType): BaseType => (Object.hasOwn(BASE_TYPES, base) && BASE_TYPES[base]) || TEXT;

export const isFreeText = (type: SimpleType): boolean => baseOf(type) === TEXT && !type.facets.enumeration;

function takesPlainText({ facets }: SimpleType): boolean {
  return facets.pattern?.some((pattern) => new RegExp(`^(?:${pattern})$`).test(TEXT.plain)) !== false;
}

export function plainValue(type: SimpleType): string {
  const sampled = takesPlainText(type) ? undefined : matching(type);
  const value =
    type.facets.enumeration?.[0] ?? (sampled && fc.sample(sampled, { seed: 1, numRuns: 1 })[0]) ?? baseOf(type).plain;
  return value
    .padEnd(Number(type.facets.minLength ?? 0), 'x')
    .slice(0, Number(type.facets.maxLength ?? value.length + 99));
}

export function validValues(type: SimpleType): fc.Arbitrary<string> {
  if (type.facets.enumeration) return fc.constantFrom(...type.facets.enumeration);
  return (takesPlainText(type) ? undefined : matching(type)) ?? baseOf(type).valid;
}

export function boundaryValues(type: SimpleType): Readonly<Record<string, string>> {
  const { enumeration } = type.facets;
  if (!enumeration) return baseOf(type).boundaries;
  return Object.fromEntries([...enumeration.slice(1).map((value) => [value, value]), ['unlisted', 'UNLISTED']]);
}
