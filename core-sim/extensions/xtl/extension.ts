// TensorLoad: 32 registers of a kibibyte, and engines that move and rearrange blocks of a tensor in them.
import { vectorRequirements } from '../../kernels/variants.ts';
import type { CustomExtension } from '../custom-extension.ts';
import { accesses } from './access.ts';
import { blockOperations } from './block-operations.ts';
import { parameters, type TensorMachine } from './parameters.ts';
import { csrs, REGISTER_BYTES, REGISTERS } from './state.ts';
import { transposes } from './transpose.ts';

export const xtl: CustomExtension<TensorMachine> = {
  implies: ['zve32x'],
  instructions: [...accesses, ...blockOperations, ...transposes],
  csrs,
  parameters,
  units: {
    tensorCompute: 'The compute engine of xtl was working.',
    tensorReshape: 'The reshape engine of xtl was working.',
  },
  counters: ['tensorRegisterBytes'],
  registers: () => REGISTERS,

  area: ({ tensorMemoryWidth, tensorComputeWidth, tensorReshapeWidth }, price) => ({
    // Register 0 stores nothing.
    tensorRegisters: (REGISTERS - 1) * 8 * REGISTER_BYTES * price('tensorRegisterBit'),
    tensorMemoryEngines: price('tensorControl') + 2 * tensorMemoryWidth * price('memoryPortBit'),
    tensorComputeEngine: tensorComputeWidth * price('aluBit'),
    // A buffer for the pair being transposed, and a crossbar of bytes, each a quarter of a word.
    tensorReshapeEngine:
      2 * 8 * REGISTER_BYTES * price('tensorRegisterBit') +
      ((tensorReshapeWidth / 8) ** 2 * price('crossbarPoint')) / 4,
  }),

  variants: {
    transpose: { requires: vectorRequirements },
    conv2d: { requires: vectorRequirements },
  },
};
