// From a definition to a row of the instruction table.
import { ExpressionError } from '../expression/expression.ts';
import { InputError } from '../input-error.ts';
import { OPCODE_BITS } from '../isa/encoding.ts';
import type { Extension } from '../isa/extensions.ts';
import type { InstructionRow } from '../isa/instruction.ts';
import type { Isa } from '../isa/isa-string.ts';
import type { TimingClass } from '../isa/timing-classes.ts';
import { SINGLE, WIDE } from '../isa/vector/formats.ts';
import type { VectorShape } from '../isa/vector/register-groups.ts';
import { type Definition, type OwnField, type OwnUnit, requiredFields } from './fields.ts';
import { type Meaning, readMeaning } from './meaning.ts';
import { bitsOfOperand, isVectorSyntax, operandNamesOf, WIDE_DESTINATION } from './operands.ts';

/** What is wrong with a definition. Whoever knows its file turns the field, and the offset in it, into a place. */
export class DefinitionError extends InputError {
  readonly mnemonic: string;
  /** Unset if it is the instruction as a whole, or its name. */
  readonly field: OwnField | undefined;
  readonly offset: number;

  constructor(mnemonic: string, field: OwnField | undefined, problem: string, offset = 0) {
    super(`instruction ${mnemonic}: ${problem}`);
    this.mnemonic = mnemonic;
    this.field = field;
    this.offset = offset;
  }
}

type Unit = readonly [timing: TimingClass, needs: Extension];

const UNITS: Readonly<Record<OwnUnit, readonly [scalar: Unit, vector: Unit]>> = {
  alu: [
    ['alu', 'i'],
    ['vectorAlu', 'zve32x'],
  ],
  multiply: [
    ['multiply', 'zmmul'],
    ['vectorMultiply', 'zve32x'],
  ],
  divide: [
    ['divide', 'm'],
    ['vectorDivide', 'zve32x'],
  ],
};

function unitOf({ mnemonic, operands, unit }: Definition, names: readonly string[], isa: Isa): Unit {
  const isVector = isVectorSyntax(operands);
  const [timing, needs] = UNITS[unit][Number(isVector)];
  if (!isa.extensions.has(needs)) {
    const problem = `isa ${isa.name} has no ${isVector ? 'vector' : unit} unit, which comes with ${needs}`;
    throw new DefinitionError(mnemonic, isVector ? 'operands' : 'unit', problem);
  }
  if (timing === 'divide' && !(names.includes('rs1') && names.includes('rs2')))
    throw new DefinitionError(mnemonic, 'unit', 'the divider needs the operands rs1 and rs2');
  return [timing, needs];
}

function matchOf({ mnemonic, encoding }: Definition, names: readonly string[]): number {
  const match = Number(encoding);
  const opcode = match & OPCODE_BITS;
  if ((opcode & 0b11) !== 0b11 || (opcode & 0b11111) === 0b11111) {
    const problem = `0x${opcode.toString(16)} is not the opcode of a 32-bit instruction; custom-0 (0x0b) is`;
    throw new DefinitionError(mnemonic, 'encoding', problem);
  }
  const covered = names.find((name) => bitsOfOperand(name) & match);
  if (covered) throw new DefinitionError(mnemonic, 'encoding', `its encoding sets bits that hold ${covered}`);
  return match;
}

function meaningOf({ mnemonic, meaning, operands }: Definition, names: readonly string[]): Meaning {
  try {
    return readMeaning(meaning, names, isVectorSyntax(operands));
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new DefinitionError(mnemonic, 'meaning', error.message, error.offset);
  }
}

function shapeOf({ operands }: Definition, names: readonly string[], accumulates: boolean): VectorShape {
  const sources = names.filter((name) => name === 'vs1' || name === 'vs2').map((name) => [name, SINGLE]);
  return { vd: operands.startsWith(WIDE_DESTINATION) ? WIDE : SINGLE, ...Object.fromEntries(sources), accumulates };
}

/** `own` is its position among the machine's own instructions. Throws a DefinitionError. */
export function rowOf(definition: Definition, own: number, isa: Isa): InstructionRow {
  const { mnemonic, operands } = definition;
  const missing = requiredFields.filter((field) => definition[field] === undefined);
  if (missing.length === requiredFields.length)
    throw new DefinitionError(mnemonic, undefined, 'the machine does not define its operands, encoding and meaning');
  if (missing.length > 0) throw new DefinitionError(mnemonic, undefined, `it needs its ${missing.join(' and ')}`);

  const names = operandNamesOf(operands);
  const [timing, needs] = unitOf(definition, names, isa);
  const { formula, readsDestination } = meaningOf(definition, names);
  const match = matchOf(definition, names);
  const row = { name: mnemonic, syntax: names.join(', '), match, timing, extensions: [needs], own };
  return isVectorSyntax(operands)
    ? { ...row, semantics: { kind: 'elementwise', formula }, vector: shapeOf(definition, names, readsDestination) }
    : { ...row, semantics: { kind: 'compute', formula }, readsDestination };
}
