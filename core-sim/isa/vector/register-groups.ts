// Which vector registers an instruction uses. Legality, execution and timing all ask here.
import type { Instruction, InstructionRow } from '../instruction.ts';
import type { Vtype } from './vtype.ts';

/** What a vector operand holds. `float` is set for floating-point elements, whose widths depend on the extensions. */
export type GroupShape =
  /** `vl` elements, each `scale` times SEW wide, or `elementBits` wide whatever SEW is. */
  | { readonly holds: 'elements'; readonly scale: number; readonly elementBits?: undefined; readonly float?: boolean }
  | { readonly holds: 'elements'; readonly elementBits: number; readonly float?: boolean }
  /** Element 0 of one register, as in a reduction. */
  | { readonly holds: 'first'; readonly scale: number; readonly float?: boolean }
  /** One bit for each of `vl` elements. */
  | { readonly holds: 'mask' }
  /** Whole registers, whatever `vl` and `vtype` are. `namedBits` is the width in a load's mnemonic, which `vstart` counts in. */
  | { readonly holds: 'registers'; readonly registers: number; readonly namedBits?: number };

export interface VectorShape {
  readonly vd?: GroupShape;
  readonly vs1?: GroupShape;
  readonly vs2?: GroupShape;
  /** The data of a store. */
  readonly vs3?: GroupShape;
  /** Set if `vd` is a source too, as in a multiply-add. */
  readonly accumulates?: boolean;
  /** Set if v0 is an operand though the instruction is not masked, as in vadc and vmerge. */
  readonly readsV0?: boolean;
  /** Groups that a segment load or store fills, one after another, from `vd` or `vs3`. */
  readonly fields?: number;
  /** Set if `vd` may overlap neither a source nor the mask, as in a gather. */
  readonly keepsApart?: boolean;
  /** Set if it takes the high half of a product, which the Zve64 subsets leave out at SEW 64. */
  readonly highProduct?: boolean;
  /** Set if Zvfhmin is enough for its 16-bit floating point. */
  readonly inZvfhmin?: boolean;
}

export interface RegisterGroup {
  readonly holds: GroupShape['holds'];
  readonly first: number;
  /** For one field. A fractional group takes one register. */
  readonly registers: number;
  readonly fields: number;
  /** EMUL, which may be a fraction, or out of range if the instruction is illegal. */
  readonly emul: number;
  /** 1 for a mask, and 8 for whole registers. */
  readonly elementBits: number;
}

export interface RegisterGroups {
  readonly vd?: RegisterGroup;
  readonly vs1?: RegisterGroup;
  readonly vs2?: RegisterGroup;
  readonly vs3?: RegisterGroup;
}

export function isFloatingPoint({ vector }: InstructionRow): boolean {
  return [vector?.vd, vector?.vs2].some((shape) => shape && 'float' in shape && shape.float);
}

function measure(shape: GroupShape, { sew, lmul }: Vtype): { emul: number; elementBits: number } {
  switch (shape.holds) {
    case 'elements': {
      const elementBits = shape.elementBits === undefined ? sew * shape.scale : shape.elementBits;
      return { emul: (lmul * elementBits) / sew, elementBits };
    }
    case 'first':
      return { emul: 1, elementBits: sew * shape.scale };
    case 'mask':
      return { emul: 1, elementBits: 1 };
    case 'registers':
      return { emul: shape.registers, elementBits: 8 };
  }
}

export function registerGroups(instruction: Instruction, vtype: Vtype): RegisterGroups {
  const { vd, vs1, vs2, vs3, fields: dataFields = 1 } = instruction.row.vector ?? {};
  const group = (shape: GroupShape | undefined, first: number, fields: number): RegisterGroup | undefined => {
    if (!shape) return undefined;
    const { emul, elementBits } = measure(shape, vtype);
    return { holds: shape.holds, first, registers: Math.max(1, emul), fields, emul, elementBits };
  };
  return {
    vd: group(vd, instruction.rd, dataFields),
    vs1: group(vs1, instruction.rs1, 1),
    vs2: group(vs2, instruction.rs2, 1),
    vs3: group(vs3, instruction.rs3, dataFields),
  };
}
