// Emits real instructions, in a shorter or longer form where that is asked for or needed.
import { compress } from '../../../isa/compress.ts';
import { instructionSize } from '../../../isa/decode.ts';
import { Opcode, OPCODE_BITS } from '../../../isa/encoding.ts';
import type { Encoding } from '../../../isa/instruction.ts';
import { type Fields, fitsOperand, operands } from '../../../isa/operands.ts';
import type { Assembly } from '../assembly.ts';
import { Mistake } from '../mistakes.ts';
import { encode, fieldValue, placeChecked, writeWord } from './encode.ts';
import type { Argument } from './syntax.ts';

/** Each branch's opposite differs from it in the lowest bit of funct3. */
const OPPOSITE_CONDITION = 1 << 12;
const LONG_BRANCH_BYTES = 8;

function checkAligned(address: number): void {
  if (address % 2 !== 0)
    throw new Mistake('this instruction is at an odd address; put ".balign 4" after the data before it');
}

/** The 16-bit form of the instruction, if `.option rvc` is in force and there is one. */
function shortForm(row: Encoding, args: readonly Argument[], assembly: Assembly, address: number): number | undefined {
  const fields: Partial<Fields> = {};
  for (const each of args) fields[each.operand.field] = fieldValue(each, assembly, address);
  return compress(row.name, fields, assembly.isa);
}

/** A branch too far for its field becomes the opposite branch over a jump. */
function writeLongBranch(
  out: Uint8Array,
  row: Encoding,
  args: readonly Argument[],
  distance: number,
  assembly: Assembly,
): void {
  const target = args[args.length - 1];
  const overJump = [...args.slice(0, -1), { ...target, value: BigInt(LONG_BRANCH_BYTES) }];
  writeWord(out.subarray(0, 4), encode(row.match ^ OPPOSITE_CONDITION, overJump, assembly, 0));
  writeWord(out.subarray(4), Opcode.JAL | placeChecked({ ...target, operand: operands.jumpTarget }, distance - 4));
}

/** Emits a branch or jump to a label, in the least room that reaches it. */
function emitReaching(row: Encoding, args: readonly Argument[], target: Argument, assembly: Assembly): void {
  const mayShorten = assembly.compresses;
  const mayLengthen = (row.match & OPCODE_BITS) === Opcode.BRANCH;
  const sizeAt = (address: number, size: number): number => {
    if (size === 2 && shortForm(row, args, assembly, address) !== undefined) return size;
    const isTooFar = mayLengthen && !fitsOperand(target.operand, fieldValue(target, assembly, address) & ~1);
    return isTooFar ? LONG_BRANCH_BYTES : Math.max(size, 4);
  };
  assembly.emitSized(mayShorten ? 2 : 4, { isPadding: false, sizeAt }, (out, address) => {
    checkAligned(address);
    const short = out.length === 2 ? shortForm(row, args, assembly, address) : undefined;
    if (out.length === LONG_BRANCH_BYTES)
      writeLongBranch(out, row, args, fieldValue(target, assembly, address), assembly);
    else writeWord(out, short ?? encode(row.match, args, assembly, address));
  });
}

/** Emits an instruction just as it is written. */
export function emitExactly(size: number, match: number, args: readonly Argument[], assembly: Assembly): void {
  assembly.firstInstruction ??= assembly.here();
  assembly.emit(size, (out, address) => {
    checkAligned(address);
    writeWord(out, encode(match, args, assembly, address));
  });
}

export function emitInstruction(row: Encoding, args: readonly Argument[], assembly: Assembly): void {
  const size = instructionSize(row.match);
  const waiting = args.find(({ value }) => typeof value !== 'bigint');
  const mayChangeSize = assembly.compresses || (row.match & OPCODE_BITS) === Opcode.BRANCH;
  if (size === 4 && waiting?.operand.kind === 'target' && mayChangeSize) {
    assembly.firstInstruction ??= assembly.here();
    return emitReaching(row, args, waiting, assembly);
  }
  const short = size === 4 && assembly.compresses && !waiting ? shortForm(row, args, assembly, 0) : undefined;
  if (short === undefined) emitExactly(size, row.match, args, assembly);
  else emitExactly(2, short, [], assembly);
}
