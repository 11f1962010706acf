// The time that the lanes' arrays take over a layer, and the register traffic of each dataflow.
import type { Instruction } from '../../isa/instruction.ts';
import type { OffloadedWork, RegisterRun } from '../offloaded.ts';
import { DATAFLOWS, type SpeedMachine } from './parameters.ts';
import { inputCount, type Layer, registersPerChannel, SUM_BITS, weightCount } from './state.ts';

/** A cell has sixteen 4-bit multipliers, which join to make wider ones. */
export const CELL_BITS = 16;

interface Dataflow {
  /** What stays in the array or its queues, and so goes through the register ports only once. */
  readonly keeps: readonly ('sums' | 'inputs' | 'weights')[];
  /** Whether a cell takes several channels of the input at once. */
  readonly packs: boolean;
}

const dataflows: Readonly<Record<(typeof DATAFLOWS)[number], Dataflow>> = {
  mm: { keeps: ['sums', 'inputs'], packs: true },
  ffcs: { keeps: ['weights'], packs: true },
  cf: { keeps: ['sums'], packs: true },
  ff: { keeps: ['inputs', 'weights'], packs: false },
};

export function arrayWork(layer: Layer, { rd, rs1, rs2 }: Instruction, machine: SpeedMachine): OffloadedWork {
  const { positions, channels, depth, side, bits } = layer;
  const { lanes, vlen, speedRows, speedColumns } = machine;
  const { keeps, packs } = dataflows[DATAFLOWS[layer.dataflow]];
  const positionTiles = Math.ceil(positions / (lanes * speedRows));
  const channelTiles = Math.ceil(channels / speedColumns);
  const depthSteps = Math.ceil(depth / (packs ? (CELL_BITS / bits) ** 2 : 1));

  const run = (first: number, count: number, movedBits: number, whole: boolean): RegisterRun => ({
    first,
    count,
    whole,
    passes: movedBits / Math.max(1, count * vlen),
  });
  const source = (first: number, elements: number, times: number): RegisterRun =>
    run(first, Math.ceil((elements * bits) / vlen), elements * bits * times, true);
  // Inputs that stay meet every channel in turn, so no channel's sums are done before the end.
  const sums = run(
    rd,
    channels * registersPerChannel(layer, vlen),
    channels * positions * SUM_BITS * (keeps.includes('sums') ? 1 : depthSteps),
    keeps.includes('inputs'),
  );
  return {
    unit: 'speedArray',
    cycles: positionTiles * channelTiles * depthSteps * side ** 2,
    // Operands pass from cell to cell.
    latency: speedRows + speedColumns,
    reads: [
      sums,
      source(rs1, weightCount(layer), lanes * (keeps.includes('weights') ? 1 : positionTiles)),
      source(rs2, inputCount(layer), keeps.includes('inputs') ? 1 : channelTiles),
    ],
    writes: [sums],
  };
}
