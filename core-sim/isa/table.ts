import type { InstructionRow } from './instruction.ts';
import { baseInteger } from './scalar/i.ts';
import { division, multiplication } from './scalar/m.ts';
import { systemInstructions } from './scalar/system.ts';
import { csrInstructions } from './scalar/zicsr.ts';

/** Every built-in instruction. */
export const instructionTable: readonly InstructionRow[] = [
  ...baseInteger,
  ...systemInstructions,
  ...csrInstructions,
  ...multiplication,
  ...division,
];
