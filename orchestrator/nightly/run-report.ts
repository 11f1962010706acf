// What a nightly run found. Its JSON form is this, as it stands.
import type { ComparedPoint, MachineChange } from './compare.ts';
import type { VerdictCounts } from './verdicts.ts';

export type Reference = { readonly run: number; readonly ranAt: string } | { readonly file: string };

export interface RunSummary {
  readonly suite: string;
  readonly ranAt: string;
  readonly status: 'passed' | 'failed';
  /** Whether later runs are compared with this one. */
  readonly accepted: boolean;
  /** Unset for a first run. */
  readonly comparedWith?: Reference;
  /** The id of the sweep that was simulated. */
  readonly sweep?: string;
  /** The growth in cycles that was allowed, in per cent. */
  readonly threshold: number;
  readonly counts: VerdictCounts;
  /** What differs from the accepted run, over all the points that both have. */
  readonly changed: {
    readonly simulator: boolean;
    /** By kernel. */
    readonly programs: readonly string[];
    readonly machines: readonly MachineChange[];
  };
  /** Why a scheduled run could not simulate its suite. */
  readonly error?: string;
}

export interface RecordedRun extends RunSummary {
  readonly id: number;
}

export interface RunReport extends RecordedRun {
  readonly points: readonly ComparedPoint[];
}

export function summariseChanges(points: readonly ComparedPoint[]): RunSummary['changed'] {
  const machines = points.flatMap(({ changed }) => changed?.machine ?? []);
  return {
    simulator: points.some(({ changed }) => changed?.simulator),
    programs: [...new Set(points.filter(({ changed }) => changed?.program).map(({ kernel }) => kernel))],
    machines: [...new Map(machines.map((change) => [JSON.stringify(change), change])).values()],
  };
}
