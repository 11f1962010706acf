import { illegalInstruction } from '../../hart/trap.ts';
import type { RowBody } from '../../isa/instruction.ts';
import { offloaded } from '../offloaded.ts';
import { blockOf } from './block.ts';
import { Engine, operands, tensorEncoding, tensorRegisters } from './formats.ts';
import type { TensorMachine } from './parameters.ts';
import { REGISTER_BYTES, TensorState } from './state.ts';

/** Bits of funct5. */
const [STORES, MASKED] = [16, 8];

function access(direction: 'load' | 'store', isMasked: boolean): RowBody {
  const isLoad = direction === 'load';
  return offloaded({
    name: `tl.${isMasked ? 'm' : ''}${direction}`,
    syntax: 'tls1, imm8(rs)',
    operands,
    match: tensorEncoding(Engine[direction], (isLoad ? 0 : STORES) | (isMasked ? MASKED : 0), isLoad ? 0 : 2),
    access: direction,
    facts: ['slices', 'width'],

    run(hart, { rs1: register, rs3: base, imm }) {
      const state = hart.stateOf(TensorState);
      const [count] = blockOf(state).sizes;
      const width = state.csr(`t${direction}width`) >>> 0;
      if (width === 0 || count * width > REGISTER_BYTES)
        throw illegalInstruction(
          `t${direction}width must be from 1 to ${Math.floor(REGISTER_BYTES / count)} for ${count} slices, not ${width}`,
        );
      const mask = isMasked ? state.mask(`t${direction}mask`) : -1;
      const slices = Array.from({ length: count }, (_, slice) => slice).filter((slice) => (mask >> slice) & 1);
      const addresses = slices.map((slice) =>
        hart.toAddress(hart.x[base] + BigInt((state.csr(`t${direction}stride${slice}`) + imm) * width)),
      );
      const places = addresses.map((address) => hart.memory.slice(address, width, direction));

      const contents = isLoad ? new Uint8Array(REGISTER_BYTES) : state.read(register);
      slices.forEach((slice, index) => {
        if (isLoad) contents.set(places[index], slice * width);
        else places[index].set(contents.subarray(slice * width, (slice + 1) * width));
      });
      if (isLoad) state.write(register, contents);
      return { slices: slices.length, width, accessed: { addresses, bytes: width } };
    },

    work: ({ slices, width }, { rs1 }, machine: TensorMachine) => ({
      unit: direction,
      cycles: slices * Math.ceil((8 * width) / Math.min(machine.tensorMemoryWidth, machine.memoryWidth)),
      latency: isLoad ? machine.tensorLoadLatency : 1,
      reads: tensorRegisters(isLoad ? [] : [rs1]),
      writes: tensorRegisters(isLoad ? [rs1] : []),
    }),

    counts: ({ slices, width }) => ({ vectorMemoryBytes: slices * width, tensorRegisterBytes: slices * width }),
  });
}

export const accesses: readonly RowBody[] = [false, true].flatMap((isMasked) => [
  access('load', isMasked),
  access('store', isMasked),
]);
