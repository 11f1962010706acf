// The shortcuts that change a value's type.
import { RoundingMode } from '../../../isa/float/rounding.ts';
import type { Signedness } from '../formula/lanes.ts';
import type { Code } from '../../../wasm/code.ts';
import { longConversions } from '../../../wasm/numeric.ts';
import { extractLane, replaceLane, simdConversions, v128 } from '../../../wasm/simd.ts';
import { both, eitherOf, type FloatLanes } from './float-lanes.ts';
import type { Shortcut } from './shortcuts.ts';

const { promote_low_f32x4: promote, demote_f64x2_zero: demote } = simdConversions;

/** Picks 32-bit words. */
const words = (value: Code, order: readonly number[]): Code =>
  v128.shuffle(value, (byte) => 4 * order[byte >> 2] + (byte & 3));

/** A value of `bits` bits, in the format of the lanes. */
function widened(lanes: FloatLanes, bits: number, value: Code): Code {
  return bits === lanes.format.bits ? value : lanes.keep(promote(words(value, [0, 2, 0, 2])));
}

export const widen: Shortcut = (lanes, a) => {
  const value = widened(lanes, 32, a);
  return { value, isRight: lanes.isNumber(value) };
};

const LEAST_NORMAL_SINGLE = 2 ** -126;

export const narrow: Shortcut = (lanes, a) => {
  const { eq, gt, abs } = lanes.math;
  const singles = lanes.keep(demote(a));
  const back = lanes.keep(promote(singles));
  const isNormal = gt(abs(back), lanes.number(LEAST_NORMAL_SINGLE));
  return {
    value: words(singles, [0, 2, 1, 3]),
    isRight: both(lanes.isFinite(back), eitherOf(isNormal, lanes.isZero(a))),
    isExact: () => eq(back, a),
  };
};

const ROUNDINGS: Readonly<Record<number, 'nearest' | 'trunc' | 'floor' | 'ceil' | undefined>> = {
  [RoundingMode.nearestEven]: 'nearest',
  [RoundingMode.towardZero]: 'trunc',
  [RoundingMode.down]: 'floor',
  [RoundingMode.up]: 'ceil',
};

const BOTH_LANES = [0, 1];

export function toInteger(from: number, to: number, signedness: Signedness, mode: number): Shortcut | undefined {
  const rounding = ROUNDINGS[mode];
  if (!rounding) return undefined;
  const [least, end] = signedness === 's' ? [-(2 ** (to - 1)), 2 ** (to - 1)] : [0, 2 ** to];
  return (lanes, pattern) => {
    const { eq, ge, lt } = lanes.math;
    const a = widened(lanes, from, pattern);
    const whole = lanes.keep(lanes.math[rounding](a));
    const long = (lane: number): Code =>
      longConversions.i64[`trunc_sat_f64_${signedness}`](extractLane('f64', whole, lane));
    const value =
      lanes.format.bits === 32
        ? simdConversions[`trunc_sat_f32x4_${signedness}`](whole)
        : BOTH_LANES.reduce((others, lane) => replaceLane('i64', others, lane, long(lane)), lanes.zero);
    const isRight = both(ge(whole, lanes.number(least)), lt(whole, lanes.number(end)));
    return { value, isRight, isExact: () => eq(whole, a) };
  };
}

/** The lanes must hold the whole integer. */
export function fromInteger(to: number, signedness: Signedness): Shortcut {
  const type = to === 32 ? 'f32' : 'f64';
  return (lanes, a) => {
    const float = (lane: number): Code =>
      longConversions[type][`convert_i64_${signedness}`](extractLane('i64', a, lane));
    const value = lanes.keep(
      lanes.format.bits === 32
        ? simdConversions[`convert_i32x4_${signedness}`](a)
        : BOTH_LANES.reduce((others, lane) => replaceLane(type, others, (lane * 64) / to, float(lane)), lanes.zero),
    );
    const everyIntegerFits = lanes.number(2 ** lanes.at(to).precision);
    const isExact = (): Code => lanes.math.lt(lanes.math.abs(widened(lanes, to, value)), everyIntegerFits);
    return { value, isRight: lanes.pattern(-1n), isExact };
  };
}
