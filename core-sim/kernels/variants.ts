import type { Extension } from '../isa/extensions.ts';
import type { Settings } from '../setting.ts';
import { type ElementType, elementTypes } from './element-types.ts';
import type { KernelVariant } from './kernel.ts';

/** What RVV code needs for the kernel's element `type`, or for integers if it has none. */
export function vectorRequirements({ type = 'int32' }: Partial<Settings>): Extension[] {
  return ['m', elementTypes[type as ElementType].vector];
}

/** The two variants of every kernel. Each needs what the kernel's element `type` does, or integers if it has none. */
export const standardVariants: readonly KernelVariant<{ readonly type?: ElementType; readonly seed: number }>[] = [
  { name: 'scalar', requires: ({ type = 'int32' }) => ['m', elementTypes[type].scalar] },
  { name: 'rvv', requires: vectorRequirements },
];
