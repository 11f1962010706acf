import type { Extension } from '../isa/extensions.ts';
import type { RowBody } from '../isa/instruction.ts';
import type { KernelVariant } from '../kernels/kernel.ts';
import * as registered from './registry.ts';

/** All that a folder adds to the simulator. */
export interface CustomExtension {
  /** The extensions that it brings along. */
  readonly implies: readonly Extension[];
  readonly instructions: readonly RowBody[];
  /** By the kernel's name. Each variant is named after the extension, and its source is `<kernel>.s` in the folder. */
  readonly variants: Readonly<Record<string, Omit<KernelVariant, 'name' | 'source'>>>;
}

export type CustomExtensionName = keyof typeof registered;

export const customExtensions = Object.entries<CustomExtension>(registered)
  .map(([name, extension]) => ({ ...extension, name: name as CustomExtensionName }))
  .sort((left, right) => (left.name < right.name ? -1 : 1));
