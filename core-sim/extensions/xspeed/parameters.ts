import type { ParameterTable } from '../../machine/parameter.ts';
import type { Machine } from '../../machine/parameters.ts';
import { resource } from '../../machine/parameters/vector-rows.ts';
import type { ValuesOf } from '../../setting.ts';

/** In the order of their codes in `vsacfg`. */
export const DATAFLOWS = ['mm', 'ffcs', 'cf', 'ff'] as const;

const side = { ...resource, default: 2, min: 1, max: 64, unit: 'cells' } as const;

export const parameters = {
  speedRows: { ...side, meaning: "Rows of each lane's tensor array. They span positions of the input." },
  speedColumns: { ...side, meaning: "Columns of each lane's tensor array. They span channels of the output." },
  speedDataflow: {
    type: 'choice',
    choices: DATAFLOWS,
    default: 'cf',
    affects: 'execution',
    meaning: 'The dataflow that built-in kernels ask of the tensor arrays. It decides which operands are read again.',
  },
} as const satisfies ParameterTable;

export type SpeedMachine = Machine & ValuesOf<typeof parameters>;
