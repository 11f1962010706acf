import { type ElementType, elementTypes } from './element-types.ts';
import type { KernelVariant } from './kernel.ts';

/** The two variants of every kernel. Each needs what the kernel's element `type` does, or integers if it has none. */
export const standardVariants: readonly KernelVariant<{ readonly type?: ElementType; readonly seed: number }>[] = [
  { name: 'scalar', requires: ({ type = 'int32' }) => ['m', elementTypes[type].scalar] },
  { name: 'rvv', requires: ({ type = 'int32' }) => ['m', elementTypes[type].vector] },
];
