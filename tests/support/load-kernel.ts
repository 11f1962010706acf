// Stands in for core-sim/kernels/load-kernel.ts under Vitest, where `require` cannot load TypeScript.
/// <reference types="vite/types/importMeta.d.ts" />
const modules = import.meta.glob<object>('../../core-sim/kernels/*/kernel.ts', { eager: true });

export function loadKernelModule(name: string): object {
  return modules[`../../core-sim/kernels/${name}/kernel.ts`];
}
