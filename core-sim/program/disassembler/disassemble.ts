// From a decoded instruction to assembly that gives the same bytes again.
import { csrName } from '../../isa/csr-names.ts';
import { operandsOf, operandTableOf } from '../../isa/encoding.ts';
import type { Encoding, Instruction } from '../../isa/instruction.ts';
import type { Isa } from '../../isa/isa-string.ts';
import { extractOperand, type Operand, placeOperand } from '../../isa/operands.ts';
import {
  defaultRoundingMode,
  FENCE_LETTERS,
  registerNames,
  roundingModeNames,
  VTYPE_BITS,
  vtypeFields,
} from '../operand-names.ts';
import { withAlias } from './aliases.ts';

export interface Naming {
  /** The name by which a branch or jump should call an address, if it has one. */
  readonly labelAt?: (address: number) => string | undefined;
  /** The CSRs of extensions that it lacks stay numbers, since other cores use those for something else. */
  readonly isa?: Isa;
}

/** A vtype with a reserved field can only be written as a number. */
function spellVtype(value: number): string {
  const words = vtypeFields.map(({ shift, bits, names }) => names.at((value >> shift) % 2 ** bits));
  return words.every(Boolean) && value < 2 ** VTYPE_BITS ? words.join(', ') : String(value);
}

/** Nothing, for an operand that is left out. */
function spell({ kind, names }: Operand, value: number, { row, pc }: Instruction, { labelAt, isa }: Naming): string {
  switch (kind) {
    case 'x':
    case 'f':
    case 'v':
      return registerNames[kind][value];
    case 'integer':
      return /^(lui|auipc)$/.test(row.name) ? `0x${value.toString(16)}` : String(value);
    case 'target':
      return labelAt?.(pc + value) ?? `. ${value < 0 ? '-' : '+'} ${Math.abs(value)}`;
    case 'csr':
      return csrName(value, isa);
    case 'roundingMode':
      return value === defaultRoundingMode(row.name) ? '' : roundingModeNames[value];
    case 'fenceSet':
      return FENCE_LETTERS.filter((_, index) => value & (8 >> index)).join('') || '0';
    case 'vtype':
      return spellVtype(value);
    case 'mask':
      return value === 0 ? 'v0.t' : '';
    case 'named':
      return names?.[value] ?? '';
  }
}

/** Assembly has no way to set bits that the decoder ignores, or to name a reserved rounding mode. */
function canBeWritten(encoding: Encoding, word: number): boolean {
  let written = encoding.match;
  for (const operand of operandsOf(encoding)) {
    const value = extractOperand(operand, word);
    if (operand.kind === 'roundingMode' && !roundingModeNames[value]) return false;
    if (operand.names && !operand.names[value]) return false;
    written |= placeOperand(operand, value - (operand.bias ?? 0));
  }
  return written >>> 0 === word;
}

export function wordDigits(word: number, size: number): string {
  return word.toString(16).padStart(2 * size, '0');
}

/** An instruction as assembly, such as `addi a0, a0, 1`. A target without a label is relative, as in `j . + 8`. */
export function disassemble(instruction: Instruction, naming: Naming = {}): string {
  const { word, size } = instruction;
  const encoding = instruction.compressed ?? instruction.row;
  if (!canBeWritten(encoding, word)) return `.insn 0x${wordDigits(word, size)}`;
  const operands = operandTableOf(encoding);
  const written = encoding.syntax.replace(/\w+/g, (name) =>
    Object.hasOwn(operands, name)
      ? spell(operands[name], extractOperand(operands[name], word), instruction, naming)
      : name,
  );
  return withAlias(encoding.name, `${encoding.name} ${written}`.replace(/,? $/, ''));
}
