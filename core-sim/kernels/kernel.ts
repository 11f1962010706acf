import type { Extension } from '../isa/extensions.ts';
import type { Setting, Settings, ValuesOf } from '../setting.ts';
import { elementBytes, type ElementType } from './element-types.ts';
import type { Random } from './random.ts';

export type KernelParameter = Setting & {
  /** The parameter whose value this one takes unless it is given. */
  readonly defaultsTo?: string;
};

export type KernelParameters = Readonly<Record<string, KernelParameter>>;

export interface KernelVariant<Values = Settings> {
  /** `scalar`, `rvv` or the name of an extension. */
  readonly name: string;
  /** The path of its assembly within core-sim; `<name>.s` in the kernel's folder if unset. */
  readonly source?: string;
  /** The values of the kernel's `type` that it can work on; all if unset. The first is its favourite. */
  readonly types?: readonly ElementType[];
  readonly leastVlen?: number;
  requires(values: Values): readonly Extension[];
}

/** An array in the program's memory, in row-major order. */
export interface KernelArray {
  readonly type: ElementType;
  readonly shape: readonly number[];
}

export interface InputArray extends KernelArray {
  /** Set for constants that a method needs and the problem does not, which are no part of its least memory traffic. */
  readonly isTable?: boolean;
}

export interface OutputArray extends KernelArray {
  /** How far an element may lie from the reference; 0 if unset. */
  readonly tolerance?: number;
}

/** What a kernel and its assembly agree on. It holds no data, so it costs nothing to make. */
export interface Layout {
  /** By the label that the assembly knows them by. */
  readonly inputs: Readonly<Record<string, InputArray>>;
  readonly outputs: Readonly<Record<string, OutputArray>>;
  /** Arithmetic operations of the plain algorithm, whatever a variant really does. A multiply-add is two. */
  readonly operations: number;
  /** Working memory, if it can be many times the size of the arrays. It counts toward the limit on their size. */
  readonly scratchBytes?: number;
  /** Constants for the assembly. They add to those made from the parameters, or replace them. */
  readonly constants?: Readonly<Record<string, number>>;
}

/** The elements of arrays, by label. */
export type Contents = Readonly<Record<string, ArrayLike<number>>>;

export interface Problem {
  readonly inputs: Contents;
  /** Works out the right outputs, by the plainest method and not by the kernel's. */
  reference(): Contents;
}

/** A built-in kernel. */
export interface Kernel<Values = Settings> {
  /** Also the name of its folder. */
  readonly name: string;
  readonly description: string;
  /** Every kernel has a `seed`. */
  readonly parameters: KernelParameters;
  /** The first is the default baseline. */
  readonly variants: readonly KernelVariant<Values>[];
  layout(values: Values): Layout;
  problem(values: Values, random: Random): Problem;
}

/** Gives a kernel's functions the types of its own parameters. */
export function defineKernel<const Table extends KernelParameters>(
  kernel: Kernel<ValuesOf<Table>> & { readonly parameters: Table },
): Kernel {
  return kernel as Kernel;
}

export function totalBytes(arrays: readonly KernelArray[]): number {
  return arrays.reduce((sum, array) => sum + byteCount(array), 0);
}

export function byteCount({ type, shape }: KernelArray): number {
  return shape.reduce((bytes, length) => bytes * length, elementBytes(type));
}
