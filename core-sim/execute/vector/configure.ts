import { Control } from '../../hart/arena.ts';
import type { Hart } from '../../hart/hart.ts';
import type { Instruction } from '../../isa/instruction.ts';
import { widestElement } from '../../isa/isa-string.ts';
import { xRegister } from '../../isa/vector/operation.ts';
import type { VectorSemantics } from '../../isa/vector/semantics.ts';
import { decodeVtype, isSupportedVtype, VILL, vlmaxOf } from '../../isa/vector/vtype.ts';
import type { Action } from '../actions.ts';

type Configure = Extract<VectorSemantics, { kind: 'configure' }>;

/** With x0 as rs1, AVL is as large as can be; with x0 as rd too, it is the present vl. */
function bindAvl({ avl }: Configure, hart: Hart, { rd, rs1, imm }: Instruction): () => number {
  if (avl === 'immediate') return () => imm;
  if (rs1 === 0) return () => (rd === 0 ? hart.control[Control.vl] : Infinity);
  const register = xRegister(hart, rs1);
  return () => register.unsigned(0);
}

export function configureAction(semantics: Configure, hart: Hart, instruction: Instruction): Action {
  const { control, trace, options } = hart;
  const elen = widestElement(options.isa, options.vlen);
  const avl = bindAvl(semantics, hart, instruction);
  const rs2 = xRegister(hart, instruction.rs2);
  return () => {
    const asked = semantics.vtype === 'immediate' ? instruction.control : rs2.unsigned(0);
    const vtype = isSupportedVtype(asked, elen) ? asked : VILL;
    const vl = vtype === VILL ? 0 : Math.min(avl(), vlmaxOf(decodeVtype(vtype), options.vlen));
    control[Control.vl] = vl;
    control[Control.vtype] = vtype;
    control[Control.vstart] = 0;
    hart.setX(instruction.rd, BigInt(vl));
    trace.record(vl);
    trace.record(vtype);
  };
}
