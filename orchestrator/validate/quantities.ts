import type { ReferenceCase, Run } from './reference-case.ts';

export interface Quantity {
  /** A key that a case of this quantity must also have. */
  readonly needs?: 'baseline' | 'operations';
  /** The model's figure. */
  readonly of: (subject: ReferenceCase, cyclesOf: (run: Run) => number) => number;
}

/** What a case can compare, by the key that holds its reference. */
export const quantities = {
  cycles: { of: ({ run }, cyclesOf) => cyclesOf(run) },
  speedup: { needs: 'baseline', of: ({ run, baseline = run }, cyclesOf) => cyclesOf(baseline) / cyclesOf(run) },
  rate: { needs: 'operations', of: ({ run, operations = 0 }, cyclesOf) => operations / cyclesOf(run) },
} as const satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof quantities;

export const quantityNames = Object.keys(quantities) as readonly QuantityName[];
