// A machine's ISA with its own instructions. Decoders and assemblers are kept for each Isa object, and there is one of
// those for each set of definitions, so no two machines can be given each other's.
import { existsAt, missingExtension } from '../isa/decode.ts';
import { maskOf, OPCODE_BITS } from '../isa/encoding.ts';
import { instructionSetOf } from '../isa/instruction-set.ts';
import type { Encoding, InstructionRow } from '../isa/instruction.ts';
import { type Isa, parseIsa } from '../isa/isa-string.ts';
import type { Machine } from '../machine/parameters.ts';
import { isPseudoInstruction } from '../program/assembler/instructions/forms.ts';
import { type Definition, definitionsOf, formatWord, NO_INSTRUCTIONS } from './fields.ts';
import { DefinitionError, rowOf } from './row.ts';

function shareAWord(a: Encoding, b: Encoding): boolean {
  const differing = a.match ^ b.match;
  return (differing & OPCODE_BITS) === 0 && (differing & maskOf(a) & maskOf(b)) === 0;
}

function refuseClash(row: InstructionRow, others: readonly (Encoding & Pick<InstructionRow, 'own'>)[]): void {
  const { name } = row;
  const namesake = others.find((other) => other.name === name);
  if (namesake)
    throw new DefinitionError(name, undefined, `the extension ${namesake.extensions[0]} already has that mnemonic`);
  if (isPseudoInstruction(name)) throw new DefinitionError(name, undefined, 'that is the name of a pseudo-instruction');
  const rival = others.find((other) => shareAWord(row, other));
  if (!rival) return;
  const whose = rival.own === undefined ? `${rival.name} of the extension ${rival.extensions[0]}` : rival.name;
  const word = formatWord((row.match | rival.match) >>> 0);
  throw new DefinitionError(name, 'encoding', `its encoding clashes with ${whose}: ${word} would be both`);
}

interface Extended {
  readonly isa: Isa;
  readonly errors: readonly DefinitionError[];
}

/** The names and encodings of extensions that the ISA lacks are free to be taken. */
function extend(base: Isa, definitions: readonly Definition[]): Extended {
  const { rows, compressedRows } = instructionSetOf(base);
  const taken = [...rows, ...compressedRows].filter((row) => existsAt(row, base) && !missingExtension(row, base));
  const own: InstructionRow[] = [];
  const errors: DefinitionError[] = [];
  for (const [position, definition] of definitions.entries()) {
    try {
      const row = rowOf(definition, position, base);
      refuseClash(row, [...taken, ...own]);
      own.push(row);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      errors.push(error);
    }
  }
  const remains = (row: Encoding): boolean => !own.some((each) => each.name === row.name || shareAWord(each, row));
  const instructionSet = { rows: [...rows.filter(remains), ...own], compressedRows: compressedRows.filter(remains) };
  return { isa: { ...base, instructionSet }, errors };
}

const MOST_REMEMBERED = 256;
const remembered = new Map<string, Extended>();

function extendedIsaOf(machine: Machine): Extended {
  const definitions = definitionsOf(machine);
  const shapes = definitions.map((each) => [each.mnemonic, each.operands, each.encoding, each.meaning, each.unit]);
  const key = JSON.stringify([machine.isa, shapes]);
  let extended = remembered.get(key);
  if (!extended) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, (extended = extend(parseIsa(machine.isa), definitions)));
  }
  return extended;
}

/** The first thing that is wrong with each of a machine's own instructions. */
export function definitionErrorsOf(machine: Machine): readonly DefinitionError[] {
  return machine.ownInstructions === NO_INSTRUCTIONS ? [] : extendedIsaOf(machine).errors;
}

/** Throws a DefinitionError, unless the machine can be built. */
export function isaOf(machine: Machine): Isa {
  if (machine.ownInstructions === NO_INSTRUCTIONS) return parseIsa(machine.isa);
  const { isa, errors } = extendedIsaOf(machine);
  if (errors.length > 0) throw errors[0];
  return isa;
}
