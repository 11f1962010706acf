import { illegalInstruction } from '../../hart/trap.ts';
import type { RowBody } from '../../isa/instruction.ts';
import { offloaded } from '../offloaded.ts';
import { Engine, operands, tensorEncoding, tensorRegisters } from './formats.ts';
import type { TensorMachine } from './parameters.ts';
import { REGISTER_BYTES, TensorState } from './state.ts';

const PAIR_BYTES = 2 * REGISTER_BYTES;
const DIMENSIONS = [0, 1, 2, 3];

/** The bytes of a tensor after two of its four dimensions have changed places. */
function swapped(bytes: Uint8Array, sizes: readonly number[], one: number, other: number): Uint8Array {
  const strides = [sizes[1] * sizes[2] * sizes[3], sizes[2] * sizes[3], sizes[3], 1];
  const order = DIMENSIONS.with(one, other).with(other, one);
  const [size0, size1, size2, size3] = order.map((dimension) => sizes[dimension]);
  const [stride0, stride1, stride2, stride3] = order.map((dimension) => strides[dimension]);
  const result = new Uint8Array(bytes.length);
  let next = 0;
  for (let i = 0; i < size0; i++)
    for (let j = 0; j < size1; j++)
      for (let k = 0; k < size2; k++)
        for (let l = 0; l < size3; l++) result[next++] = bytes[i * stride0 + j * stride1 + k * stride2 + l * stride3];
  return result;
}

function transpose(one: number, other: number): RowBody {
  const name = `tl.xpose.${one}${other}`;
  const moved = one === other ? 0 : PAIR_BYTES;
  return offloaded({
    name,
    syntax: 'tls1, tls2, rs',
    operands,
    match: tensorEncoding(Engine.reshape, (one << 2) | other, 3),
    facts: [],

    run(hart, { rs1, rs2, rs3 }) {
      const sizes = DIMENSIONS.map((dimension) => Number((hart.x[rs3] >> BigInt(8 * dimension)) & 0xffn));
      if (sizes.reduce((product, size) => product * size) !== PAIR_BYTES || sizes[0] % 2 !== 0)
        throw illegalInstruction(`${name} needs ${PAIR_BYTES} bytes and an even first size, not [${sizes.join(', ')}]`);
      if (rs1 === rs2) throw illegalInstruction(`${name} needs two different registers`);
      const state = hart.stateOf(TensorState);
      const pair = new Uint8Array(PAIR_BYTES);
      [rs1, rs2].forEach((register, half) => pair.set(state.read(register), half * REGISTER_BYTES));
      const result = swapped(pair, sizes, one, other);
      state.write(rs1, result.subarray(0, REGISTER_BYTES));
      state.write(rs2, result.subarray(REGISTER_BYTES));
      return {};
    },

    work: (_, { rs1, rs2 }, machine: TensorMachine) => ({
      unit: 'tensorReshape',
      cycles: (8 * moved) / machine.tensorReshapeWidth,
      latency: machine.tensorReshapeLatency,
      reads: tensorRegisters([rs1, rs2], true),
      writes: tensorRegisters([rs1, rs2], true),
    }),

    counts: () => ({ tensorRegisterBytes: 2 * moved, vectorPermuteBytes: moved }),
  });
}

export const transposes: readonly RowBody[] = DIMENSIONS.flatMap((one) =>
  DIMENSIONS.map((other) => transpose(one, other)),
);
