// These run in the scalar core, and later instructions take what they set along.
import type { Hart } from '../../hart/hart.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import { encoding, Opcode } from '../../isa/encoding.ts';
import type { Instruction, RowBody } from '../../isa/instruction.ts';
import { DATAFLOWS } from './parameters.ts';
import { PRECISIONS, SpeedState } from './state.ts';

const LARGEST_SIDE = 15;
const MOST_CHANNELS = 0xffffn;

function setMode(hart: Hart, { rd, control: precision, rs3: dataflow, imm: side }: Instruction): void {
  if (side < 1 || side > LARGEST_SIDE)
    throw illegalInstruction(`vsacfg needs a filter side from 1 to ${LARGEST_SIDE}, not ${side}`);
  hart.stateOf(SpeedState).mode = { bits: PRECISIONS[precision], dataflow, side };
  hart.setX(rd, BigInt((side << 9) | (dataflow << 2) | precision));
}

function setShape(hart: Hart, { rs1, rs2 }: Instruction): void {
  const [channels, depth] = [hart.x[rs1], hart.x[rs2]];
  if ([channels, depth].some((count) => count < 1n || count > MOST_CHANNELS))
    throw illegalInstruction(`vsashape needs counts from 1 to ${MOST_CHANNELS}, not ${channels} and ${depth}`);
  hart.stateOf(SpeedState).shape = { channels: Number(channels), depth: Number(depth) };
}

function setStrides(hart: Hart, { rs1, rs2, rs3 }: Instruction): void {
  const [filter, plane, line] = [rs1, rs2, rs3].map((register) => Number(hart.x[register]));
  hart.stateOf(SpeedState).strides = { filter, plane, line };
}

function setter(name: string, syntax: string, match: number, run: typeof setMode): RowBody {
  return { name, syntax, match, timing: 'alu', semantics: { kind: 'routine', run } };
}

export const configuration: readonly RowBody[] = [
  {
    ...setter('vsacfg', 'rd, precision, dataflow, uimm5', encoding(Opcode.CUSTOM_0, 7), setMode),
    operands: {
      precision: { field: 'control', kind: 'named', slices: [[21, 20, 0]], names: ['e4', 'e8', 'e16'], excluded: [3] },
      dataflow: { field: 'rs3', kind: 'named', slices: [[23, 22, 0]], names: DATAFLOWS },
    },
  },
  setter('vsashape', 'rs1, rs2', encoding(Opcode.CUSTOM_0, 7, 0b1000001), setShape),
  setter('vsastride', 'rs1, rs2, rs3', encoding(Opcode.CUSTOM_0, 7, 0b10), setStrides),
];
