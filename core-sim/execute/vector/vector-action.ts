// What every vector instruction goes through: legality, `vstart`, the body, and then the agnostic elements.
import { Control } from '../../hart/arena.ts';
import type { Hart } from '../../hart/hart.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import { roundingModeOf } from '../../isa/float/environment.ts';
import { RoundingMode } from '../../isa/float/rounding.ts';
import type { Instruction } from '../../isa/instruction.ts';
import { whyIllegal } from '../../isa/vector/legality.ts';
import { VectorOperation } from '../../isa/vector/operation.ts';
import { isFloatingPoint } from '../../isa/vector/register-groups.ts';
import type { VectorSemantics } from '../../isa/vector/semantics.ts';
import { decodeVtype } from '../../isa/vector/vtype.ts';
import type { Action } from '../actions.ts';
import { withAgnosticFill } from './agnostic-fill.ts';
import { configureAction } from './configure.ts';
import { elementwiseBody, reductionBody } from './formula-bodies.ts';
import { memoryBody } from './memory-access.ts';
import { firstElementBody, registerCopyBody } from './moves.ts';

type UnderVtype = Exclude<VectorSemantics, { kind: 'configure' }>;

function bodyFor(semantics: UnderVtype, operation: VectorOperation): Action {
  switch (semantics.kind) {
    case 'elementwise':
      return elementwiseBody(semantics, operation);
    case 'reduction':
      return reductionBody(semantics, operation);
    case 'vectorMemory':
      return memoryBody(semantics, operation);
    case 'firstElement':
      return firstElementBody(semantics.to, operation);
    case 'registerCopy':
      return registerCopyBody(operation);
    case 'vectorRoutine':
      return () => semantics.run(operation);
  }
}

function actionAt(vtype: number, semantics: UnderVtype, hart: Hart, instruction: Instruction): Action {
  const why = whyIllegal(instruction, vtype, hart.options);
  if (why) throw illegalInstruction(why);
  const { control } = hart;
  const operation = new VectorOperation(hart, instruction, decodeVtype(vtype));
  const body = withAgnosticFill(bodyFor(semantics, operation), operation);
  // Only loads and stores can stop part of the way through, so the specification lets the rest refuse to resume.
  const canResume = semantics.kind === 'vectorMemory';
  const isFloat = isFloatingPoint(instruction.row);
  return () => {
    // A reserved mode in frm traps even where nothing rounds.
    if (isFloat) roundingModeOf(hart, RoundingMode.dynamic);
    operation.start = control[Control.vstart];
    operation.end = control[Control.vl];
    if (operation.start !== 0 && !canResume) {
      throw illegalInstruction(`${instruction.row.name} needs vstart to be 0, not ${operation.start}`);
    }
    body();
    control[Control.vstart] = 0;
  };
}

export function vectorAction(semantics: VectorSemantics, hart: Hart, instruction: Instruction): Action {
  if (semantics.kind === 'configure') return configureAction(semantics, hart, instruction);
  const { control } = hart;
  const byVtype = new Map<number, Action>();
  let latestVtype: number | undefined;
  let latest: Action;
  return () => {
    const vtype = control[Control.vtype];
    if (vtype !== latestVtype) {
      latest = byVtype.get(vtype) ?? actionAt(vtype, semantics, hart, instruction);
      latestVtype = vtype;
      byVtype.set(vtype, latest);
    }
    latest();
  };
}
