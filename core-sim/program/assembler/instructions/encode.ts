import type { Xlen } from '../../../isa/isa-string.ts';
import { fitsOperand, placeOperand, valueBits } from '../../../isa/operands.ts';
import type { Assembly } from '../assembly.ts';
import { Mistake } from '../mistakes.ts';
import type { WrittenOperand } from './read-operand.ts';
import type { Argument } from './syntax.ts';

function describeRange(operand: WrittenOperand): string {
  const { signed, slices, excluded = [], extendedTo } = operand;
  const step = 2 ** Math.min(...slices.map(([, , from]) => from));
  const count = 2 ** valueBits(operand);
  const [least, most] = signed ? [-count / 2, count / 2 - step] : [0, count - step];
  const range = extendedTo
    ? `from 0 to ${most} or from ${2 ** extendedTo + least} to ${2 ** extendedTo - 1}`
    : `from ${least} to ${most}`;
  const multiple = step > 1 ? `a multiple of ${step} ` : '';
  return `${multiple}${range}${excluded.length > 0 ? `, other than ${excluded.join(' or ')}` : ''}`;
}

/** On RV32 a negative immediate may be written as its 32 bits, as in `andi a0, a0, 0xfffffff0`. */
function asSigned(value: bigint, { signed }: WrittenOperand, xlen: Xlen): bigint {
  return signed && xlen === 32 && value >> 32n === 0n ? BigInt.asIntN(32, value) : value;
}

/** The number that goes in the operand's field, for an instruction at `address`. */
export function fieldValue({ operand, value, offset }: Argument, assembly: Assembly, address: number): number {
  const number = assembly.evaluator.valueOf(value, offset);
  // A target that is a plain number is an offset already.
  const isAddress = operand.kind === 'target' && typeof value !== 'bigint';
  return Number(isAddress ? number - BigInt(address) : asSigned(number, operand, assembly.isa.xlen));
}

const isRegister = ({ kind }: WrittenOperand): boolean => kind === 'x' || kind === 'f' || kind === 'v';

export function placeChecked({ operand, offset }: Pick<Argument, 'operand' | 'offset'>, value: number): number {
  // A register was checked when it was read.
  if (isRegister(operand) || fitsOperand(operand, value)) return placeOperand(operand, value);
  const what = operand.kind === 'target' ? 'the distance to this target' : 'this value';
  throw new Mistake(`${what} must be ${describeRange(operand)}, not ${value}`, offset);
}

export function encode(match: number, args: readonly Argument[], assembly: Assembly, address: number): number {
  return args.reduce((word, each) => word | placeChecked(each, fieldValue(each, assembly, address)), match) >>> 0;
}

/** Fills `out`, of two or four bytes, with an instruction. */
export function writeWord(out: Uint8Array, word: number): void {
  for (let index = 0; index < out.length; index++) out[index] = word >>> (8 * index);
}
