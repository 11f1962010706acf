// Hardware may leave agnostic elements alone or set them to ones. Ones expose a program that relies on the first.
import type { Elements } from '../../hart/elements.ts';
import type { VectorOperation } from '../../isa/vector/operation.ts';
import type { RegisterGroup } from '../../isa/vector/register-groups.ts';
import type { Action } from '../actions.ts';

/** `mask` is v0 as it was before the instruction, which may have overwritten it. */
function fillInactive(field: Elements, { holds }: RegisterGroup, mask: Uint8Array, start: number, end: number): void {
  for (let index = start; index < end; index++) {
    if ((mask[index >> 3] >> (index & 7)) & 1) continue;
    if (holds === 'mask') field.setBit(index, true);
    else field.fillWithOnes(index, index + 1);
  }
}

/** The tail runs to the end of the last register, also in a fractional group. */
function fillTail(field: Elements, { holds, registers }: RegisterGroup, end: number, vlenb: number): void {
  if (holds !== 'mask') return field.fillWithOnes(holds === 'first' ? 1 : end, (registers * vlenb) / field.bytes);
  for (let index = end; index % 8 !== 0; index++) field.setBit(index, true);
  field.fillWithOnes(Math.ceil(end / 8), vlenb);
}

/** `body`, followed by the fill that the hart's options ask for. */
export function withAgnosticFill(body: Action, operation: VectorOperation): Action {
  const { hart, vtype, groups, instruction } = operation;
  const { vd } = groups;
  if (hart.options.agnosticFill !== 'ones' || !vd || vd.holds === 'registers') return body;

  const vlenb = hart.options.vlen / 8;
  const fields = Array.from({ length: vd.fields }, (_, field) => operation.elementsOf(vd, field));
  const fillsTail = vtype.tailAgnostic || vd.holds === 'mask';
  const loadsMaskBytes = vd.holds === 'mask' && instruction.row.semantics.kind === 'vectorMemory';
  const mask = operation.isMasked && vtype.maskAgnostic && vd.holds !== 'first' ? new Uint8Array(vlenb) : undefined;
  return () => {
    const hasBody = operation.start < (loadsMaskBytes ? Math.ceil(operation.end / 8) : operation.end);
    mask?.set(hart.v.subarray(0, vlenb));
    body();
    if (!hasBody) return;
    const { start, end } = operation;
    for (const field of fields) {
      if (mask) fillInactive(field, vd, mask, start, end);
      if (fillsTail) fillTail(field, vd, loadsMaskBytes ? 8 * end : end, vlenb);
    }
  };
}
