// The six instructions that a fork of biRISC-V adds to its scalar core.
import type { CustomExtension } from '../custom-extension.ts';
import { instructions } from './instructions.ts';

const integersOnly: CustomExtension['variants'][string] = {
  requires: () => ['m'],
  types: ['int8', 'int32'],
};

export const xbiriscv: CustomExtension = {
  implies: [],
  instructions,
  variants: { gemm: integersOnly, sad: { requires: () => ['m'] }, winograd: integersOnly },
};
