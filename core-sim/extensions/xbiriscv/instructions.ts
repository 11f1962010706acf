import { encoding, Opcode } from '../../isa/encoding.ts';
import type { RowBody } from '../../isa/instruction.ts';
import { compute } from '../../isa/scalar/formats.ts';
import type { TimingClass } from '../../isa/timing-classes.ts';

const RS2_BITS = 0x1f << 20;

function threeSources(name: string, funct2: number, funct3: number, formula: string, timing?: TimingClass): RowBody {
  return compute(name, 'rd, rs1, rs2, rs3', encoding(Opcode.CUSTOM_3, funct3, funct2), formula, timing);
}

const BYTE_DISTANCES = [0, 8, 16, 24].map((low) => `abs(zext(rs1 >> ${low}, 8) - zext(rs2 >> ${low}, 8))`);

/** The hardware ties the table's third input to 0, so only its even bits count. */
const TABLE_ENTRIES = ['~rs1 & ~rs2', '~rs1 & rs2', 'rs1 & ~rs2', 'rs1 & rs2'].map(
  (inputs, index) => `(-((imm >> ${2 * index}) & 1) & ${inputs})`,
);

export const instructions: readonly RowBody[] = [
  threeSources('csel', 0, 0, 'rs3 == 0 ? rs1 : rs2'),
  threeSources('cmov', 3, 1, 'rs3 != 0 ? rs1 : rs2'),
  threeSources('madd', 1, 0, 'rs1 * rs2 + rs3', 'multiply'),
  threeSources('sad', 3, 2, ['rs3', ...BYTE_DISTANCES].join(' + ')),
  {
    ...compute('brev', 'rd, rs1', encoding(Opcode.CUSTOM_3, 4, 0x10), 'reverseBits(rs1, xlen)'),
    ignoredBits: RS2_BITS,
  },
  compute('ternlog', 'rd, rs1, rs2, uimm8', encoding(Opcode.CUSTOM_3, 0, 2), TABLE_ENTRIES.join(' | ')),
];
