import { isUtf8 } from 'node:buffer';
import { sha256 } from '../../util/text.js';
import { type Instruction, instructionsIn } from './bytecode.js';

/** By their names, with constants spelt out. Those that only a debugger or the verifier reads are left out. */
export type Attributes = Readonly<Record<string, unknown>>;

export interface Member {
  readonly name: string;
  readonly descriptor: string;
  readonly access: number;
  readonly attributes: Attributes;
}

export interface JavaMethod extends Member {
  /** Known only if the compiler has kept them. Spring binds by them. */
  readonly parameterNames: readonly string[];
  /** With constants spelt out and jumps by the number of their target, so that equal source gives equal code. */
  readonly code: readonly Instruction[];
  readonly line?: number;
}

export interface JavaClass {
  /** With dots, such as `org.appng.core.service.CoreService`. */
  readonly name: string;
  /** Of the class file's format. */
  readonly version: number;
  /** Its superclass, then its interfaces. */
  readonly parents: readonly string[];
  readonly access: number;
  readonly attributes: Attributes;
  readonly fields: readonly Member[];
  readonly methods: readonly JavaMethod[];
}

/** All that does not count. The code and its bootstrap methods are compared as instructions. */
const NOT_COUNTED = /^(SourceFile|SourceDebugExtension|Code|BootstrapMethods)$/;

export const PRIVATE = 0x0002;
export const SYNTHETIC = 0x1000;
const MAGIC = 0xcafebabe;
const TAGS = { text: 1, long: 5, double: 6, string: 8, handle: 15, dynamic: [17, 18] };
/** Bytes after the tag of a constant, by that tag (JVMS 4.4). Zero for a tag that has no fixed size, or is not used. */
const SIZES: readonly number[] = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

class Cursor {
  private offset = 0;

  constructor(private readonly bytes: Buffer) {}

  take(length: number): Buffer {
    if (this.offset + length > this.bytes.length) throw new Error('the class file is cut short');
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  number(length: number = 2): number {
    return this.take(length).readUIntBE(0, length);
  }

  list<T>(item: () => T, lengthBytes: number = 2): T[] {
    return Array.from({ length: this.number(lengthBytes) }, item);
  }

  get rest(): Buffer {
    return this.bytes.subarray(this.offset);
  }
}

interface Constant {
  readonly tag: number;
  readonly data: Buffer;
}

/** Reads up to the end of the constant pool. A long or a double leaves a hole after it. */
function poolOf(cursor: Cursor): Constant[] {
  if (cursor.rest.length < 10 || cursor.number(4) !== MAGIC) throw new Error('not a class file');
  cursor.take(4);
  const pool: Constant[] = [];
  for (let [index, count] = [1, cursor.number()]; index < count; index++) {
    const tag = cursor.number(1);
    if (tag !== TAGS.text && !SIZES[tag]) throw new Error(`unknown constant of kind ${tag}`);
    pool[index] = { tag, data: cursor.take(tag === TAGS.text ? cursor.number() : (SIZES[tag] ?? 0)) };
    if (tag === TAGS.long || tag === TAGS.double) index++;
  }
  return pool;
}

/** Applies `rewrite` to every text in a class file's constant pool. It sees one character a byte. */
export function rewriteConstants(classFile: Buffer, rewrite: (text: string) => string): Buffer {
  const cursor = new Cursor(classFile);
  const constants = poolOf(cursor).flatMap(({ tag, data }) => {
    if (tag !== TAGS.text) return [Buffer.of(tag), data];
    const text = Buffer.from(rewrite(data.toString('latin1')), 'latin1');
    return [Buffer.of(tag, text.length >> 8, text.length & 0xff), text];
  });
  return Buffer.concat([classFile.subarray(0, 10), ...constants, cursor.rest]);
}

type RawAttributes = ReadonlyMap<string, Buffer>;

class ClassReader {
  private readonly cursor: Cursor;
  private readonly pool: Constant[];
  private readonly texts: string[] = [];
  private bootstraps: number[][] = [];
  private ownName = '';

  constructor(private readonly bytes: Buffer) {
    this.cursor = new Cursor(bytes);
    this.pool = poolOf(this.cursor);
  }

  read(): JavaClass {
    const { cursor } = this;
    const next = (): string => this.text(cursor.number());
    const access = cursor.number();
    this.ownName = next();
    const parents = [next(), ...cursor.list(next)].map((each) => each.replaceAll('/', '.'));
    const member = (): Omit<Member, 'attributes'> & { raw: RawAttributes } => ({
      ...{ access: cursor.number(), name: next(), descriptor: next() },
      raw: this.rawAttributes(cursor),
    });
    const [fields, methods, own] = [cursor.list(member), cursor.list(member), this.rawAttributes(cursor)];
    this.bootstraps = this.table(own, 'BootstrapMethods', (at) => [at.number(), ...at.list(() => at.number())]);
    return {
      ...{ name: this.ownName.replaceAll('/', '.'), version: this.bytes.readUInt32BE(4), parents, access },
      attributes: this.attributes(own),
      fields: fields.map(({ raw, ...field }) => ({ ...field, attributes: this.attributes(raw) })),
      methods: methods.map(({ raw, ...method }) => ({
        ...method,
        attributes: this.attributes(raw),
        ...this.body(method, raw),
      })),
    };
  }

  /** A constant with all that it refers to. */
  private text(index: number): string {
    this.texts[index] ??= this.spelt(this.pool[index] ?? { tag: TAGS.text, data: Buffer.alloc(0) });
    return this.texts[index];
  }

  private spelt({ tag, data }: Constant): string {
    if (tag === TAGS.text) return data.toString(isUtf8(data) ? 'utf8' : 'latin1');
    if (tag <= TAGS.double) return `${tag}:${data.toString('hex')}`;
    const [first, last] = [data.readUInt16BE(), data.readUInt16BE(data.length - 2)];
    const before = TAGS.dynamic.includes(tag) ? (this.bootstraps[first] ?? []) : data.length === 4 ? [first] : [];
    const mark = tag === TAGS.string ? '"' : tag === TAGS.handle ? `${data[0]}:` : '';
    return mark + [...before, last].map((each) => this.text(each)).join(' ');
  }

  private rawAttributes(cursor: Cursor): RawAttributes {
    return new Map(cursor.list(() => [this.text(cursor.number()), cursor.take(cursor.number(4))] as const));
  }

  private table<T>(attributes: RawAttributes, name: string, row: (at: Cursor) => T): T[] {
    const cursor = new Cursor(attributes.get(name) ?? Buffer.alloc(2));
    return cursor.list(() => row(cursor));
  }

  private attributes(raw: RawAttributes): Attributes {
    const counted = [...raw]
      .filter(([name]) => !NOT_COUNTED.test(name))
      .sort(([left], [right]) => (left < right ? -1 : 1));
    const read = counted.map(([name, data]) => [name, this.attribute(name, new Cursor(data))] as const);
    return Object.fromEntries(read.filter(([, value]) => value !== undefined));
  }

  /** One that is not known may refer to any constant, so it is equal only if all constants are. */
  private attribute(name: string, at: Cursor): unknown {
    const next = (): string => this.text(at.number());
    if (/^(Deprecated|Synthetic)$/.test(name)) return true;
    if (/^(Signature|ConstantValue|NestHost)$/.test(name)) return next();
    if (/^(Exceptions|NestMembers|PermittedSubclasses)$/.test(name)) return at.list(next).sort();
    if (/^Runtime(Inv|V)isibleAnnotations$/.test(name)) return at.list(() => this.annotation(at));
    if (name.endsWith('ParameterAnnotations')) return at.list(() => at.list(() => this.annotation(at)), 1);
    if (name === 'AnnotationDefault') return this.value(at);
    if (name === 'EnclosingMethod') return [next(), next()];
    if (name === 'MethodParameters') return at.list(() => [next(), at.number()], 1);
    // It also lists each nested class that the code merely uses.
    if (name === 'InnerClasses')
      return at.list(() => [next(), next(), next(), at.number()]).find(([inner]) => inner === this.ownName);
    return sha256(Buffer.concat([at.rest, ...this.pool.flatMap(({ data }) => data)]));
  }

  private annotation(at: Cursor): unknown {
    return [this.text(at.number()), at.list(() => [this.text(at.number()), this.value(at)])];
  }

  private value(at: Cursor): unknown {
    const kind = at.take(1).toString();
    if (kind === '[') return at.list(() => this.value(at));
    if (kind === '@') return this.annotation(at);
    return [kind, this.text(at.number()), kind === 'e' && this.text(at.number())];
  }

  private body({ descriptor, access }: Omit<Member, 'attributes'>, raw: RawAttributes): Omit<JavaMethod, keyof Member> {
    const body = new Cursor(raw.get('Code')?.subarray(4) ?? Buffer.alloc(8));
    const bytes = body.take(body.number(4));
    const handlers = body.list(() => [body.number(), body.number(), body.number(), body.number()]);
    const debug = this.rawAttributes(body);
    const locals = this.table(debug, 'LocalVariableTable', (at) => Array.from({ length: 5 }, () => at.number()));
    const lines = this.table(debug, 'LineNumberTable', (at) => at.number(4) & 0xffff);
    const hasNames = !descriptor.startsWith('()') && !(access & (PRIVATE | SYNTHETIC));
    return {
      parameterNames: locals.flatMap(([start, , name = 0]) => (hasNames && start === 0 ? this.text(name) : [])),
      code: instructionsIn(bytes, handlers, (index) => this.text(index)),
      line: lines.length > 0 ? Math.min(...lines) : undefined,
    };
  }
}

export const readClass = (bytes: Buffer): JavaClass => new ClassReader(bytes).read();

/** What tells a method from all others, such as `org.appng.Site#getName()Ljava/lang/String;`. */
export const methodKey = (owner: string, { name, descriptor }: Member): string => `${owner}#${name}${descriptor}`;

export const ownerOf = (key: string): string => key.replace(/#.*/, '');

/** Such as `org.appng.Site.getName`. */
export const methodName = (key: string): string => key.replace('#', '.').replace(/\(.*/, '');
