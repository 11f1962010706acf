import { box } from '../../isa/float/functions.ts';
import type { VectorOperation } from '../../isa/vector/operation.ts';
import { isFloatingPoint } from '../../isa/vector/register-groups.ts';
import type { Action } from '../actions.ts';
import { bindDestination } from '../operand-scope.ts';

/** Element 0 is read even if `vl` is 0, but is not written. */
export function firstElementBody(to: 'vector' | 'scalar', operation: VectorOperation): Action {
  const { hart, instruction, vd, vs2 } = operation;
  if (to === 'vector') {
    return () => {
      if (operation.end > 0) vd.write(0, operation.scalar());
    };
  }
  const write = bindDestination(hart, instruction);
  const sew = BigInt(operation.vtype.sew);
  return isFloatingPoint(instruction.row) ? () => write(box(sew, vs2.read(0))) : () => write(vs2.read(0));
}

export function registerCopyBody({ hart, groups, vd, vs2 }: VectorOperation): Action {
  const bytes = ((groups.vd?.registers ?? 0) * hart.options.vlen) / 8;
  return () => vd.copyRun(0, vs2, 0, bytes);
}
