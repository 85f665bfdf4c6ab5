/** An opcode of JVMS 6.5 with its operands. */
export type Instruction = readonly [opcode: number, ...operands: (number | string)[]];

export const OPCODES = {
  iconst0: 0x03,
  bipush: 0x10,
  sipush: 0x11,
  ldc: 0x12,
  aload: 0x19,
  aload0: 0x2a,
  astore: 0x3a,
  astore0: 0x4b,
  bastore: 0x54,
};

const [LDC_WIDE, INCREMENT, TABLE_SWITCH, LOOKUP_SWITCH, WIDE] = [0x13, 0x84, 0xaa, 0xab, 0xc4];
const [INVOKE_VIRTUAL, INVOKE_INTERFACE] = [0xb6, 0xb9];
/** No instruction has it, so it can stand for an entry of the exception table. */
const HANDLER = -1;

/** From opcode, to opcode, the bytes of the operands, and what the first operand is. */
const FORMS: readonly (readonly [number, number, number, ('constant' | 'jump')?])[] = [
  [0x10, 0x10, 1],
  [0x11, 0x11, 2],
  [0x12, 0x12, 1, 'constant'],
  [0x13, 0x14, 2, 'constant'],
  [0x15, 0x19, 1],
  [0x36, 0x3a, 1],
  [0x84, 0x84, 2],
  [0x99, 0xa8, 2, 'jump'],
  [0xa9, 0xa9, 1],
  [0xb2, 0xb8, 2, 'constant'],
  [0xb9, 0xba, 4, 'constant'],
  [0xbb, 0xbb, 2, 'constant'],
  [0xbc, 0xbc, 1],
  [0xbd, 0xbd, 2, 'constant'],
  [0xc0, 0xc1, 2, 'constant'],
  [0xc5, 0xc5, 3, 'constant'],
  [0xc6, 0xc7, 2, 'jump'],
  [0xc8, 0xc9, 4, 'jump'],
];

interface Decoded {
  readonly length: number;
  readonly instruction: Instruction;
  /** Relative to the instruction. */
  readonly jumps?: readonly number[];
}

function switchAt(code: Buffer, at: number, opcode: number): Decoded {
  const start = (at + 4) & ~3;
  const word = (index: number): number => code.readInt32BE(start + 4 * index);
  const isTable = opcode === TABLE_SWITCH;
  const words = Array.from({ length: isTable ? word(2) - word(1) + 4 : 2 * word(1) + 2 }, (_, index) => word(index));
  const isJump = (index: number): boolean => index === 0 || (index > 2 && (isTable || index % 2 === 1));
  const instruction: Instruction = [opcode, ...words.filter((_, index) => !isJump(index))];
  return { length: start - at + 4 * words.length, instruction, jumps: words.filter((_, index) => isJump(index)) };
}

function decodeAt(code: Buffer, at: number, constant: (index: number) => string): Decoded {
  const opcode = code.readUInt8(at);
  if (opcode === TABLE_SWITCH || opcode === LOOKUP_SWITCH) return switchAt(code, at, opcode);
  if (opcode === WIDE) {
    const step = code[at + 1] === INCREMENT ? [code.readInt16BE(at + 4)] : [];
    return { length: 4 + 2 * step.length, instruction: [code.readUInt8(at + 1), code.readUInt16BE(at + 2), ...step] };
  }
  const [, , size = 0, kind] = FORMS.find(([from, to]) => opcode >= from && opcode <= to) ?? [];
  const length = 1 + size;
  if (kind === 'jump') return { length, instruction: [opcode], jumps: [code.readIntBE(at + 1, size)] };
  if (kind !== 'constant') return { length, instruction: size ? [opcode, code.readUIntBE(at + 1, size)] : [opcode] };
  // Which of the two the compiler takes depends on how many other constants the class has.
  const own = opcode === LDC_WIDE ? OPCODES.ldc : opcode;
  const rest = code.subarray(at + 3, at + length);
  return { length, instruction: [own, constant(code.readUIntBE(at + 1, Math.min(size, 2))), ...rest] };
}

/** `handlers` are the rows of the exception table. */
export function instructionsIn(
  code: Buffer,
  handlers: readonly number[][],
  constant: (index: number) => string,
): Instruction[] {
  const decoded = new Map<number, Decoded>();
  for (let at = 0; at < code.length; at += decoded.get(at)?.length ?? 1) decoded.set(at, decodeAt(code, at, constant));
  const numbers = new Map([...decoded.keys()].map((at, number) => [at, number]));
  const numberAt = (at: number): number => numbers.get(at) ?? numbers.size;
  return [
    ...[...decoded].map(
      ([at, { instruction, jumps = [] }]): Instruction => [...instruction, ...jumps.map((jump) => numberAt(at + jump))],
    ),
    ...handlers.map((row): Instruction => [HANDLER, ...row.slice(0, 3).map(numberAt), constant(row[3] ?? 0)]),
  ];
}

/** The methods that code invokes, each with the type that it names for it. */
export function callsIn(code: readonly Instruction[]): { type: string; signature: string }[] {
  return code
    .filter(([opcode]) => opcode >= INVOKE_VIRTUAL && opcode <= INVOKE_INTERFACE)
    .map(([, target]) => {
      const [type = '', name, descriptor] = String(target).split(' ');
      return { type: type.replaceAll('/', '.'), signature: `${name}${descriptor}` };
    });
}
