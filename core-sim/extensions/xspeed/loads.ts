// The load unit's two modes: `vsald` gives every lane the weights, and `vsale` shares the inputs out among the lanes.
import type { Hart } from '../../hart/hart.ts';
import { encoding, Opcode } from '../../isa/encoding.ts';
import type { RowBody } from '../../isa/instruction.ts';
import { offloaded } from '../offloaded.ts';
import { readPacked, writePacked } from './packing.ts';
import {
  bytesFrom,
  inputCount,
  type Layer,
  layerOf,
  lineLength,
  PRECISIONS,
  SpeedState,
  weightCount,
} from './state.ts';

interface Mode {
  readonly name: string;
  readonly broadcasts: boolean;
  readonly count: (layer: Layer) => number;
  /** Where its runs of elements start, in bytes from the first. */
  readonly offsets: (layer: Layer, strides: SpeedState['strides']) => number[];
}

const MODES: readonly Mode[] = [
  {
    name: 'vsald',
    broadcasts: true,
    count: weightCount,
    offsets: ({ channels }, { filter }) => Array.from({ length: channels }, (_, channel) => channel * filter),
  },
  {
    name: 'vsale',
    broadcasts: false,
    count: inputCount,
    offsets: (layer, { plane, line }) =>
      Array.from(
        { length: lineLength(layer) === 0 ? 0 : layer.depth * layer.side },
        (_, run) => Math.floor(run / layer.side) * plane + (run % layer.side) * line,
      ),
  },
];

function load({ name, broadcasts, count, offsets }: Mode, width: number, funct7: number): RowBody {
  return offloaded({
    name: `${name}${width}.v`,
    syntax: 'vd, (rs1)',
    match: encoding(Opcode.CUSTOM_0, 5, funct7),
    access: 'load',
    facts: ['runs', 'runBytes', 'heldBits'],

    run(hart: Hart, instruction) {
      const layer = layerOf(hart, instruction);
      const heldBits = count(layer) * layer.bits;
      const held = bytesFrom(instruction.rd, heldBits, hart);
      const base = hart.toAddress(hart.x[instruction.rs1]);
      const addresses = offsets(layer, hart.stateOf(SpeedState).strides).map((offset) => base + offset);
      const length = count(layer) / Math.max(1, addresses.length);
      const bytes = Math.ceil((length * width) / 8);
      const runs = addresses.map((address) => hart.memory.slice(address, bytes, 'load'));
      for (const [run, source] of runs.entries()) {
        for (let index = 0; index < length; index++)
          writePacked(held, run * length + index, layer.bits, readPacked(source, index, width));
      }
      return { accessed: { addresses, bytes }, runs: runs.length, runBytes: bytes, heldBits };
    },

    work({ runs, runBytes, heldBits }, { rd }, { lanes, memoryWidth, vectorLoadLatency, vlen }) {
      const registers = Math.ceil(heldBits / vlen);
      const passes = ((broadcasts ? lanes : 1) * heldBits) / Math.max(1, registers * vlen);
      return {
        unit: 'load',
        cycles: runs * Math.ceil((8 * runBytes) / memoryWidth),
        latency: vectorLoadLatency,
        reads: [],
        writes: [{ first: rd, count: registers, passes }],
      };
    },

    counts: ({ runs, runBytes, heldBits }) => ({
      vectorMemoryBytes: runs * runBytes,
      vectorRegisterWriteBytes: Math.ceil(heldBits / 8),
    }),
  });
}

export const loads: readonly RowBody[] = MODES.flatMap((mode, code) =>
  PRECISIONS.map((width, widthCode) => load(mode, width, (code << 2) | widthCode)),
);
