import { z } from 'zod';
import { escapeRegExp } from '../../base/text.js';
import type { Build } from './build.js';
import { type Annotation, type JavaClass, type JavaMethod, methodKey } from './class-file.js';
import { annotationNamed, boundName, HEADERS, headersOf, isOptional, templateOf } from './demands.js';

export const QUERY_PARAMETER = z.object({
  name: z.string(),
  type: z.enum(['boolean', 'number', 'text']),
  required: z.boolean().optional(),
  /** Those of an enum, or the one that the mapping demands. */
  values: z.array(z.string()).optional(),
});
export type QueryParameter = z.infer<typeof QUERY_PARAMETER>;

export const MAPPING = z.object({
  method: z.enum(['GET', 'POST', 'PUT', 'DELETE', 'PATCH', 'HEAD', 'OPTIONS']),
  path: z.string().startsWith('/'),
  parameters: z.array(QUERY_PARAMETER),
  /** The root element of the body, or `text` or `multipart`. */
  request: z.string().optional(),
  /** Those without which Spring does not take a request to it. */
  headers: HEADERS.optional(),
  /** For each variable of the path the pattern of its values, which is empty for any. */
  patterns: z.array(z.string()).optional(),
  /** The key of its Java method. */
  handler: z.string(),
});

/** An operation as a build's controller declares it. */
export type Mapping = z.infer<typeof MAPPING>;

/** Spring looks for appNGizer's controllers here. */
const SCANNED = 'org.appng.appngizer.';
const [ABSTRACT, BRIDGE, ENUM] = [0x0400, 0x0040, 0x4000];
const SHORTCUTS = /^(Get|Post|Put|Delete|Patch)Mapping$/;
const NUMBERS = /^([BSIJFD]|(Byte|Short|Integer|Long|Float|Double|BigDecimal|BigInteger))$/;
/** Spring binds these from the query also without an annotation. */
const SIMPLE = /^([ZBSIJFD]|Ljava\/lang\/(String|Boolean|Short|Integer|Long|Float|Double);)$/;

const mappingIn = ({ annotations }: JavaClass | JavaMethod): Annotation | undefined =>
  annotationNamed(annotations, SHORTCUTS) ?? annotationNamed(annotations, /^RequestMapping$/);
const pathsIn = (mapping: Annotation | undefined): readonly string[] =>
  [mapping?.values.value, mapping?.values.path].find((paths) => paths?.length) ?? [''];
const classNameIn = (type: string): string => type.replace(/^\[*L?|;$/g, '').replaceAll('/', '.');
const simpleNameIn = (type: string): string => classNameIn(type).replace(/.*[.$]/, '');

export const isController = ({ annotations }: JavaClass): boolean =>
  Boolean(annotationNamed(annotations, /^(Rest)?Controller$/));

/** The class and all its ancestors that are appNG's, nearest first. */
export function lineageOf(name: string, build: Build): JavaClass[] {
  const own = build.classNamed(name);
  return own ? [own, ...own.parents.flatMap((parent) => lineageOf(parent, build))] : [];
}

/** The values that Spring can bind to a Java type. */
function valuesOf(type: string, build: Build): Pick<QueryParameter, 'type' | 'values'> {
  const simple = simpleNameIn(type);
  const constants = build.classNamed(classNameIn(type))?.fields.filter(({ access }) => access & ENUM);
  const kind = /^(Z|Boolean)$/.test(simple) ? 'boolean' : NUMBERS.test(simple) ? 'number' : 'text';
  return { type: kind, values: constants?.map((constant) => constant.name) };
}

function sampleOf(javaType: string, build: Build): string {
  const { type, values } = valuesOf(javaType, build);
  return values?.[0] ?? { boolean: 'true', number: '1', text: 'text' }[type];
}

function patternOf(variable: string, { parameters }: JavaMethod, build: Build): string | undefined {
  const bound = parameters.find(({ name, annotations }) => {
    const annotation = annotationNamed(annotations, /^PathVariable$/);
    return annotation && boundName(annotation, name) === variable;
  });
  const { type = 'text', values } = bound ? valuesOf(bound.type, build) : {};
  return values?.map(escapeRegExp).join('|') || { boolean: 'true|false', number: '\\d+', text: undefined }[type];
}

function queryOf({ parameters }: JavaMethod, mapping: Annotation, build: Build): QueryParameter[] {
  const bound = parameters.flatMap(({ type, name: own, annotations }): QueryParameter[] => {
    const annotation = annotationNamed(annotations, /^RequestParam$/);
    const name = annotation ? boundName(annotation, own) : own;
    const isBound = annotation ? !/MultipartFile|Map;/.test(type) : annotations.length === 0 && SIMPLE.test(type);
    if (!isBound || name === undefined) return [];
    return [{ name, ...valuesOf(type, build), required: annotation !== undefined && !isOptional(annotation, type) }];
  });
  const demanded = (mapping.values.params ?? []).filter((condition) => !condition.includes('!'));
  const conditions = demanded.map((condition): QueryParameter => {
    const [name = '', ...values] = condition.split('=');
    return {
      name,
      type: 'text',
      ...bound.find((each) => each.name === name),
      required: true,
      ...(values.length > 0 && { values }),
    };
  });
  return [...bound.filter(({ name }) => !conditions.some((each) => each.name === name)), ...conditions];
}

function requestOf({ parameters, signature }: JavaMethod): string | undefined {
  if (parameters.some(({ type }) => type.includes('MultipartFile'))) return 'multipart';
  const body = parameters.find(({ annotations }) => annotationNamed(annotations, /^RequestBody$/));
  const type = body?.type ?? /^[^)]*\/(?:Http|Request)Entity<(\[B|L[^;<]+;)/.exec(signature)?.[1];
  if (type === undefined || type === 'Ljava/lang/Void;') return undefined;
  // JAXB names a class after its element.
  const name = simpleNameIn(type);
  return name === 'String' || type === '[B' ? 'text' : name.replace(/^./, (letter) => letter.toLowerCase());
}

function mappingsOf(lineage: readonly JavaClass[], build: Build): Mapping[] {
  const ofClass = lineage.map(mappingIn).find(Boolean);
  const seen = new Set<string>();
  const handlers = lineage.flatMap(({ name, methods }) => methods.map((method) => ({ name, method })));
  return handlers.flatMap(({ name, method }) => {
    const [mapping, signature] = [mappingIn(method), methodKey('', method)];
    if (!mapping || method.access & BRIDGE || seen.has(signature)) return [];
    seen.add(signature);
    const shortcut = SHORTCUTS.exec(mapping.type)?.[1]?.toUpperCase();
    const verbs = shortcut ? [shortcut] : (mapping.values.method ?? ['GET', 'POST', 'PUT', 'DELETE']);
    const about = {
      parameters: queryOf(method, mapping, build),
      request: requestOf(method),
      headers: headersOf(ofClass ? [ofClass, mapping] : [mapping], method, (type) => sampleOf(type, build)),
      handler: methodKey(name, method),
    };
    const templates = pathsIn(ofClass).flatMap((prefix) =>
      pathsIn(mapping).map((path) => templateOf(`${prefix}/${path}`, (variable) => patternOf(variable, method, build))),
    );
    return templates.flatMap((template) =>
      verbs
        .filter((verb) => verb !== 'TRACE')
        .map((verb) => ({ ...about, ...template, method: verb as Mapping['method'] })),
    );
  });
}

/** All operations of a build, read from the annotations of its controllers. */
export function mappingsIn(build: Build): Mapping[] {
  const lineages = [...build.classFiles.keys()]
    .filter((name) => name.startsWith(SCANNED))
    .sort()
    .map((name) => lineageOf(name, build));
  return lineages
    .filter(([own]) => own && isController(own) && !(own.access & ABSTRACT))
    .flatMap((lineage) => mappingsOf(lineage, build));
}

/** Where a build's operations are not its release's. */
export const DEPARTURES = z.object({
  /** The operations that are new. */
  added: z.array(MAPPING),
  /** Known operations, each with only its new parameters, or with the headers that lead to a second handler. */
  extended: z.array(MAPPING),
  /** Each is an operation's id, with `?name` where only that parameter is missing. */
  lacking: z.array(z.string()),
});
export type Departures = z.infer<typeof DEPARTURES>;
