import { customExtensions } from '../extensions/custom-extension.ts';
import { floatingPoint } from './float/rows.ts';
import { inExtension, type InstructionRow } from './instruction.ts';
import { atomicOperations, reservations } from './scalar/a.ts';
import { addressGeneration, basicBitManipulation, singleBits } from './scalar/b.ts';
import { baseInteger } from './scalar/i.ts';
import { division, multiplication } from './scalar/m.ts';
import { fetchFence, systemInstructions } from './scalar/system.ts';
import { vectorConfiguration } from './vector/configure.ts';
import { vectorFixedPoint } from './vector/fixed-point.ts';
import { vectorFloat } from './vector/float.ts';
import { vectorInteger } from './vector/integer.ts';
import { vectorMask } from './vector/mask.ts';
import { vectorMemory } from './vector/memory.ts';
import { vectorPermutes } from './vector/permute.ts';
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
  ...vectorConfiguration,
  ...vectorMemory,
  ...vectorInteger,
  ...vectorFixedPoint,
  ...vectorFloat,
  ...vectorMask,
  ...vectorPermutes,
  ...customExtensions.flatMap(({ name, instructions }) => inExtension(name, instructions)),
];
