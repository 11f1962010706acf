import { areaOf } from '../../core-sim/cost/area.ts';
import type { CostModel } from '../../core-sim/cost/cost-model.ts';
import type { ReferenceCase, Run } from './reference-case.ts';

export interface Quantity {
  /** A key that a case of this quantity must also have. */
  readonly needs?: 'baseline' | 'operations';
  /** Set if the machine alone gives it, so that nothing runs. */
  readonly ofMachine?: boolean;
  /** The model's figure. */
  readonly of: (subject: ReferenceCase, cyclesOf: (run: Run) => number, costs: CostModel) => number;
}

function areaOfParts({ machine }: Run, names: readonly string[] | undefined, costs: CostModel): number {
  const { total, parts } = areaOf(machine, costs);
  return names?.reduce((sum, name) => sum + (parts[name] ?? 0), 0) ?? total;
}

/** What a case can compare, by the key that holds its reference. */
export const quantities = {
  cycles: { of: ({ run }, cyclesOf) => cyclesOf(run) },
  speedup: { needs: 'baseline', of: ({ run, baseline = run }, cyclesOf) => cyclesOf(baseline) / cyclesOf(run) },
  rate: { needs: 'operations', of: ({ run, operations = 0 }, cyclesOf) => operations / cyclesOf(run) },
  area: { ofMachine: true, of: ({ run, parts }, _, costs) => areaOfParts(run, parts, costs) },
  areaRatio: {
    needs: 'baseline',
    ofMachine: true,
    of: ({ run, baseline = run, parts }, _, costs) =>
      areaOfParts(run, parts, costs) / areaOfParts(baseline, parts, costs),
  },
} as const satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof quantities;

export const quantityNames = Object.keys(quantities) as readonly QuantityName[];
