import { floatingPoint } from './float/rows.ts';
import type { InstructionRow } from './instruction.ts';
import { atomicOperations, reservations } from './scalar/a.ts';
import { addressGeneration, basicBitManipulation, singleBits } from './scalar/b.ts';
import { baseInteger } from './scalar/i.ts';
import { division, multiplication } from './scalar/m.ts';
import { fetchFence, systemInstructions } from './scalar/system.ts';
import { conditionalZero } from './scalar/zicond.ts';
import { csrInstructions } from './scalar/zicsr.ts';

/** Every built-in instruction. */
export const instructionTable: readonly InstructionRow[] = [
  ...baseInteger,
  ...systemInstructions,
  ...csrInstructions,
  ...multiplication,
  ...division,
  ...atomicOperations,
  ...reservations,
  ...floatingPoint,
  ...addressGeneration,
  ...basicBitManipulation,
  ...singleBits,
  ...conditionalZero,
  ...fetchFence,
];
