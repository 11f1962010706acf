import { readIncluded } from '../includes.ts';
import { Mistake, quoted } from '../mistakes.ts';
import { readCount, readExpression } from '../read-expression.ts';
import { writeLittleEndian } from '../section.ts';
import type { Directive, Directives } from './directive.ts';
import { readFloat } from './floats.ts';

/** A value fits if it does as either a signed or an unsigned number. */
export function fitsInBytes(value: bigint, bytes: number): boolean {
  return value === BigInt.asIntN(8 * bytes, value) || value === BigInt.asUintN(8 * bytes, value);
}

export function checkFits(value: bigint, bytes: number, offset: number): bigint {
  if (fitsInBytes(value, bytes)) return value;
  throw new Mistake(`${value} does not fit in ${8 * bytes} bits`, offset);
}

const integers =
  (bytes: number): Directive =>
  (scanner, assembly) =>
    scanner.each(() => {
      const { offset } = scanner;
      const value = readExpression(scanner, assembly);
      assembly.emit(bytes, (out) => {
        writeLittleEndian(out, checkFits(assembly.evaluator.valueOf(value, offset), bytes, offset));
      });
    });

const floats =
  (exponentBits: number, fractionBits: number): Directive =>
  (scanner, assembly) =>
    scanner.each(() => {
      const bits = readFloat(scanner, { exponentBits, fractionBits });
      assembly.emit((1 + exponentBits + fractionBits) / 8, (out) => writeLittleEndian(out, bits));
    });

const strings =
  (closingZeros: number): Directive =>
  (scanner, assembly) =>
    scanner.each(() => {
      do {
        const bytes = scanner.stringBytes();
        assembly.emit(bytes.length + (scanner.sees('"') ? 0 : closingZeros), (out) => out.set(bytes));
      } while (scanner.sees('"'));
    });

/** The groups of seven bits that hold `value`, at least `least` of them. */
function leb128(value: bigint, isSigned: boolean, least: number): number[] {
  const fitsIn = (bits: number): boolean =>
    (isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)) === value;
  let length = least;
  while (!fitsIn(7 * length)) length++;
  return Array.from(
    { length },
    (_, index) => Number((value >> BigInt(7 * index)) & 0x7fn) | (index < length - 1 ? 0x80 : 0),
  );
}

const variableIntegers =
  (isSigned: boolean): Directive =>
  (scanner, assembly) =>
    scanner.each(() => {
      const { offset } = scanner;
      const expression = readExpression(scanner, assembly);
      const encode = (least: number): number[] => {
        const value = assembly.evaluator.valueOf(expression, offset);
        return leb128(isSigned ? value : BigInt.asUintN(64, value), isSigned, least);
      };
      const write = (out: Uint8Array): void => out.set(encode(out.length));
      if (typeof expression === 'bigint') assembly.emit(encode(1).length, write);
      else assembly.emitSized(1, { isPadding: false, sizeAt: (_, size) => encode(size).length }, write);
    });

const includeBytes: Directive = (scanner, assembly) => {
  const { offset } = scanner;
  const { key, text } = readIncluded(scanner, assembly.statement.file, assembly.files);
  const skipped = scanner.accept(',') && !scanner.sees(',') ? readCount(scanner, assembly) : 0;
  const count = scanner.accept(',') ? readCount(scanner, assembly) : Math.max(0, text.length - skipped);
  if (skipped + count > text.length) throw new Mistake(`${quoted(key)} has only ${text.length} bytes`, offset);
  assembly.emit(count, (out) => {
    const part = text.slice(skipped, skipped + count);
    if (/[\u0100-\uffff]/.test(part)) throw new Mistake(`${quoted(key)} was read as text, not as bytes`, offset);
    out.set(Buffer.from(part, 'latin1'));
  });
};

export const dataDirectives: Directives = {
  '.byte': integers(1),
  '.half .short .hword .2byte': integers(2),
  '.word .long .int .4byte .dtprelword': integers(4),
  '.dword .quad .8byte .dtpreldword': integers(8),
  '.float16': floats(5, 10),
  '.bfloat16': floats(8, 7),
  '.float .single': floats(8, 23),
  '.double': floats(11, 52),
  '.ascii': strings(0),
  '.asciz .asciiz .string': strings(1),
  '.uleb128': variableIntegers(false),
  '.sleb128': variableIntegers(true),
  '.incbin': includeBytes,
};
