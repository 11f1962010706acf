// The shortest run of base instructions that this knows for putting a constant in a register.
import type { Xlen } from '../../../isa/isa-string.ts';
import { highPart, lowPart } from '../expression.ts';

type Step = readonly [mnemonic: string, immediate: bigint];

const fitsIn = (bits: number, value: bigint): boolean => BigInt.asIntN(bits, value) === value;
const bitLength = (value: bigint): bigint => BigInt(BigInt.asUintN(64, value).toString(2).length);
const trailingZeros = (value: bigint): bigint => bitLength(value & -value) - 1n;

function wordSteps(value: bigint, xlen: Xlen): Step[] {
  const [high, low] = [highPart(value), lowPart(value)];
  if (high === 0n) return [['addi', low]];
  // On RV64, addiw undoes the change of sign that rounding the upper part can bring.
  const addLow: Step[] = low === 0n ? [] : [[xlen === 64 ? 'addiw' : 'addi', low]];
  return [['lui', high], ...addLow];
}

/** Builds the upper bits, shifts them into place, and adds the low twelve. */
function plainSteps(value: bigint): Step[] {
  if (fitsIn(32, value)) return wordSteps(value, 64);
  const low = lowPart(value);
  const upper = BigInt.asIntN(64, value - low);
  const addLow: Step[] = low === 0n ? [] : [['addi', low]];
  if (fitsIn(32, upper)) return [...wordSteps(upper, 64), ...addLow];
  let shift = trailingZeros(upper);
  // lui brings twelve zeros for nothing.
  if (shift > 12n && !fitsIn(12, upper >> shift) && fitsIn(20, upper >> shift)) shift -= 12n;
  return [...plainSteps(upper >> shift), ['slli', shift], ...addLow];
}

/** Builds the value against the top of the register, with ones or zeros below it, and shifts it down. */
function shiftedDownSteps(value: bigint): Step[][] {
  if (value <= 0n) return [];
  const shift = 64n - bitLength(value);
  return [(1n << shift) - 1n, 0n].map((below) => [
    ...plainSteps(BigInt.asIntN(64, (value << shift) | below)),
    ['srli', shift],
  ]);
}

/** Leaves bits 12 and 11 set and the rest below them clear, so that the addition before the last carries far. */
function twiceAddedSteps(value: bigint): Step[][] {
  if ((value & 0x1800n) !== 0x1000n) return [];
  const last = (value & 0xfffn) - 0x800n;
  return [[...plainSteps(value - last), ['addi', last]]];
}

function shortestSteps(value: bigint, xlen: Xlen): Step[] {
  if (fitsIn(32, value)) return wordSteps(value, xlen);
  const zeros = trailingZeros(value);
  const candidates: Step[][] = [
    plainSteps(value),
    [...plainSteps(value >> zeros), ['slli', zeros]],
    ...twiceAddedSteps(value),
    ...shiftedDownSteps(value),
    ...shiftedDownSteps(~value).map((steps): Step[] => [...steps, ['xori', -1n]]),
  ];
  return candidates.reduce((shortest, steps) => (steps.length < shortest.length ? steps : shortest));
}

/** The instructions for `li`, as text. `value` is signed and fits in XLEN bits. */
export function loadImmediate(register: string, value: bigint, xlen: Xlen): string[] {
  return shortestSteps(value, xlen).map(([mnemonic, immediate], index) => {
    const source = mnemonic === 'lui' ? '' : index === 0 ? 'zero, ' : `${register}, `;
    return `${mnemonic} ${register}, ${source}${immediate}`;
  });
}
