// A formula with its constants folded, reduced to a few operations, and with the range of every part.
import { binaryOperations } from '../../../expression/formula.ts';
import { integerFunctions } from '../../../expression/integer-functions.ts';
import type { Code } from '../../../wasm/code.ts';
import type { Lanes } from './lanes.ts';
import { isWithin, type Range, resultRanges, signedRange, spanning, unsignedRange } from './range.ts';
import { untranslatable } from './untranslatable.ts';

export type Operator = keyof typeof resultRanges;
export type BitCount = 'clz' | 'ctz' | 'popcnt';

type Shape =
  | { readonly kind: 'constant'; readonly value: bigint }
  | { readonly kind: 'input'; readonly read: (lanes: Lanes) => Code }
  | { readonly kind: 'binary'; readonly operator: Operator; readonly left: Term; readonly right: Term }
  | { readonly kind: 'choice'; readonly test: Term; readonly ifTrue: Term; readonly ifFalse: Term }
  | { readonly kind: 'sext' | BitCount; readonly operand: Term; readonly bits: number };

export interface Traits {
  /** Set if it differs from one vector element to the next. */
  readonly varies?: boolean;
  /** Set if computing it can raise a flag, so that it must not be computed in vain. */
  readonly raisesFlags?: boolean;
}

export type Term = Traits & { readonly shape: Shape; readonly range: Range; readonly size: number };

/** Some operations use an operand twice, so nesting them could otherwise ask for enormous code. */
const LARGEST_TERM = 1000;

function made(shape: Shape, range: Range, parts: readonly Term[], own: Traits = {}): Term {
  let { varies, raisesFlags } = own;
  let size = 1;
  for (const part of parts) {
    size += part.size;
    varies ||= part.varies;
    raisesFlags ||= part.raisesFlags;
  }
  return size > LARGEST_TERM ? untranslatable() : { shape, range, size, varies, raisesFlags };
}

export function constant(number: bigint | number): Term {
  const value = BigInt(number);
  return made({ kind: 'constant', value }, { min: value, max: value }, []);
}

/** A value from outside the formula, or one that `read` works out from `parts` in a way of its own. */
export function input(range: Range, read: (lanes: Lanes) => Code, traits?: Traits, parts: readonly Term[] = []): Term {
  return made({ kind: 'input', read }, range, parts, traits);
}

export function valueOf({ shape }: Term): bigint | undefined {
  return shape.kind === 'constant' ? shape.value : undefined;
}

const ZERO_CHANGES_NOTHING: ReadonlySet<Operator> = new Set(['+', '-', '|', '^', '<<', '>>']);

export function binary(operator: Operator, left: Term, right: Term): Term {
  const [a, b] = [valueOf(left), valueOf(right)];
  if (a !== undefined && b !== undefined) {
    return constant(
      (operator === 'min' || operator === 'max' ? integerFunctions[operator] : binaryOperations[operator])(a, b),
    );
  }
  if (b === 0n && ZERO_CHANGES_NOTHING.has(operator)) return left;
  const range = resultRanges[operator](left.range, right.range);
  // A shift by an amount that is not known may compute it twice.
  const isRepeated = b === undefined && (operator === '<<' || operator === '>>');
  return made({ kind: 'binary', operator, left, right }, range, isRepeated ? [left, right, right] : [left, right]);
}

export function choice(test: Term, ifTrue: Term, ifFalse: Term): Term {
  const known = valueOf(test);
  if (known !== undefined) return known === 0n ? ifFalse : ifTrue;
  if (ifTrue.raisesFlags || ifFalse.raisesFlags) return untranslatable();
  const range = spanning(ifTrue.range.min, ifTrue.range.max, ifFalse.range.min, ifFalse.range.max);
  return made({ kind: 'choice', test, ifTrue, ifFalse }, range, [test, ifTrue, ifFalse]);
}

export function zeroExtended(operand: Term, bits: number): Term {
  const range = unsignedRange(bits);
  return isWithin(operand.range, range) ? operand : binary('&', operand, constant(range.max));
}

export function signExtended(operand: Term, bits: number): Term {
  if (bits === 0) return zeroExtended(operand, 0);
  const [known, range] = [valueOf(operand), signedRange(bits)];
  if (known !== undefined) return constant(BigInt.asIntN(bits, known));
  return isWithin(operand.range, range) ? operand : made({ kind: 'sext', operand, bits }, range, [operand]);
}

export function counted(kind: BitCount, value: Term, bits: number): Term {
  const operand = zeroExtended(value, bits);
  return made({ kind, operand, bits }, { min: 0n, max: BigInt(bits) }, [operand]);
}
