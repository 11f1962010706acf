// Binds the names in a row's formula to one instruction on one hart.
import type { Expression } from '../expression/expression.ts';
import { compileFormula, type Evaluate, type Scope, type Variable } from '../expression/formula.ts';
import { integerFunctions } from '../expression/integer-functions.ts';
import { parseExpression } from '../expression/parse.ts';
import type { Hart } from '../hart/hart.ts';
import { operandsOf } from '../isa/encoding.ts';
import { floatFunctions } from '../isa/float/functions.ts';
import type { Instruction } from '../isa/instruction.ts';

/** A worker can meet any number of users' formulas. */
const MOST_REMEMBERED = 4096;
const parsed = new Map<string, Expression>();

export function parsedFormula(formula: string): Expression {
  if (parsed.size >= MOST_REMEMBERED) parsed.clear();
  let expression = parsed.get(formula);
  if (!expression) parsed.set(formula, (expression = parseExpression(formula)));
  return expression;
}

/** The instruction's scalar source registers, by field. */
export function scalarSources({ x, f, options }: Hart, instruction: Instruction): Record<string, Variable> {
  const sources: Record<string, Variable> = {};
  for (const { field, kind } of operandsOf(instruction.row)) {
    const register = instruction[field];
    if (field === 'rd') continue;
    if (kind === 'x') sources[field] = { bits: options.isa.xlen, read: () => x[register] };
    if (kind === 'f') sources[field] = { bits: 64, read: () => f[register] };
  }
  return sources;
}

function functionsFor(hart: Hart, { row, control }: Instruction): Scope['functions'] {
  const isFloat = operandsOf(row).some(({ kind }) => kind === 'f');
  return isFloat ? { ...integerFunctions, ...floatFunctions(hart, control) } : integerFunctions;
}

export function bindFormula(
  formula: string,
  hart: Hart,
  instruction: Instruction,
  more: Scope['names'] = {},
): Evaluate {
  const constants = { imm: BigInt(instruction.imm), pc: BigInt(instruction.pc), xlen: BigInt(hart.options.isa.xlen) };
  const names = { ...constants, ...scalarSources(hart, instruction), ...more };
  return compileFormula(parsedFormula(formula), { names, functions: functionsFor(hart, instruction) });
}

/** Writes the instruction's scalar destination, of whichever file. */
export function bindDestination(hart: Hart, { row, rd }: Instruction): (value: bigint) => void {
  const isFloat = operandsOf(row).some(({ field, kind }) => field === 'rd' && kind === 'f');
  return isFloat ? (value): void => void (hart.f[rd] = value) : (value): void => hart.setX(rd, value);
}
