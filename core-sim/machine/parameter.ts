import type { Extension } from '../isa/extensions.ts';
import type { Setting, Settings } from '../setting.ts';
import type { Need } from './needs.ts';

/**
 * What a parameter can change. Machines that agree on `execution` share one execution of a program, a program with
 * no vector instruction cannot feel `vector`, and `cost` changes no cycle.
 */
export type Influence = 'execution' | 'scalar' | 'vector' | 'cost';

/** One row of the parameter table. */
export type Parameter = Setting & {
  readonly affects: Influence;
  /** Set if it has no effect unless the ISA has this extension. */
  readonly extension?: Extension;
  /** It changes no cycle unless all of these hold. One that affects `vector` also needs a vector unit. */
  readonly needs?: readonly Need[];
  /** Which way is more hardware. For a switch on is higher, and for a choice a later one. */
  readonly richer?: 'higher' | 'lower';
  /** Gives the value when it is unset or set to `auto`. */
  readonly auto?: { readonly means: string; readonly value: (machine: Settings) => number };
};

export type ParameterTable = Readonly<Record<string, Parameter>>;

/** The `auto` of a parameter that follows another unless it is set. */
export function sameAs(name: string): NonNullable<Parameter['auto']> {
  return { means: `the same as ${name}`, value: (machine) => Number(machine[name]) };
}
