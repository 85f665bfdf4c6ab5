import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { MavenRepository } from '../maven/repository.js';
import { runJacoco } from '../tomcat/jacoco.js';
import type { Build } from './build.js';
import { type Instruction, OPCODES } from './bytecode.js';
import { methodKey, readClass } from './class-file.js';

const BLOCKS = { header: 0x01, session: 0x10, data: 0x11 };

/** The probes that were hit, by class. `dump` is in the format of JaCoCo's .exec files. */
export function hitsIn(dump: Buffer): Map<string, number[]> {
  const hits = new Map<string, number[]>();
  let at = 0;
  const take = (length: number): Buffer => {
    at += length;
    return dump.subarray(at - length, at);
  };
  const text = (): string => take(take(2).readUInt16BE()).toString();
  const varying = (): number => {
    const byte = take(1).readUInt8();
    return byte < 0x80 ? byte : (byte & 0x7f) | (varying() << 7);
  };
  while (at < dump.length) {
    const block = take(1).readUInt8();
    if (block === BLOCKS.header) take(4);
    else if (block === BLOCKS.session) take(take(2).readUInt16BE() + 16);
    else if (block === BLOCKS.data) {
      take(8);
      const [name, length] = [text().replaceAll('/', '.'), varying()];
      const bits = take(Math.ceil(length / 8));
      const hit = [...Array(length).keys()].filter((probe) => (bits[probe >> 3] ?? 0) & (1 << (probe & 7)));
      hits.set(name, [...(hits.get(name) ?? []), ...hit]);
    } else throw new Error(`JaCoCo's data has the unknown block ${block}`);
  }
  return hits;
}

/** The local variable of an instruction that has a long form and four short ones. */
function slotOf([opcode, operand]: Instruction, long: number, short: number): number | undefined {
  return opcode === long ? Number(operand) : opcode >= short && opcode < short + 4 ? opcode - short : undefined;
}

/** JaCoCo stores its array first of all, and then sets a probe by: load the array, push a number, push true, store. */
function probesIn(code: readonly Instruction[]): number[] {
  const array = code.map((each) => slotOf(each, OPCODES.astore, OPCODES.astore0)).find((slot) => slot !== undefined);
  return code.flatMap((each, at) => {
    const isProbe = code[at + 3]?.[0] === OPCODES.bastore && slotOf(each, OPCODES.aload, OPCODES.aload0) === array;
    const [push = 0, operand] = code[at + 1] ?? [];
    return isProbe && array !== undefined ? [operand === undefined ? push - OPCODES.iconst0 : Number(operand)] : [];
  });
}

/** The keys of the methods that ran, by the probes that were hit. */
export type MethodsOf = (hits: ReadonlyMap<string, readonly number[]>) => string[];

/** JaCoCo does not tell which method a probe is in. So it instruments the classes once more, and they are read. */
export async function probeReader(build: Build, wanted: Iterable<string>, maven: MavenRepository): Promise<MethodsOf> {
  const names = [...wanted].filter((name) => build.classFiles.has(name));
  const folder = await mkdtemp(join(tmpdir(), 'appng-contract-'));
  const methods = new Map<string, string>();
  try {
    await mkdir(join(folder, 'in'));
    for (const [place, name] of names.entries())
      await writeFile(join(folder, `in/${place}.class`), build.classFiles.get(name) ?? '');
    if (names.length > 0) await runJacoco(['instrument', join(folder, 'in'), '--dest', join(folder, 'out')], maven);
    for (const [place, name] of names.entries())
      for (const method of readClass(await readFile(join(folder, `out/${place}.class`))).methods)
        for (const probe of probesIn(method.code)) methods.set(`${name} ${probe}`, methodKey(name, method));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
  return (hits) => [
    ...new Set([...hits].flatMap(([name, probes]) => probes.flatMap((probe) => methods.get(`${name} ${probe}`) ?? []))),
  ];
}
