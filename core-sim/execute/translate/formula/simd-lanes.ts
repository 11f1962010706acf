import { branchIf, type Code, type Label } from '../../../wasm/code.ts';
import type { Locals } from '../../../wasm/locals.ts';
import { convert, i32, i64, type IntegerType, type Operation } from '../../../wasm/numeric.ts';
import { type IntegerShape, integerShapes, SIMD_BITS, SIMD_BYTES, v128 } from '../../../wasm/simd.ts';
import type { Lanes, Ordered, Shift, Signedness, Test, Wrapping } from './lanes.ts';
import { lowerScalar } from './scalar-lanes.ts';
import type { Term } from './term.ts';
import { untranslatable } from './untranslatable.ts';

/** As many values as fill 128 bits. A condition is all ones in the lanes where it holds. */
export class SimdLanes implements Lanes {
  readonly bits: number;
  readonly count: number;
  readonly locals: Locals;
  private readonly shape: IntegerShape;
  private readonly oneByOne: Label;

  /** A branch to `oneByOne` abandons these elements, which are then computed one at a time. */
  constructor(bits: number, locals: Locals, oneByOne: Label) {
    this.bits = bits;
    this.count = SIMD_BITS / bits;
    this.locals = locals;
    this.shape = integerShapes[bits];
    this.oneByOne = oneByOne;
  }

  /** For the rare values that raise a flag or need the reference. `condition` is an i32. */
  abandonIf(condition: Code): Code {
    return branchIf(condition, this.oneByOne);
  }

  constant(value: bigint): Code {
    return this.shape.splat(this.shape.scalar.const(value));
  }

  fromScalar(value: Code, type: IntegerType): Code {
    return this.shape.splat(convert(value, type, this.shape.scalar));
  }

  indices(first: Code): Code {
    return this.wrapping(
      'add',
      this.fromScalar(first, i32),
      this.perLane((lane) => lane),
    );
  }

  load(address: Code, offset: number, bits: number): Code {
    let value = v128.load((this.count * bits) / 8)(address, offset);
    for (let wider = 2 * bits; wider <= this.bits; wider *= 2) value = this.operation('extend_low_s', wider)(value);
    return value;
  }

  store(address: Code, bits: number, value: Code): Code {
    const [bytes, laneBytes] = [bits / 8, this.bits / 8];
    const sourceOf = (byte: number): number => (Math.floor(byte / bytes) * laneBytes + (byte % bytes)) % SIMD_BYTES;
    return v128.store(this.count * bytes, address, bits === this.bits ? value : v128.shuffle(value, sourceOf));
  }

  wrapping(operation: Wrapping, a: Code, b: Code): Code {
    const isBitwise = operation === 'and' || operation === 'or' || operation === 'xor';
    return (isBitwise ? v128[operation] : this.operation(operation))(a, b);
  }

  ordered(operation: Ordered, signedness: Signedness, a: Code, b: Code): Code {
    return this.operation(`${operation}_${signedness}`)(a, b);
  }

  shift(operation: Shift, value: Code, amount: Term): Code {
    if (amount.varies || amount.raisesFlags) return untranslatable();
    return this.operation(operation)(value, lowerScalar(amount, i32, this.locals));
  }

  signExtend(value: Code, bits: number): Code {
    const spare = i32.const(this.bits - bits);
    return this.operation('shr_s')(this.operation('shl')(value, spare), spare);
  }

  countBits(): Code {
    return untranslatable();
  }

  test(test: Test, a: Code, b: Code): Code {
    return this.operation(test)(a, b);
  }

  select(condition: Code, ifTrue: Code, ifFalse: Code): Code {
    return v128.bitselect(ifTrue, ifFalse, condition);
  }

  truth(condition: Code): Code {
    return v128.and(condition, this.constant(1n));
  }

  fromMask(mask: Code): Code {
    // A byte is too narrow for the mask of 16 lanes, so each gets the half that it needs.
    const spread =
      this.bits === 8
        ? v128.shuffle(integerShapes[16].splat(mask), (byte) => byte >> 3)
        : this.shape.splat(this.bits === 64 ? i64.extend_i32_u(mask) : mask);
    const ownBit = this.perLane((lane) => 1 << (lane % 8));
    return this.test('eq', v128.and(spread, ownBit), ownBit);
  }

  toMask(condition: Code): Code {
    return this.shape.bitmask(condition);
  }

  /** A constant whose every lane holds a number below 256. */
  private perLane(valueAt: (lane: number) => number): Code {
    const laneBytes = this.bits / 8;
    return v128.const((byte) => (byte % laneBytes === 0 ? valueAt(byte / laneBytes) : 0));
  }

  private operation(name: string, bits = this.bits): Operation {
    return integerShapes[bits].operations[name] ?? untranslatable();
  }
}
