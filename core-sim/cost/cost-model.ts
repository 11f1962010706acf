// What costs are worked out from. It is plain JSON, so that a sweep can store its own.
import type { Extension } from '../isa/extensions.ts';

export const bases = ['measured', 'published', 'assumed'] as const;

/** Where a figure comes from. */
export interface Provenance {
  readonly basis: (typeof bases)[number];
  readonly source?: string;
}

export interface Coefficient extends Provenance {
  readonly value: number;
}

/** Hardware that the built-in parts do not know, such as that of an extension. */
export interface AddedPart extends Provenance {
  /** Set if only a machine whose ISA has this extension has the part. */
  readonly extension?: Extension;
  /** In gate equivalents, times the value of each parameter in `per`. */
  readonly area: number;
  readonly per: readonly string[];
  /** Picojoules for each of a result's `counters`, or for each instruction of a class in its `mix`. */
  readonly energy: Readonly<Record<string, number>>;
}

export interface CostModel {
  readonly name: string;
  /** In gate equivalents. */
  readonly area: Readonly<Record<string, Coefficient>>;
  /** In picojoules, unless the name says otherwise. */
  readonly energy: Readonly<Record<string, Coefficient>>;
  readonly parts: Readonly<Record<string, AddedPart>>;
}

/** Gives a coefficient's value by its name. */
export type Prices = (name: string) => number;

export function pricesOf(coefficients: Readonly<Record<string, Coefficient>>): Prices {
  return (name) => {
    if (!coefficients[name]) throw new Error(`there is no cost coefficient ${name}`);
    return coefficients[name].value;
  };
}

/** A sum with its named terms. Those of zero are left out. */
export interface Breakdown {
  readonly total: number;
  readonly parts: Readonly<Record<string, number>>;
}

/** Terms with the same name are one part. */
export function breakdownOf(terms: Iterable<readonly [name: string, amount: number]>, scale: number): Breakdown {
  const parts = new Map<string, number>();
  let total = 0;
  for (const [name, amount] of terms) {
    if (amount === 0) continue;
    parts.set(name, (parts.get(name) ?? 0) + amount * scale);
    total += amount * scale;
  }
  return { total, parts: Object.fromEntries(parts) };
}
