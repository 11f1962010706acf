// Runs a row's formula over the active elements, in order. No legal overlap overwrites a source before it is read.
import { compileFormula, type Evaluate, type Scope, type Variable } from '../../expression/formula.ts';
import { integerFunctions } from '../../expression/integer-functions.ts';
import { floatEnvironment } from '../../isa/float/environment.ts';
import { floatFunctions } from '../../isa/float/functions.ts';
import { RoundingMode } from '../../isa/float/rounding.ts';
import { estimateFunctions } from '../../isa/vector/estimate-functions.ts';
import { fixedPointFunctions } from '../../isa/vector/fixed-point-functions.ts';
import type { VectorOperation } from '../../isa/vector/operation.ts';
import { isFloatingPoint } from '../../isa/vector/register-groups.ts';
import type { Action } from '../actions.ts';
import { parsedFormula } from '../operand-scope.ts';

/** An index is less than VLMAX, which is at most 65536. */
const INDEX_BITS = 18;

interface Formula {
  readonly formula: string;
  readonly roundingMode?: number;
}

function functionsFor({ hart, instruction }: VectorOperation, rm: number = RoundingMode.dynamic): Scope['functions'] {
  if (!isFloatingPoint(instruction.row)) return { ...integerFunctions, ...fixedPointFunctions(hart) };
  return { ...integerFunctions, ...floatFunctions(hart, rm), ...estimateFunctions(floatEnvironment(hart, rm)) };
}

function bindElementFormula(
  { formula, roundingMode }: Formula,
  operation: VectorOperation,
  operands: Scope['names'],
): Evaluate {
  const names = { sew: BigInt(operation.vtype.sew), ...operands };
  return compileFormula(parsedFormula(formula), { names, functions: functionsFor(operation, roundingMode) });
}

/** The elements at `index()` of the operation's vector operands. */
function elementVariables(operation: VectorOperation, index: () => number): Record<string, Variable> {
  const variables: Record<string, Variable> = {
    v0: { bits: 1, read: () => BigInt(operation.v0.bit(index())) },
    index: { bits: INDEX_BITS, read: () => BigInt(index()) },
  };
  for (const name of ['vd', 'vs1', 'vs2'] as const) {
    const [group, elements] = [operation.groups[name], operation[name]];
    if (!group) continue;
    const read: Evaluate = group.holds === 'mask' ? () => BigInt(elements.bit(index())) : () => elements.read(index());
    variables[name] = { bits: group.elementBits, read };
  }
  return variables;
}

export function elementwiseBody(formula: Formula, operation: VectorOperation): Action {
  const { vd, groups, vtype, scalarKind } = operation;
  let index = 0;
  let scalar = 0n;
  const variables = elementVariables(operation, () => index);
  if (scalarKind) variables.vs1 = { bits: vtype.sew, read: () => scalar };
  const evaluate = bindElementFormula(formula, operation, variables);
  const writesMask = groups.vd?.holds === 'mask';
  return () => {
    if (scalarKind) scalar = operation.scalar();
    for (index = 0; index < operation.end; index++) {
      if (!operation.isActive(index)) continue;
      if (writesMask) vd.setBit(index, (evaluate() & 1n) === 1n);
      else vd.write(index, evaluate());
    }
  };
}

export function reductionBody(formula: Formula, operation: VectorOperation): Action {
  const { vd, vs1 } = operation;
  const bits = 8 * vd.bytes;
  let index = 0;
  let total = 0n;
  const { vs2 } = elementVariables(operation, () => index);
  const evaluate = bindElementFormula(formula, operation, { vs2, total: { bits, read: () => total } });
  return () => {
    if (operation.end === 0) return;
    total = vs1.read(0);
    for (index = 0; index < operation.end; index++) {
      if (operation.isActive(index)) total = BigInt.asIntN(bits, evaluate());
    }
    vd.write(0, total);
  };
}
