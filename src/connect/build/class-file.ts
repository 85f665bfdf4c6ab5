import { type Instruction, instructionsIn } from './bytecode.js';

export interface Annotation {
  /** Without its package. */
  readonly type: string;
  /** Each as a list, as Java allows one value for a list. */
  readonly values: Readonly<Record<string, readonly string[]>>;
}

export interface Member {
  readonly name: string;
  readonly descriptor: string;
  readonly access: number;
  readonly annotations: readonly Annotation[];
}

export interface JavaMethod extends Member {
  /** A name is known only if the compiler has kept it. */
  readonly parameters: readonly { readonly type: string; readonly name?: string; readonly annotations: Annotation[] }[];
  /** With constants spelt out and jumps by the number of their target, so that equal source gives equal code. */
  readonly code: readonly Instruction[];
  readonly line?: number;
  /** Its descriptor with the arguments of generic types, where it has any. */
  readonly signature: string;
}

export interface JavaClass {
  /** With dots, such as `org.appng.core.service.CoreService`. */
  readonly name: string;
  /** Its superclass, then its interfaces. */
  readonly parents: readonly string[];
  readonly access: number;
  readonly annotations: readonly Annotation[];
  readonly fields: readonly (Member & { readonly constant?: string })[];
  readonly methods: readonly JavaMethod[];
}

const MAGIC = 0xcafebabe;
const TAGS = { text: 1, integer: 3, long: 5, double: 6, dynamic: [17, 18] };
const STATIC = 0x0008;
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

type Attributes = ReadonlyMap<string, Buffer>;

class ClassReader {
  private readonly cursor: Cursor;
  private readonly pool: Constant[];
  private bootstraps: number[][] = [];

  constructor(bytes: Buffer) {
    this.cursor = new Cursor(bytes);
    this.pool = poolOf(this.cursor);
  }

  read(): JavaClass {
    const { cursor } = this;
    const className = (): string => this.text(cursor.number()).replaceAll('/', '.');
    const [access, name, parents] = [cursor.number(), className(), [className(), ...cursor.list(className)]];
    const member = (): Member & { attributes: Attributes } => {
      const head = {
        access: cursor.number(),
        name: this.text(cursor.number()),
        descriptor: this.text(cursor.number()),
      };
      const attributes = this.attributes(cursor);
      return { ...head, annotations: this.annotationsIn(attributes), attributes };
    };
    const [fields, methods, own] = [cursor.list(member), cursor.list(member), this.attributes(cursor)];
    this.bootstraps = this.table(own, 'BootstrapMethods', (at) => [at.number(), ...at.list(() => at.number())]);
    return {
      name,
      parents,
      access,
      annotations: this.annotationsIn(own),
      fields: fields.map(({ attributes, ...field }) => ({
        ...field,
        constant: this.text(attributes.get('ConstantValue')?.readUInt16BE() ?? 0),
      })),
      methods: methods.map(({ attributes, ...method }) => this.method(method, attributes)),
    };
  }

  /** A constant with all that it refers to. */
  private text(index: number): string {
    const { tag, data } = this.pool[index] ?? { tag: TAGS.text, data: Buffer.alloc(0) };
    if (tag === TAGS.text) return data.toString();
    if (tag === TAGS.integer) return String(data.readInt32BE());
    if (tag <= TAGS.double) return `${tag}:${data.toString('hex')}`;
    const [first, last] = [data.readUInt16BE(), data.readUInt16BE(data.length - 2)];
    const before = TAGS.dynamic.includes(tag) ? (this.bootstraps[first] ?? []) : data.length === 4 ? [first] : [];
    return [...before, last].map((each) => this.text(each)).join(' ');
  }

  private attributes(cursor: Cursor): Attributes {
    return new Map(cursor.list(() => [this.text(cursor.number()), cursor.take(cursor.number(4))] as const));
  }

  private table<T>(attributes: Attributes, name: string, row: (at: Cursor) => T, lengthBytes?: number): T[] {
    const cursor = new Cursor(attributes.get(name) ?? Buffer.alloc(2));
    return cursor.list(() => row(cursor), lengthBytes);
  }

  private annotationsIn(attributes: Attributes): Annotation[] {
    return this.table(attributes, 'RuntimeVisibleAnnotations', (at) => this.annotation(at));
  }

  private annotation(at: Cursor): Annotation {
    const type = this.text(at.number()).replace(/^.*\/|;$/g, '');
    return { type, values: Object.fromEntries(at.list(() => [this.text(at.number()), this.values(at)])) };
  }

  private values(at: Cursor): string[] {
    const kind = at.take(1).toString();
    if (kind === '[') return at.list(() => this.values(at)).flat();
    if (kind === '@') return [JSON.stringify(this.annotation(at))];
    // Of an enum's constant only its name counts.
    if (kind === 'e') at.number();
    return [this.text(at.number())];
  }

  private method(member: Member, attributes: Attributes): JavaMethod {
    const body = new Cursor(attributes.get('Code')?.subarray(4) ?? Buffer.alloc(8));
    const bytes = body.take(body.number(4));
    const handlers = body.list(() => [body.number(), body.number(), body.number(), body.number()]);
    const debug = this.attributes(body);
    const locals = this.table(debug, 'LocalVariableTable', (at) => Array.from({ length: 5 }, () => at.number()));
    const lines = this.table(debug, 'LineNumberTable', (at) => at.number(4) & 0xffff);
    const named = this.table(attributes, 'MethodParameters', (at) => this.text(at.number(4) >>> 16), 1);
    const annotated = (at: Cursor): Annotation[] => at.list(() => this.annotation(at));
    const annotations = this.table(attributes, 'RuntimeVisibleParameterAnnotations', annotated, 1);
    let slot = member.access & STATIC ? 0 : 1;
    const types = member.descriptor.replace(/\).*/, '').match(/\[*(L[^;]+;|[A-Z])/g) ?? [];
    const parameters = types.map((type, place) => {
      const local = locals.find(([start, , , , index]) => start === 0 && index === slot);
      slot += type === 'J' || type === 'D' ? 2 : 1;
      return {
        type,
        name: named[place] || this.text(local?.[2] ?? 0) || undefined,
        annotations: annotations[place] ?? [],
      };
    });
    const code = instructionsIn(bytes, handlers, (index) => this.text(index));
    const signature = this.text(attributes.get('Signature')?.readUInt16BE() ?? 0);
    return { ...member, parameters, code, signature, line: lines.length > 0 ? Math.min(...lines) : undefined };
  }
}

export const readClass = (bytes: Buffer): JavaClass => new ClassReader(bytes).read();

/** What tells a method from all others, such as `org.appng.Site#getName()Ljava/lang/String;`. */
export const methodKey = (owner: string, { name, descriptor }: Member): string => `${owner}#${name}${descriptor}`;

export const ownerOf = (key: string): string => key.replace(/#.*/, '');

/** Such as `org.appng.Site.getName`. */
export const methodName = (key: string): string => key.replace('#', '.').replace(/\(.*/, '');
