import { encoding, Opcode } from '../encoding.ts';
import type { InstructionRow } from '../instruction.ts';
import type { TimingClass } from '../timing-classes.ts';
import { MASK, SINGLE } from './formats.ts';
import type { GroupShape, VectorShape } from './register-groups.ts';
import type { Addressing } from './semantics.ts';

type Direction = 'load' | 'store';

/** The `width` field, by the bits of an element. */
const WIDTH_FIELD: Readonly<Record<number, number>> = { 8: 0, 16: 5, 32: 6, 64: 7 };
const ELEMENT_BITS = [8, 16, 32, 64];
const FIELD_COUNTS = [1, 2, 3, 4, 5, 6, 7, 8];
export const REGISTER_COUNTS = [1, 2, 4, 8];

interface Mode {
  readonly addressing: Addressing;
  /** What follows the base address in assembly. */
  readonly moreOperands: string;
  readonly mop: number;
  /** The rs2 field of a unit-stride access: the specification's lumop and sumop. */
  readonly umop?: number;
}

const UNIT_STRIDE: Mode = { addressing: 'unitStride', moreOperands: ', vm', mop: 0 };
const FAULT_ONLY_FIRST: Mode = { addressing: 'faultOnlyFirst', moreOperands: ', vm', mop: 0, umop: 0x10 };
const WHOLE_REGISTERS: Mode = { addressing: 'unitStride', moreOperands: '', mop: 0, umop: 0x08 };
const WHOLE_MASK: Mode = { addressing: 'unitStride', moreOperands: '', mop: 0, umop: 0x0b };
const UNORDERED: Mode = { addressing: 'indexed', moreOperands: ', vs2, vm', mop: 1 };
const STRIDED: Mode = { addressing: 'strided', moreOperands: ', rs2, vm', mop: 2 };
const ORDERED: Mode = { addressing: 'indexed', moreOperands: ', vs2, vm', mop: 3 };

const TIMING: Readonly<Record<Addressing, Record<Direction, TimingClass>>> = {
  unitStride: { load: 'vectorLoad', store: 'vectorStore' },
  faultOnlyFirst: { load: 'vectorLoadFaultFirst', store: 'vectorStore' },
  strided: { load: 'vectorLoadStrided', store: 'vectorStoreStrided' },
  indexed: { load: 'vectorLoadIndexed', store: 'vectorStoreIndexed' },
};

/** `bits` is the width in the mnemonic, and `count` its number of fields or of whole registers. */
function access(
  name: string,
  direction: Direction,
  { addressing, moreOperands, mop, umop }: Mode,
  bits: number,
  count: number,
  vector: VectorShape,
): InstructionRow {
  const isLoad = direction === 'load';
  const vm = moreOperands.endsWith('vm') ? 0 : 1;
  const funct7 = ((count - 1) << 4) | (mop << 1) | vm;
  return {
    name,
    syntax: `${isLoad ? 'vd' : 'vs3'}, (rs1)${moreOperands}`,
    match: encoding(isLoad ? Opcode.LOAD_FP : Opcode.STORE_FP, WIDTH_FIELD[bits], funct7, umop),
    timing: TIMING[addressing][direction],
    semantics: { kind: 'vectorMemory', direction, addressing },
    extensions: [bits === 64 ? 'zve64x' : 'zve32x'],
    xlen: addressing === 'indexed' && bits === 64 ? 64 : undefined,
    vector,
  };
}

/** The width in the mnemonic is that of the offsets in an indexed access, and that of the data in any other. */
function elementShape(direction: Direction, { addressing }: Mode, bits: number, fields: number): VectorShape {
  const named: GroupShape = { holds: 'elements', elementBits: bits };
  const data = addressing === 'indexed' ? SINGLE : named;
  const vs2 = addressing === 'indexed' ? named : undefined;
  return direction === 'load' ? { vd: data, vs2, fields, keepsApart: fields > 1 } : { vs3: data, vs2, fields };
}

/** A row for each width and each number of fields, named as in `vlse8.v` and `vluxseg2ei16.v`. */
function elementAccess(prefix: string, direction: Direction, mode: Mode): InstructionRow[] {
  const element = mode.addressing === 'indexed' ? 'ei' : 'e';
  const suffix = mode.addressing === 'faultOnlyFirst' ? 'ff.v' : '.v';
  return FIELD_COUNTS.flatMap((fields) =>
    ELEMENT_BITS.map((bits) => {
      const name = `${prefix}${fields > 1 ? `seg${fields}` : ''}${element}${bits}${suffix}`;
      return access(name, direction, mode, bits, fields, elementShape(direction, mode, bits, fields));
    }),
  );
}

function wholeRegisterAccess(registers: number): InstructionRow[] {
  const loads = ELEMENT_BITS.map((bits) => {
    const vd = { holds: 'registers', registers, namedBits: bits } as const;
    return access(`vl${registers}re${bits}.v`, 'load', WHOLE_REGISTERS, bits, registers, { vd });
  });
  const vs3 = { holds: 'registers', registers } as const;
  return [...loads, access(`vs${registers}r.v`, 'store', WHOLE_REGISTERS, 8, registers, { vs3 })];
}

export const vectorMemory: readonly InstructionRow[] = [
  ...elementAccess('vl', 'load', UNIT_STRIDE),
  ...elementAccess('vs', 'store', UNIT_STRIDE),
  ...elementAccess('vls', 'load', STRIDED),
  ...elementAccess('vss', 'store', STRIDED),
  ...elementAccess('vlux', 'load', UNORDERED),
  ...elementAccess('vsux', 'store', UNORDERED),
  ...elementAccess('vlox', 'load', ORDERED),
  ...elementAccess('vsox', 'store', ORDERED),
  ...elementAccess('vl', 'load', FAULT_ONLY_FIRST),
  ...REGISTER_COUNTS.flatMap(wholeRegisterAccess),
  access('vlm.v', 'load', WHOLE_MASK, 8, 1, { vd: MASK }),
  access('vsm.v', 'store', WHOLE_MASK, 8, 1, { vs3: MASK }),
];
