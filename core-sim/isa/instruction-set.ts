import type { CompressedRow, InstructionRow } from './instruction.ts';
import type { Isa } from './isa-string.ts';
import { compressedTable } from './scalar/c.ts';
import { instructionTable } from './table.ts';

export interface InstructionSet {
  readonly rows: readonly InstructionRow[];
  readonly compressedRows: readonly CompressedRow[];
}

const builtIn: InstructionSet = { rows: instructionTable, compressedRows: compressedTable };

/**
 * The rows that the decoder and the assembler know for `isa`. Those of the other XLEN and of extensions that it lacks
 * are among them, so that errors can say what an instruction needs.
 */
export function instructionSetOf(isa: Isa): InstructionSet {
  return isa.instructionSet ?? builtIn;
}
