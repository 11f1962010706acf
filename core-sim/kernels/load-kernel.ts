import { createRequire } from 'node:module';

/** `.js` once built. */
const ENDING = import.meta.url.slice(import.meta.url.lastIndexOf('.'));

/** The exports of a kernel's module. Nothing imports those modules, so a run pays only for the kernels that it uses. */
export function loadKernelModule(name: string): object {
  return createRequire(import.meta.url)(`./${name}/kernel${ENDING}`) as object;
}
