import type { VectorOperation } from './operation.ts';

export type Addressing = 'unitStride' | 'faultOnlyFirst' | 'strided' | 'indexed';

/**
 * What a vector instruction does to its active elements. Masking, tails and legality follow from the row's shape.
 * In a formula, an element is as wide as the shape says, a mask bit reads as 0 or 1, and `sew` is in bits.
 */
export type VectorSemantics =
  /**
   * The formula gives each element of `vd`, or each bit of a mask, from `vs2`, `vs1`, the old `vd`, the bit `v0` and
   * the element's `index`. A scalar or immediate operand is also called `vs1`, and has SEW bits; one from an f
   * register is unboxed. Floating point rounds by `frm`, unless `roundingMode` gives another RoundingMode.
   */
  | { readonly kind: 'elementwise'; readonly formula: string; readonly roundingMode?: number }
  /** The formula gives the next `total` from each `vs2` in order. It starts as `vs1[0]` and ends in `vd[0]`. */
  | { readonly kind: 'reduction'; readonly formula: string }
  /** The base address is in `rs1`, a stride in `rs2` and byte offsets in `vs2`. Masks and registers move as bytes. */
  | { readonly kind: 'vectorMemory'; readonly direction: 'load' | 'store'; readonly addressing: Addressing }
  /** Sets `vl` and `vtype`. A register holds AVL in `rs1` and vtype in `rs2`; an immediate, in `imm` and `control`. */
  | { readonly kind: 'configure'; readonly avl: 'register' | 'immediate'; readonly vtype: 'register' | 'immediate' }
  /** Moves a scalar register to `vd[0]`, or `vs2[0]` to a scalar register. */
  | { readonly kind: 'firstElement'; readonly to: 'vector' | 'scalar' }
  /** Copies the whole registers of `vs2` to `vd`. */
  | { readonly kind: 'registerCopy' }
  /** For what no formula can say. It runs even if `vl` is 0, and records in the trace what its timing class lists. */
  | { readonly kind: 'vectorRoutine'; readonly run: (operation: VectorOperation) => void };
