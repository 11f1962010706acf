import type { ParameterTable } from '../../machine/parameter.ts';
import type { Machine } from '../../machine/parameters.ts';
import { latency, resource } from '../../machine/parameters/vector-rows.ts';
import type { ValuesOf } from '../../setting.ts';

const side = { ...resource, powerOfTwo: true, default: 4, min: 2, max: 256, unit: 'cells' } as const;
const feature = { type: 'switch', affects: 'vector', richer: 'higher' } as const;

export const parameters = {
  matrixProduct: {
    type: 'choice',
    choices: ['outer', 'inner'],
    default: 'outer',
    affects: 'execution',
    meaning:
      'Whether each cell of the matrix array makes a sum of its own, or each column of cells one dot product. The shapes of the tiles follow.',
  },
  matrixRows: {
    ...side,
    meaning: 'Rows of the matrix array. A cell multiplies 32 bits of each operand a cycle, and four join for 64 bits.',
  },
  matrixColumns: { ...side, meaning: 'Columns of the matrix array.' },
  matrixLatency: { ...latency, default: 4, meaning: 'Cycles for the matrix array to drain after each multiply.' },
  matrixKeepsAccumulator: {
    ...feature,
    default: true,
    meaning: 'The matrix unit keeps the tile of sums, which otherwise goes through the register ports at each step.',
  },
  matrixCachesB: {
    ...feature,
    default: false,
    meaning: 'An inner-product unit keeps its tile of B, which it otherwise reads again for each row of A.',
  },
  matrixLoadPath: {
    type: 'choice',
    choices: ['rows', 'packed'],
    default: 'rows',
    affects: 'vector',
    richer: 'higher',
    meaning: 'Each row of a tile in memory takes whole cycles of the memory port, or up to 8 short rows share a cycle.',
  },
} as const satisfies ParameterTable;

export type MatrixMachine = Machine & ValuesOf<typeof parameters>;

/** The rows that share a cycle of the packed load path. */
export const MOST_PACKED_ROWS = 8;
