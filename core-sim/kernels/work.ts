import type { KernelProgram } from '../workload.ts';
import { kernelNamed } from './catalogue.ts';
import { dataBytes } from './kernel.ts';

/** What a run stands for. It is the same for every variant and machine, so rates that derive from it compare. */
export interface KernelWork {
  /** Arithmetic operations of the plain algorithm. A multiply-add is two. */
  readonly operations: number;
  /** The least memory traffic: each input read once, and each output written once. */
  readonly bytes: number;
}

export function kernelWork(source: Pick<KernelProgram, 'kernel' | 'with'>): KernelWork {
  const layout = kernelNamed(source.kernel).layout(source.with);
  return { operations: layout.operations, bytes: dataBytes(layout) };
}
