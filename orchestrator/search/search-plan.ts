// All that any worker needs to choose a search's next designs, without the sweep's files.
import type { Settings } from '../../core-sim/setting.ts';
import type { Objective } from '../front/measures.ts';
import type { Filters } from '../plan/filters.ts';
import { sizeOfProduct } from '../plan/product.ts';
import type { Dimension } from '../sweep-file/sweep-file.ts';

export const searchMethods = ['guided', 'random'] as const;

export interface SearchSettings {
  readonly method: (typeof searchMethods)[number];
  readonly objectives: readonly Objective[];
  readonly constraints: readonly string[];
  /** In designs, the baseline and those of `include` among them. */
  readonly budget: number;
  readonly seed: number;
}

/** Plain JSON. */
export interface SearchPlan extends SearchSettings, Filters {
  readonly dimensions: readonly Dimension[];
  /** For each base, the value that every axis has unless a dimension gives another. */
  readonly firstValues: readonly Settings[];
  /** The label of each machine that a condition names. */
  readonly machineSpellings: readonly (readonly [string, string])[];
  /** How many designs `include` and `baseline` may add to the grid. */
  readonly offGrid: number;
  /** The most that any design has. */
  readonly pointsPerDesign: number;
}

/** A search as users see it. */
export interface SearchOutline extends SearchSettings {
  /** How many designs its axes give, before any filter. */
  readonly space: number;
}

export function outlineOf({ search }: { readonly search?: SearchPlan }): SearchOutline | undefined {
  if (!search) return undefined;
  const { method, objectives, constraints, budget, seed, dimensions } = search;
  return { method, objectives, constraints, budget, seed, space: sizeOfProduct(dimensions) };
}

/** The most designs that a search may still choose once its sweep has `chosen`. */
export function designsLeft({ budget, dimensions, offGrid }: SearchPlan, chosen: number): number {
  return Math.max(0, Math.min(budget, sizeOfProduct(dimensions) + offGrid) - chosen);
}
