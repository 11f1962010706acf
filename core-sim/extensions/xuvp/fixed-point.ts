/** Rounds to the nearest, and halves upward. */
export function shiftRight(value: number, shift: number): number {
  return shift === 0 ? value : Math.floor(value / 2 ** shift + 0.5);
}

export function saturate(value: number, bits: number): number {
  const limit = 1 << (bits - 1);
  return Math.max(-limit, Math.min(limit - 1, value));
}

/** Rounds toward zero. Dividing by zero gives the limit on the dividend's side. */
export function divide(dividend: number, divisor: number, shift: number, bits: number): number {
  return dividend === 0 ? 0 : saturate(Math.trunc((dividend * 2 ** shift) / divisor), bits);
}
