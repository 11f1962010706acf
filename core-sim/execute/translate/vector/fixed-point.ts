// The fixed-point functions of formulas, as terms.
import type { FixedPointFunction } from '../../../isa/vector/fixed-point-functions.ts';
import { type TermFunctions, widthOf } from '../formula/analyse.ts';
import type { Lanes } from '../formula/lanes.ts';
import { exactly, lower } from '../formula/lower.ts';
import { type Range, signedRange, unsignedRange } from '../formula/range.ts';
import { SimdLanes } from '../formula/simd-lanes.ts';
import { binary, choice, constant, input, type Term, zeroExtended } from '../formula/term.ts';
import { readControl, writeControl } from '../state.ts';
import { type Code, when } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/numeric.ts';

const [ZERO, ONE] = [constant(0), constant(1)];

/** By vxrm: the most that the dropped bits may be without rounding up, given `ones`, the most that they can be. */
const MOST_ROUNDED_DOWN: readonly ((ones: Term, isOdd: Term) => Term)[] = [
  (ones) => binary('>>', ones, ONE),
  (ones, isOdd) => binary('+', binary('>>', ones, ONE), binary('-', ONE, isOdd)),
  (ones) => ones,
  (ones, isOdd) => choice(isOdd, ones, ZERO),
];

function roundoff(vxrm: number, value: Term, shift: Term): Term {
  const kept = binary('>>', value, shift);
  const ones = binary('-', binary('<<', ONE, shift), ONE);
  const most = MOST_ROUNDED_DOWN[vxrm](ones, zeroExtended(kept, 1));
  return binary('+', kept, binary('>', binary('&', value, ones), most));
}

function clamp(value: Term, range: Range): Term {
  const floored = value.range.min < range.min ? binary('max', value, constant(range.min)) : value;
  const clamped = value.range.max > range.max ? binary('min', floored, constant(range.max)) : floored;
  const read = (lanes: Lanes): Code => {
    exactly(lanes, value);
    const saturated = lanes.toMask(lanes.test('ne', lower(clamped, lanes), lower(value, lanes)));
    // Some of the lanes may be inactive, so only a single element can set the flag.
    const raise = lanes instanceof SimdLanes ? lanes.abandonIf(saturated) : writeControl('vxsat', saturated);
    return [when(i32.eqz(readControl('vxsat')), raise), lower(clamped, lanes)];
  };
  return input(range, read, { raisesFlags: true }, [clamped, clamped, value]);
}

export function fixedPointTerms(vxrm: number): TermFunctions {
  return {
    roundoff: (value, shift) => roundoff(vxrm, value, shift),
    saturate: (value, bits) => clamp(value, signedRange(widthOf(bits))),
    saturateUnsigned: (value, bits) => clamp(value, unsignedRange(widthOf(bits))),
  } satisfies Record<FixedPointFunction, TermFunctions[string]>;
}
