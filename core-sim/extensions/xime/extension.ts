// Proposal G for an integrated matrix extension: tiles in the vector registers, and an array that multiplies them.
import { vectorRequirements } from '../../kernels/variants.ts';
import type { CustomExtension } from '../custom-extension.ts';
import { matrixArea } from './area.ts';
import { configuration } from './configure.ts';
import { multiplies } from './multiply.ts';
import { type MatrixMachine, parameters } from './parameters.ts';
import { tileAccesses } from './tile-access.ts';

export const xime: CustomExtension<MatrixMachine> = {
  implies: ['zve32x'],
  instructions: [...configuration, ...tileAccesses, ...multiplies],
  parameters,
  units: { matrixMultiply: 'The matrix array of xime was working.' },
  area: matrixArea,
  variants: {
    gemm: {
      types: ['int32', 'int8', 'float32', 'float64', 'bfloat16'],
      requires: vectorRequirements,
    },
  },
};
