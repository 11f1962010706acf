// Between the unit and the rest of the machine: loads, stores, and `uvp_vsetcsr`.
import type { Hart } from '../../hart/hart.ts';
import type { Instruction, RowBody } from '../../isa/instruction.ts';
import { matchOf, uvpRow } from './format.ts';
import { CSR_BITS, type CsrName, UvpState } from './state.ts';

function access(direction: 'load' | 'store', code: number): RowBody {
  const isLoad = direction === 'load';
  return uvpRow({
    name: direction,
    code,
    syntax: 'ud, (rs1), length, width',
    access: direction,
    uses: ({ vd }) => (isLoad ? { reads: [], writes: [{ head: vd }] } : { reads: [{ head: vd }], writes: [] }),
    time: (pass, { memoryWidth, vectorLoadLatency }, { length, bits }) => ({
      unit: direction,
      cycles: Math.max(pass, Math.ceil((length * bits) / memoryWidth)),
      latency: isLoad ? vectorLoadLatency : 1,
    }),
    counts: ({ length, bits }) => ({ vectorMemoryBytes: (length * bits) / 8 }),
    run({ vd, length, bits }, { hart, instruction, state }) {
      const { buffer, byteOffset, byteLength: bytes } = state.vector(vd, length, bits);
      if (bytes === 0) return { addresses: [], bytes };
      const address = hart.toAddress(hart.x[instruction.rs1]);
      const inRegisters = new Uint8Array(buffer, byteOffset, bytes);
      const inMemory = hart.memory.slice(address, bytes, direction);
      if (isLoad) inRegisters.set(inMemory);
      else inMemory.set(inRegisters);
      return { addresses: [address], bytes };
    },
  });
}

const CSR_NAMES = Object.keys(CSR_BITS) as CsrName[];

function setCsr(hart: Hart, { control, rs1 }: Instruction): void {
  const name = CSR_NAMES[control];
  hart.stateOf(UvpState).csrs[name] = Number(BigInt.asUintN(CSR_BITS[name], hart.x[rs1]));
}

export const transfers: readonly RowBody[] = [
  access('load', 27),
  access('store', 28),
  {
    name: 'uvp_vsetcsr',
    syntax: 'setting, rs1',
    operands: { setting: { field: 'control', kind: 'named', slices: [[21, 20, 0]], names: CSR_NAMES, excluded: [3] } },
    match: matchOf(29),
    timing: 'alu',
    semantics: { kind: 'routine', run: setCsr },
  },
];
