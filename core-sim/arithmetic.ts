// The counters of arithmetic, which count scalar instructions and vector elements alike.

/** Whatever an ALU does counts as an add, and a multiply-add as one of each. */
export const arithmeticKinds = [
  'integerAdds',
  'integerMultiplies',
  'integerDivisions',
  'floatAdds',
  'floatMultiplies',
  'floatDivisions',
] as const;

export type ArithmeticKind = (typeof arithmeticKinds)[number];

export const operandWidths = [8, 16, 32, 64] as const;

/** Such as `integerMultiplies32`. */
export function arithmeticCounter(kind: ArithmeticKind, bits: number): string {
  return `${kind}${bits}`;
}
