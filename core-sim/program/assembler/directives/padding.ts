// Directives that leave room or move to a boundary.
import { alignUp } from '../../../hart/arena.ts';
import type { Assembly } from '../assembly.ts';
import { isLocation } from '../expression.ts';
import { LARGEST_ALIGNMENT } from '../limits.ts';
import { Mistake } from '../mistakes.ts';
import { checkCount, readConstant, readCount, readExpression } from '../read-expression.ts';
import { writeLittleEndian, type Writer } from '../section.ts';
import type { Scanner } from '../source/scanner.ts';
import { checkFits } from './data.ts';
import type { Directive, Directives } from './directive.ts';

const NOP = Uint8Array.of(0x13, 0, 0, 0);
const COMPRESSED_NOP = Uint8Array.of(0x01, 0);

function repeatInto(out: Uint8Array, pattern: Uint8Array): void {
  if (out.length > 0) Buffer.from(out.buffer, out.byteOffset, out.length).fill(pattern);
}

/** Whole nops come last, so that they are aligned. */
export function fillWithNops(out: Uint8Array): void {
  if (out.length & 2) out.set(COMPRESSED_NOP, out.length & 1);
  repeatInto(out.subarray(out.length & 3), NOP);
}

/** Reads `, value` if it is there. */
function readFillByte(scanner: Scanner, assembly: Assembly): number | undefined {
  if (!scanner.accept(',') || scanner.sees(',') || scanner.atEnd) return undefined;
  const { offset } = scanner;
  return Number(checkFits(readConstant(scanner, assembly), 1, offset));
}

const fillingWith = (byte: number | undefined): Writer | undefined => (byte ? (out) => void out.fill(byte) : undefined);

export function checkAlignment(bytes: number, offset: number): number {
  if (bytes <= LARGEST_ALIGNMENT && Number.isInteger(Math.log2(bytes || 1))) return bytes || 1;
  throw new Mistake(`an alignment must be a power of two up to ${LARGEST_ALIGNMENT} bytes`, offset);
}

/** Pads to a multiple of `bytes`, unless that takes more than `most`. */
export function alignTo(assembly: Assembly, bytes: number, write?: Writer, most = Infinity): void {
  const section = assembly.sections.current;
  section.alignment = Math.max(section.alignment, bytes);
  const sizeAt = (address: number): number => {
    const padding = alignUp(address, bytes) - address;
    return padding <= most ? padding : 0;
  };
  assembly.emitSized(0, { isPadding: true, sizeAt }, write);
}

const align =
  (toBytes: (written: number) => number): Directive =>
  (scanner, assembly) => {
    const { offset } = scanner;
    const bytes = checkAlignment(toBytes(readCount(scanner, assembly)), offset);
    const fill = readFillByte(scanner, assembly);
    const most = scanner.accept(',') ? readCount(scanner, assembly) : 0;
    const isCode = fill === undefined && assembly.sections.current.kind === 'code';
    alignTo(assembly, bytes, isCode ? fillWithNops : fillingWith(fill), most || Infinity);
  };

/** Emits as many bytes as `measure` says during layout. Its mistakes are reported when they are written. */
function emitMeasured(assembly: Assembly, measure: (address: number) => number, write?: Writer): void {
  assembly.emitSized(0, { isPadding: false, sizeAt: measure }, (out, address) => {
    measure(address);
    write?.(out, address);
  });
}

const space: Directive = (scanner, assembly) => {
  const { offset } = scanner;
  const size = readExpression(scanner, assembly);
  const write = fillingWith(readFillByte(scanner, assembly));
  const measure = (): number => checkCount(assembly.evaluator.valueOf(size, offset), offset);
  if (typeof size === 'bigint') assembly.emit(measure(), write);
  else emitMeasured(assembly, measure, write);
};

const fill: Directive = (scanner, assembly) => {
  const count = readCount(scanner, assembly);
  const pattern = new Uint8Array(scanner.accept(',') ? Math.min(readCount(scanner, assembly), 8) : 1);
  // Only the low four bytes of each item come from the value.
  const value = BigInt.asUintN(32, scanner.accept(',') ? readConstant(scanner, assembly) : 0n);
  writeLittleEndian(pattern, value);
  assembly.emit(count * pattern.length, value === 0n ? undefined : (out) => repeatInto(out, pattern));
};

/** Moves forward to an address in this section, or to an offset from its start. */
export const origin: Directive = (scanner, assembly) => {
  const { offset } = scanner;
  const target = readExpression(scanner, assembly);
  const [firstRun] = assembly.sections.current.runs;
  const measure = (address: number): number => {
    const base = isLocation(assembly.evaluator.simplify(target)) ? 0 : firstRun.address;
    const distance = base + Number(assembly.evaluator.valueOf(target, offset)) - address;
    if (distance < 0) throw new Mistake(`this would move back by ${-distance} bytes`, offset);
    return distance;
  };
  emitMeasured(assembly, measure, fillingWith(readFillByte(scanner, assembly)));
};

export const paddingDirectives: Directives = {
  '.align .p2align': align((power) => 2 ** power),
  '.balign': align((bytes) => bytes),
  '.space .skip .zero': space,
  '.fill': fill,
  '.org': origin,
};
