const MAGIC = 0xcafebabe;
const UTF8 = 1;
const LONG = 5;
const DOUBLE = 6;
/** Bytes after the tag of a constant, by that tag (JVMS 4.4). Zero for a tag that has no fixed size, or is not used. */
const SIZES: readonly number[] = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

/** Applies `rewrite` to every text in a class file's constant pool. It sees one character a byte. */
export function rewriteConstants(classFile: Buffer, rewrite: (text: string) => string): Buffer {
  if (classFile.length < 10 || classFile.readUInt32BE(0) !== MAGIC) throw new Error('not a class file');
  const parts: Buffer[] = [classFile.subarray(0, 10)];
  let offset = 10;
  for (let index = 1; index < classFile.readUInt16BE(8); index++) {
    const tag = classFile.readUInt8(offset);
    const size = tag === UTF8 ? 2 + classFile.readUInt16BE(offset + 1) : SIZES[tag];
    if (!size) throw new Error(`unknown constant of kind ${tag}`);
    const end = offset + 1 + size;
    if (end > classFile.length) throw new Error('the class file is cut short');
    if (tag === UTF8) {
      const text = Buffer.from(rewrite(classFile.toString('latin1', offset + 3, end)), 'latin1');
      const head = Buffer.from([UTF8, 0, 0]);
      head.writeUInt16BE(text.length, 1);
      parts.push(head, text);
    } else {
      parts.push(classFile.subarray(offset, end));
    }
    // These two take up two places in the pool.
    if (tag === LONG || tag === DOUBLE) index++;
    offset = end;
  }
  return Buffer.concat([...parts, classFile.subarray(offset)]);
}
