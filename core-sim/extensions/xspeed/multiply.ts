import { arithmeticCounter } from '../../arithmetic.ts';
import type { Hart } from '../../hart/hart.ts';
import { encoding, Opcode } from '../../isa/encoding.ts';
import type { Instruction, RowBody } from '../../isa/instruction.ts';
import type { Counts } from '../../result.ts';
import { offloaded } from '../offloaded.ts';
import { arrayWork } from './array-work.ts';
import { unpack } from './packing.ts';
import {
  bytesFrom,
  inputCount,
  type Layer,
  LAYER_FACTS,
  layerOf,
  lineLength,
  registersPerChannel,
  SUM_BITS,
  weightCount,
} from './state.ts';

/** Both sources are read before any sum is written, so the three may overlap. */
function accumulate(hart: Hart, { rd, rs1, rs2 }: Instruction, layer: Layer): void {
  const { positions, channels, depth, side, bits } = layer;
  const { vlen } = hart.options;
  const source = (first: number, count: number): Int32Array =>
    unpack(bytesFrom(first, count * bits, hart), count, bits);
  const weights = source(rs1, weightCount(layer));
  const inputs = source(rs2, inputCount(layer));
  const pitch = (registersPerChannel(layer, vlen) * vlen) / SUM_BITS;
  const { buffer, byteOffset } = bytesFrom(rd, channels * pitch * SUM_BITS, hart);
  const sums = new Int32Array(buffer, byteOffset, channels * pitch);
  const linePitch = lineLength(layer);

  for (let channel = 0, tap = 0; channel < channels; channel++) {
    for (let line = 0; line < depth * side; line++) {
      for (let shift = 0; shift < side; shift++) {
        const weight = weights[tap++];
        const to = channel * pitch;
        const from = line * linePitch + shift;
        for (let position = 0; position < positions; position++)
          sums[to + position] += Math.imul(weight, inputs[from + position]);
      }
    }
  }
}

function counts(layer: Layer): Counts {
  const { positions, channels, bits } = layer;
  const products = weightCount(layer) * positions;
  const sumBytes = (channels * positions * SUM_BITS) / 8;
  const sourceBytes = Math.ceil(((weightCount(layer) + inputCount(layer)) * bits) / 8);
  return {
    [bits === 4 ? 'nibbleMultiplies' : arithmeticCounter('integerMultiplies', bits)]: products,
    // A cell's adder tree is as wide as its products.
    [arithmeticCounter('integerAdds', 2 * bits)]: products,
    vectorRegisterReadBytes: sumBytes + sourceBytes,
    vectorRegisterWriteBytes: sumBytes,
  };
}

function multiply(name: string, funct7: number, fixed: { readonly channels?: number }): RowBody {
  return offloaded({
    name,
    syntax: 'vd, vs1, vs2',
    match: encoding(Opcode.CUSTOM_0, 6, funct7),
    facts: LAYER_FACTS,
    run(hart, instruction) {
      const layer = { ...layerOf(hart, instruction), ...fixed };
      accumulate(hart, instruction, layer);
      return layer;
    },
    work: arrayWork,
    counts,
  });
}

export const multiplies: readonly RowBody[] = [multiply('vsam.vv', 0, {}), multiply('vsac.vv', 1, { channels: 1 })];
