// Reads what mappings.jspf prints: for each handler a row `handler`, and then rows about it.
import { grouped } from '../../util/lists.js';
import { escapeRegExp } from '../../util/text.js';
import { templateOf } from './demands.js';
import type { Mapping, QueryParameter } from './handlers.js';

type Row = readonly string[];

/** A parameter of a handler that Spring fills from the request. */
interface Argument {
  /** The class by which Spring resolves it, such as `RequestParamMethodArgumentResolver`. */
  readonly resolver: string;
  /** With the arguments of a generic type. */
  readonly type: string;
  readonly name: string;
  readonly isRequired: boolean;
  /** Of an enum. */
  readonly constants: readonly string[];
}

const NUMBER = /^(byte|short|int|long|float|double|Byte|Short|Integer|Long|Float|Double|BigDecimal|BigInteger)$/;
const OF_A_BODY = /^(RequestResponseBody|HttpEntity)MethodProcessor$/;
const ALL_METHODS: readonly string[] = ['GET', 'POST', 'PUT', 'DELETE'];

/** Of `List<Site>` and of `Site[]` it is `Site`. */
const innermost = (type: string): string => /(\w+)(\[\])*>*$/.exec(type)?.[1] ?? type;

function valuesOf({ type, constants }: Argument): Pick<QueryParameter, 'type' | 'values'> {
  const name = innermost(type);
  const kind = /^[Bb]oolean$/.test(name) ? 'boolean' : NUMBER.test(name) ? 'number' : 'text';
  return { type: kind, values: constants.length > 0 ? [...constants] : undefined };
}

function sampleFor(argument: Argument): string {
  const { type, values } = valuesOf(argument);
  return values?.[0] ?? { boolean: 'true', number: '1', text: 'text' }[type];
}

function patternFor(argument: Argument | undefined): string | undefined {
  const { type = 'text', values } = argument ? valuesOf(argument) : {};
  return values?.map(escapeRegExp).join('|') || { boolean: 'true|false', number: '\\d+', text: undefined }[type];
}

const isUpload = ({ type }: Argument): boolean => /\b(MultipartFile|Part|Multipart\w*Request)\b/.test(type);

function requestIn(all: readonly Argument[]): string | undefined {
  if (all.some(isUpload)) return 'multipart';
  const name = all.filter(({ resolver }) => OF_A_BODY.test(resolver)).map(({ type }) => innermost(type))[0];
  if (name === undefined || name === 'Void') return undefined;
  // JAXB names a class after its element.
  return name === 'String' || name === 'byte' ? 'text' : name.replace(/^./, (letter) => letter.toLowerCase());
}

/** The probes send and accept XML, and give an upload its own type. */
const unusualAmong = (types: readonly string[]): string | undefined =>
  types.some((type) => /^!|\*|^(text|application)\/xml|^multipart\//.test(type)) ? undefined : types[0];

function recordOf(pairs: readonly (readonly (string | undefined)[])[]): Record<string, string> | undefined {
  const given = pairs.filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

function mappingsOfHandler(rows: readonly Row[]): Mapping[] {
  const named = (kind: string): Row[] => rows.filter(([first]) => first === kind).map((row) => row.slice(1));
  const listed = (kind: string): string[] => named(kind).map(([value = '']) => value);
  const conditions = (kind: string): (readonly [string, string])[] =>
    listed(kind)
      .filter((condition) => !/^!|^[^=]*!=/.test(condition))
      .map((condition) => [condition.replace(/=.*/s, '').trim(), condition.replace(/^[^=]*=?/, '').trim()]);
  const all = named('argument').map(
    ([resolver = '', type = '', name = '', required, ...constants]): Argument => ({
      ...{ resolver, type, name, constants },
      isRequired: required === 'true' && !type.startsWith('java.util.Optional'),
    }),
  );
  const by = (kind: string): Argument[] => all.filter(({ resolver }) => resolver === `${kind}MethodArgumentResolver`);
  const query = recordOf(conditions('parameter'));
  const bound = by('RequestParam')
    .filter((argument) => !isUpload(argument))
    .map((argument) => ({ name: argument.name, ...valuesOf(argument), required: argument.isRequired }));
  const demanded = Object.entries(query ?? {}).map(
    ([name, value]): QueryParameter => ({
      ...(bound.find((each) => each.name === name) ?? { name, type: 'text' }),
      required: true,
      ...(value !== '' && { values: [value] }),
    }),
  );
  const about = {
    parameters: [...bound.filter(({ name }) => query?.[name] === undefined), ...demanded],
    request: requestIn(all),
    query,
    headers: recordOf([
      ...by('RequestHeader')
        .filter(({ isRequired }) => isRequired)
        .map((each) => [each.name.toLowerCase(), sampleFor(each)]),
      ...conditions('header').map(([name, value]) => [name.toLowerCase(), value || 'text']),
      ['accept', unusualAmong(listed('produces'))],
      ['content-type', unusualAmong(listed('consumes'))],
    ]),
    handler: listed('handler')[0] ?? '',
  };
  const methods = (listed('method').length > 0 ? listed('method') : ALL_METHODS).filter((each) => each !== 'TRACE');
  return listed('path').flatMap((path) => {
    const template = templateOf(path, (variable) =>
      patternFor(by('PathVariable').find(({ name }) => name === variable)),
    );
    return methods.map((method) => ({ ...about, ...template, method: method as Mapping['method'] }));
  });
}

/** In a fixed order, since Spring's is that of Java's reflection. */
export function mappingsIn(rows: readonly Row[]): Mapping[] {
  let handlers = 0;
  const groups = grouped(rows, ([kind]) => (kind === 'handler' ? ++handlers : handlers));
  const all = [...groups.values()].flatMap(mappingsOfHandler);
  const byKey = new Map(all.map((mapping) => [`${mapping.handler} ${mapping.method} ${mapping.path}`, mapping]));
  return [...byKey].sort(([left], [right]) => (left < right ? -1 : 1)).map(([, mapping]) => mapping);
}
