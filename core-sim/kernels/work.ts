import type { KernelProgram } from '../workload.ts';
import { kernelNamed } from './catalogue.ts';
import { totalBytes } from './kernel.ts';

/** What a run stands for. It is the same for every variant and machine, so rates that derive from it compare. */
export interface KernelWork {
  /** Arithmetic operations of the plain algorithm. A multiply-add is two. */
  readonly operations: number;
  /** The least memory traffic: each input read once, and each output written once. */
  readonly bytes: number;
}

export function kernelWork(source: Pick<KernelProgram, 'kernel' | 'with'>): KernelWork {
  const { inputs, outputs, operations } = kernelNamed(source.kernel).layout(source.with);
  const data = Object.values(inputs).filter(({ isTable }) => !isTable);
  return { operations, bytes: totalBytes([...data, ...Object.values(outputs)]) };
}
