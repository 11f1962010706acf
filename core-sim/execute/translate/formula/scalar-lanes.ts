import { type Code, either, select } from '../../../wasm/code.ts';
import type { Locals } from '../../../wasm/locals.ts';
import { convert, i32, i64, integerOf, type IntegerType } from '../../../wasm/numeric.ts';
import type { Lanes, Ordered, Shift, Signedness, Test, Wrapping } from './lanes.ts';
import { lower, lowerCondition } from './lower.ts';
import { signedRange } from './range.ts';
import { type BitCount, input, type Term } from './term.ts';
import { firstThatWorks } from './untranslatable.ts';

/** One value, in an i32 or an i64. */
export class ScalarLanes implements Lanes {
  readonly bits: number;
  readonly count = 1;
  private readonly integer: IntegerType;
  readonly locals: Locals;

  constructor(integer: IntegerType, locals: Locals) {
    this.bits = integer.bits;
    this.integer = integer;
    this.locals = locals;
  }

  constant(value: bigint): Code {
    return this.integer.const(value);
  }

  fromScalar(value: Code, type: IntegerType): Code {
    return convert(value, type, this.integer);
  }

  indices(first: Code): Code {
    return this.fromScalar(first, i32);
  }

  load(address: Code, offset: number, bits: number): Code {
    return this.integer.loads[Math.min(bits, this.bits) / 8](address, offset);
  }

  store(address: Code, bits: number, value: Code): Code {
    return this.integer.stores[bits / 8](address, 0, value);
  }

  wrapping(operation: Wrapping, a: Code, b: Code): Code {
    return this.integer[operation](a, b);
  }

  ordered(operation: Ordered, signedness: Signedness, left: Code, right: Code): Code {
    const [a, b] = [this.locals.scratch(this.integer.type), this.locals.scratch(this.integer.type)];
    const result =
      operation === 'min' || operation === 'max'
        ? select(this.test(`${operation === 'min' ? 'lt' : 'gt'}_${signedness}`, a.get, b.get), a.get, b.get)
        : this.divide(operation, signedness, a.get, b.get);
    return [a.set(left), b.set(right), result];
  }

  shift(operation: Shift, value: Code, amount: Term): Code {
    return this.integer[operation](value, lower(amount, this));
  }

  signExtend(value: Code, bits: number): Code {
    const { extensions, shl, shr_s } = this.integer;
    const spare = this.integer.const(this.bits - bits);
    return extensions[bits] ? [value, extensions[bits]] : shr_s(shl(value, spare), spare);
  }

  countBits(operation: BitCount, value: Code): Code {
    return this.integer[operation](value);
  }

  test(test: Test, a: Code, b: Code): Code {
    return this.integer[test](a, b);
  }

  select(condition: Code, ifTrue: Code, ifFalse: Code): Code {
    return select(condition, ifTrue, ifFalse);
  }

  truth(condition: Code): Code {
    return convert(condition, i32, this.integer);
  }

  fromMask(mask: Code): Code {
    return i32.and(mask, i32.const(1));
  }

  toMask(condition: Code): Code {
    return condition;
  }

  /** WebAssembly traps on division by zero, and on the one quotient that overflows. */
  private divide(operation: 'div' | 'rem', signedness: Signedness, a: Code, b: Code): Code {
    const { integer } = this;
    const minusOne = integer.const(-1);
    let result = integer[`${operation}_${signedness}`](a, b);
    if (operation === 'div' && signedness === 's') {
      result = either(integer.eq(b, minusOne), integer.sub(integer.const(0), a), result, integer.type);
    }
    return either(integer.eqz(b), operation === 'div' ? minusOne : a, result, integer.type);
  }
}

/** A signed value of `bits` bits that `value` gives in the narrower type that holds it. */
export function scalarInput(value: Code, bits: number): Term {
  return input(signedRange(bits), (lanes) => lanes.fromScalar(value, integerOf(bits)));
}

/** The lanes to try a term in, best first. */
export function scalarLanesFrom(narrowest: IntegerType, locals: Locals): ScalarLanes[] {
  return (narrowest === i32 ? [i32, i64] : [i64]).map((type) => new ScalarLanes(type, locals));
}

/** The low bits of the term, in the type wanted. */
export function lowerScalar(term: Term, wanted: IntegerType, locals: Locals): Code {
  return firstThatWorks(scalarLanesFrom(wanted, locals), (lanes) =>
    convert(lower(term, lanes), integerOf(lanes.bits), wanted),
  );
}

/** An i32 that is 1 if the term is other than zero, and else 0. */
export function lowerScalarCondition(term: Term, narrowest: IntegerType, locals: Locals): Code {
  return firstThatWorks(scalarLanesFrom(narrowest, locals), (lanes) => lowerCondition(term, lanes));
}
