import type { Extension } from '../isa/extensions.ts';
import type { Setting, Settings } from '../setting.ts';

export interface KernelVariant {
  /** `scalar`, `rvv` or the name of an extension. Its source is `<name>.s` in the kernel's folder. */
  readonly name: string;
  readonly requires: (values: Settings) => readonly Extension[];
}

/** A built-in kernel. */
export interface Kernel {
  /** Also the name of its folder. */
  readonly name: string;
  readonly description: string;
  readonly parameters: Readonly<Record<string, Setting>>;
  /** The first is the default baseline. */
  readonly variants: readonly KernelVariant[];
}
