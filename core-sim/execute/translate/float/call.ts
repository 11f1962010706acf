// A call of a floating-point function. It takes a shortcut where it can, and else calls the reference.
import { Flag } from '../../../isa/float/rounding.ts';
import type { Lanes } from '../formula/lanes.ts';
import { lower } from '../formula/lower.ts';
import type { Range } from '../formula/range.ts';
import { lowerScalar } from '../formula/scalar-lanes.ts';
import { SimdLanes } from '../formula/simd-lanes.ts';
import { input, type Term } from '../formula/term.ts';
import { untranslatable } from '../formula/untranslatable.ts';
import { readControl } from '../state.ts';
import { block, call, type Code, returns, when } from '../../../wasm/code.ts';
import type { Locals } from '../../../wasm/locals.ts';
import type { ModuleBuilder } from '../../../wasm/module.ts';
import { convert, i32, i64, integerOf } from '../../../wasm/numeric.ts';
import { extractLane, v128 } from '../../../wasm/simd.ts';
import { FloatLanes } from './float-lanes.ts';
import { callReference, type Reference } from './reference.ts';
import type { Shortcut } from './shortcuts.ts';

export interface FloatCall extends Reference {
  readonly operands: readonly Term[];
  readonly range: Range;
  /** For lanes of `laneBits` bits. */
  readonly shortcut: Shortcut | undefined;
  readonly laneBits: number;
}

/** The shortcut's value. It raises no flag, so it is abandoned unless any flag that may be due is already set. */
function takeShortcut(shortcut: Shortcut, lanes: SimdLanes, operands: readonly Code[], usedLanes = lanes.count): Code {
  const steps: Code[] = [];
  const float = new FloatLanes(lanes.bits, lanes.locals, steps);
  const { value, isRight, isExact } = shortcut(float, ...operands.map((operand) => float.keep(operand)));
  const demand = (condition: Code): Code => [
    steps.splice(0),
    lanes.abandonIf(i32.and(lanes.toMask(v128.not(condition)), i32.const(2 ** usedLanes - 1))),
  ];
  const isInexactClear = i32.eqz(i32.and(readControl('fflags'), i32.const(Flag.inexact)));
  return [demand(isRight), isExact ? when(isInexactClear, demand(isExact())) : [], value];
}

function scalarFunction(floatCall: FloatCall, locals: Locals): Code {
  const { shortcut, laneBits } = floatCall;
  const operands = locals.parameters.map(({ get }) => get);
  const reference = callReference(floatCall, operands);
  if (!shortcut) return reference;
  const abandon = Symbol();
  const lanes = new SimdLanes(laneBits, locals, abandon);
  const type = integerOf(laneBits);
  const value = takeShortcut(
    shortcut,
    lanes,
    operands.map((operand) => lanes.fromScalar(operand, i64)),
    1,
  );
  const result = extractLane(type.type, value, 0);
  const isSigned = floatCall.range.min < 0n;
  return [
    block(abandon, returns(type === i32 && !isSigned ? i64.extend_i32_u(result) : convert(result, type, i64))),
    reference,
  ];
}

function read(floatCall: FloatCall, lanes: Lanes, module: ModuleBuilder): Code {
  const { name, mode, widths, isUnsigned, operands, shortcut, laneBits } = floatCall;
  if (lanes instanceof SimdLanes) {
    if (!shortcut || lanes.bits !== laneBits) return untranslatable();
    return takeShortcut(
      shortcut,
      lanes,
      operands.map((operand) => lower(operand, lanes)),
    );
  }
  const signature = { parameters: operands.map(() => 'i64' as const), result: 'i64' as const };
  const key = [name, mode, widths, isUnsigned, laneBits].join();
  const index = module.define(key, signature, (locals) => scalarFunction(floatCall, locals));
  return lanes.fromScalar(call(index, ...operands.map((operand) => lowerScalar(operand, i64, lanes.locals))), i64);
}

export function callTerm(floatCall: FloatCall, module: ModuleBuilder): Term {
  return input(floatCall.range, (lanes) => read(floatCall, lanes, module), { raisesFlags: true }, floatCall.operands);
}
