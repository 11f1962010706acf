// The instructions that make one block from others: add, concatenate and merge.
import { arithmeticCounter } from '../../arithmetic.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import type { RowBody } from '../../isa/instruction.ts';
import { offloaded } from '../offloaded.ts';
import { blockOf, pack, unpack } from './block.ts';
import { Engine, operands, tensorEncoding, tensorRegisters } from './formats.ts';
import type { TensorMachine } from './parameters.ts';
import { SLICE_BYTES, TensorState } from './state.ts';

const MASK_BITS = 32;

const add = offloaded({
  name: 'tl.addi',
  syntax: 'tld, tls1, imm8',
  operands,
  match: tensorEncoding(Engine.compute, 0, 2),
  facts: ['bytes', 'bits'],

  run(hart, { rd, rs1, imm }) {
    const state = hart.stateOf(TensorState);
    const { sizes, bits, isFloat } = blockOf(state);
    if (isFloat) throw illegalInstruction('tl.addi needs an integer type in ttype');
    const limit = 2 ** (bits - 1);
    const elements = unpack(state.read(rs1), bits).subarray(0, sizes[0] * sizes[1] * sizes[2]);
    const sums = elements.map((element) => Math.max(-limit, Math.min(limit - 1, element + imm)));
    state.write(rd, pack(sums, bits));
    return { bytes: sizes[0] * SLICE_BYTES, bits };
  },

  work: ({ bytes }, { rd, rs1 }, machine: TensorMachine) => ({
    unit: 'tensorCompute',
    cycles: Math.ceil((8 * bytes) / machine.tensorComputeWidth),
    latency: machine.tensorComputeLatency,
    reads: tensorRegisters([rs1]),
    writes: tensorRegisters([rd]),
  }),

  counts: ({ bytes, bits }) => ({
    [arithmeticCounter('integerAdds', Math.max(8, bits))]: (8 * bytes) / bits,
    tensorRegisterBytes: 2 * bytes,
  }),
});

/** For each position along a dimension, which source it comes from, and from which position there. */
type Choices = (readonly [source: number, position: number])[];

function concatenation(positions: readonly number[], state: TensorState): Choices {
  const choices = ['tmask1', 'tmask2'].flatMap((name, source): Choices => {
    const mask = state.mask(name);
    return positions.filter((position) => (mask >> position) & 1).map((position) => [source, position]);
  });
  if (choices.length > positions.length)
    throw illegalInstruction(`tmask1 and tmask2 choose ${choices.length} positions, and only ${positions.length} fit`);
  return choices;
}

function merging(positions: readonly number[], state: TensorState): Choices {
  const mask = state.mask('tmask1');
  return positions.map((position) => [(mask >> position) & 1 ? 0 : 1, position]);
}

function combination(stem: string, funct5: number, choose: typeof merging, dimension: number): RowBody {
  const name = `tl.${stem}.${dimension}`;
  return offloaded({
    name,
    syntax: 'tld, tls1, tls2',
    operands,
    match: tensorEncoding(Engine.reshape, funct5 | dimension, 1),
    facts: ['bytes'],

    run(hart, { rd, rs1, rs2 }) {
      const state = hart.stateOf(TensorState);
      const { sizes, bits } = blockOf(state);
      const size = sizes[dimension];
      if (size > MASK_BITS) throw illegalInstruction(`${name} has masks for ${MASK_BITS} positions, not ${size}`);
      const choices = choose([...Array(size).keys()], state);
      const sources = [rs1, rs2].map((register) => unpack(state.read(register), bits));
      const run = sizes.slice(dimension + 1).reduce((product, each) => product * each, 1);
      const result = new Int32Array(sizes[0] * sizes[1] * sizes[2]);
      for (let start = 0; start < result.length; start += size * run) {
        choices.forEach(([source, from], to) => {
          result.set(sources[source].subarray(start + from * run, start + (from + 1) * run), start + to * run);
        });
      }
      state.write(rd, pack(result, bits));
      return { bytes: sizes[0] * SLICE_BYTES };
    },

    work: ({ bytes }, { rd, rs1, rs2 }, machine: TensorMachine) => ({
      unit: 'tensorReshape',
      cycles: Math.ceil((8 * bytes) / machine.tensorReshapeWidth),
      latency: machine.tensorReshapeLatency,
      // Only a concatenation takes elements from other places than where they go.
      reads: tensorRegisters([rs1, rs2], choose === concatenation),
      writes: tensorRegisters([rd]),
    }),

    counts: ({ bytes }) => ({ tensorRegisterBytes: 2 * bytes, vectorPermuteBytes: bytes }),
  });
}

export const blockOperations: readonly RowBody[] = [
  add,
  ...[0, 1, 2].flatMap((dimension) => [
    combination('concat', 0, concatenation, dimension),
    combination('merge', 4, merging, dimension),
  ]),
];
