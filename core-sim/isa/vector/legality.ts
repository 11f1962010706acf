// The rules for which vector instructions may run under which vtype.
import type { HartOptions } from '../../hart/hart.ts';
import { operandsOf } from '../encoding.ts';
import type { Extension } from '../extensions.ts';
import type { Instruction, InstructionRow } from '../instruction.ts';
import { LEAST_VLEN_OF_V, widestElement } from '../isa-string.ts';
import { needsExtension } from '../missing-extension.ts';
import { type GroupShape, type RegisterGroup, type RegisterGroups, registerGroups } from './register-groups.ts';
import { decodeVtype, VILL, type Vtype } from './vtype.ts';

export const VECTOR_REGISTERS = 32;
const LARGEST_GROUP = 8;
const OPERAND_NAMES = ['vd', 'vs3', 'vs2', 'vs1'] as const;
const FLOAT_EXTENSIONS: Readonly<Record<number, Extension>> = { 16: 'zvfh', 32: 'zve32f', 64: 'zve64d' };

type Machine = Pick<HartOptions, 'isa' | 'vlen'>;
type Reason = string | undefined;

const endOf = ({ first, registers, fields }: RegisterGroup): number => first + registers * fields;
const overlap = (a: RegisterGroup, b: RegisterGroup): boolean => a.first < endOf(b) && b.first < endOf(a);
const fraction = (value: number): string => (value < 1 ? `1/${1 / value}` : `${value}`);

function span(group: RegisterGroup): string {
  const last = endOf(group) - 1;
  return last === group.first ? `v${last}` : `v${group.first}-v${last}`;
}

function whyBadWidth(name: string, bits: number, { isa, vlen }: Machine): Reason {
  const elen = widestElement(isa, vlen);
  if (bits > elen) return `${name} would have ${bits}-bit elements, and the widest on this machine have ${elen}`;
  return bits < 8 ? `${name} would have ${bits}-bit elements, and the narrowest have 8` : undefined;
}

function whyBadFloat(name: string, bits: number, { vector }: InstructionRow, { isa }: Machine): Reason {
  if (!(bits in FLOAT_EXTENSIONS)) return `${name} would hold ${bits}-bit floating point, which does not exist`;
  const extension = bits === 16 && vector?.inZvfhmin ? 'zvfhmin' : FLOAT_EXTENSIONS[bits];
  if (isa.extensions.has(extension)) return undefined;
  return needsExtension(`${bits}-bit floating point`, extension, isa);
}

function whyBadElements(name: string, shape: GroupShape, bits: number, row: InstructionRow, machine: Machine): Reason {
  if (shape.holds === 'mask') return undefined;
  if (shape.holds === 'registers') return whyBadWidth(name, shape.namedBits ?? bits, machine);
  return whyBadWidth(name, bits, machine) ?? (shape.float ? whyBadFloat(name, bits, row, machine) : undefined);
}

function whyBadGroup(name: string, group: RegisterGroup): Reason {
  const { first, registers, fields, emul } = group;
  if (emul > LARGEST_GROUP || emul < 1 / LARGEST_GROUP) {
    return `${name} would need EMUL ${fraction(emul)}, which is outside 1/8 to 8`;
  }
  if (first % registers !== 0) {
    return `${name} is a group of ${registers} registers, so it must start at a multiple of ${registers}, not at v${first}`;
  }
  if (registers * fields > LARGEST_GROUP) return `${fields} fields of ${registers} registers each are more than 8`;
  return endOf(group) > VECTOR_REGISTERS ? `${fields} fields from v${first} would run past v31` : undefined;
}

function whyBadOverlap(vd: RegisterGroup, name: string, source: RegisterGroup | undefined, keepsApart = false): Reason {
  if (!source || !overlap(vd, source)) return undefined;
  const clash = `vd (${span(vd)}) overlaps ${name} (${span(source)})`;
  if (keepsApart) return `${clash}, which this instruction never allows`;
  if (vd.elementBits < source.elementBits && vd.first !== source.first) {
    return `${clash}; a narrower destination may overlap only the lowest part of its source`;
  }
  if (vd.elementBits > source.elementBits && (source.emul < 1 || endOf(vd) !== endOf(source))) {
    return `${clash}; a narrower source must fill whole registers, and be the highest part of the destination`;
  }
  return undefined;
}

function whyBadDestination({ row, vm }: Instruction, { vd, vs1, vs2 }: RegisterGroups): Reason {
  if (!vd || vd.holds === 'first') return undefined;
  const { keepsApart, readsV0 } = row.vector ?? {};
  if (vd.first === 0 && (vm === 0 || readsV0) && (vd.holds !== 'mask' || keepsApart)) {
    return 'vd overlaps v0, which holds the mask';
  }
  return whyBadOverlap(vd, 'vs2', vs2, keepsApart) ?? whyBadOverlap(vd, 'vs1', vs1, keepsApart);
}

function whyBadOperands(instruction: Instruction, vtype: Vtype, machine: Machine): Reason {
  const { row } = instruction;
  const groups = registerGroups(instruction, vtype);
  for (const name of OPERAND_NAMES) {
    const [shape, group] = [row.vector?.[name], groups[name]];
    if (!shape || !group) continue;
    const why = whyBadElements(name, shape, group.elementBits, row, machine) ?? whyBadGroup(name, group);
    if (why) return why;
  }
  const hasFloatScalar = operandsOf(row).some(({ kind }) => kind === 'f');
  const whyBadScalar = hasFloatScalar ? whyBadFloat('the scalar', vtype.sew, row, machine) : undefined;
  return whyBadScalar ?? whyBadDestination(instruction, groups);
}

function whyNotInSubset({ vector }: InstructionRow, { sew }: Vtype, { isa, vlen }: Machine): Reason {
  if (!vector?.highProduct || sew < 64 || (isa.extensions.has('v') && vlen >= LEAST_VLEN_OF_V)) return undefined;
  return `the high half of a 64-bit product needs the whole extension v, with a vlen of ${LEAST_VLEN_OF_V} or more`;
}

/** Why a vector instruction cannot run while the hart holds `vtypeBits`, or undefined if it can. */
export function whyIllegal(instruction: Instruction, vtypeBits: number, machine: Machine): Reason {
  const { row } = instruction;
  const vtype = decodeVtype(vtypeBits);
  if ((row.vector?.vd ?? row.vector?.vs3)?.holds === 'registers') {
    const why = whyBadOperands(instruction, vtype, machine);
    return why && `${row.name}: ${why}`;
  }
  if (vtypeBits === VILL) {
    return `${row.name} needs a valid vtype, but vill is set: no vsetvli has run, or the last one asked for a SEW and LMUL that this machine lacks`;
  }
  const why = whyBadOperands(instruction, vtype, machine) ?? whyNotInSubset(row, vtype, machine);
  return why && `${row.name} at SEW ${vtype.sew} and LMUL ${fraction(vtype.lmul)}: ${why}`;
}
