// All the code of a program, as lines of assembly.
import { decode, instructionSize } from '../../isa/decode.ts';
import { operandsOf } from '../../isa/encoding.ts';
import type { Instruction } from '../../isa/instruction.ts';
import type { Isa } from '../../isa/isa-string.ts';
import { NAME } from '../assembler/source/statements.ts';
import type { Program } from '../program.ts';
import { disassemble, wordDigits } from './disassemble.ts';

export interface ListingLine {
  readonly address: number;
  readonly size: number;
  /** In hexadecimal, as a number. Empty for a run of zeros. */
  readonly encoding: string;
  readonly labels: readonly string[];
  /** An instruction, or a directive for bytes that are none. */
  readonly text: string;
  /** The symbol that this instruction and an `auipc` before it point at. */
  readonly refersTo?: string;
}

/** An instruction, or else `word` is data, or padding if it is zero. */
interface Item {
  readonly address: number;
  readonly size: number;
  readonly word: number;
  readonly instruction?: Instruction;
}

const WHOLE_NAME = new RegExp(`^${NAME.source}$`);

function namesByAddress({ symbols }: Program): Map<number, string[]> {
  const names = new Map<number, string[]>();
  // A function's name says more than a local label at the same place.
  for (const [name, { address }] of [...symbols].sort(([, a], [, b]) => Number(b.isFunction) - Number(a.isFunction))) {
    if (!names.has(address)) names.set(address, []);
    names.get(address)?.push(WHOLE_NAME.test(name) ? name : JSON.stringify(name));
  }
  return names;
}

/** No item runs across a label, so data among the code cannot put what follows it out of step. */
function* itemsIn(bytes: Buffer, start: number, isa: Isa, isLabelled: (address: number) => boolean): Generator<Item> {
  for (let offset = 0, size; offset < bytes.length; offset += size) {
    const address = start + offset;
    const fits = (count: number): boolean => offset + count <= bytes.length && !isLabelled(address + count - 1);
    const parcel = fits(2) && address % 2 === 0 ? bytes.readUInt16LE(offset) : undefined;
    const isWhole = parcel !== undefined && instructionSize(parcel) === 4 && fits(3) && fits(4);
    size = isWhole ? 4 : parcel === undefined ? 1 : 2;
    const word = bytes.readUIntLE(offset, size);
    while (word === 0 && fits(size + 1) && fits(size + 2) && bytes.readUInt16LE(offset + size) === 0) size += 2;
    const mayBeInstruction = size === instructionSize(word) && word !== 0;
    yield { address, size, word, instruction: mayBeInstruction ? decode(word, address, isa) : undefined };
  }
}

function itemsOf({ code = [], segments }: Program, isa: Isa, isLabelled: (address: number) => boolean): Item[] {
  let listedTo = 0;
  return code.flatMap(({ address, size }) => {
    const start = Math.max(address, listedTo);
    const holder = segments.find((each) => start >= each.address && start < each.address + each.bytes.length);
    if (!holder || address + size <= start) return [];
    const bytes = Buffer.from(holder.bytes.subarray(start - holder.address, address + size - holder.address));
    listedTo = start + bytes.length;
    return [...itemsIn(bytes, start, isa, isLabelled)];
  });
}

function targetOf({ instruction }: Item): number | undefined {
  const hasTarget = instruction && operandsOf(instruction.row).some(({ kind }) => kind === 'target');
  return hasTarget ? instruction.pc + instruction.imm : undefined;
}

function pairedAddress(upper?: Instruction, lower?: Instruction): number | undefined {
  if (upper?.row.name !== 'auipc' || lower?.rs1 !== upper.rd) return undefined;
  return /imm12|storeOffset/.test(lower.row.syntax) ? upper.pc + (upper.imm << 12) + lower.imm : undefined;
}

function dataText({ word, size }: Item): string {
  return word === 0 ? `.zero ${size}` : `.${size === 1 ? '' : size}byte 0x${wordDigits(word, size)}`;
}

/** With their labels, the lines assemble to the same bytes. */
export function listProgram(program: Program, isa: Isa): ListingLine[] {
  const names = namesByAddress(program);
  const items = itemsOf(program, isa, (address) => names.has(address));
  const starts = new Set(items.map(({ address }) => address));
  for (const target of items.map(targetOf)) {
    if (target !== undefined && starts.has(target) && !names.has(target))
      names.set(target, [`.L_${target.toString(16)}`]);
  }
  const labelAt = (address: number): string | undefined => (starts.has(address) ? names.get(address)?.[0] : undefined);
  return items.map((item, index) => {
    const { address, size, word, instruction } = item;
    return {
      address,
      size,
      encoding: word === 0 ? '' : wordDigits(word, size),
      labels: names.get(address) ?? [],
      text: instruction ? disassemble(instruction, { labelAt, isa }) : dataText(item),
      refersTo: names.get(pairedAddress(items[index - 1]?.instruction, instruction) ?? NaN)?.[0],
    };
  });
}
