// `where` and `exclude`. They are kept as plain data, since the workers of a search apply them too.
import { compileCondition, type Condition } from '../../core-sim/expression/condition.ts';
import type { SettingValue } from '../../core-sim/setting.ts';
import { type BuiltDesign, designQuantities, type MachineNames } from '../sweep-file/design-quantities.ts';
import type { Design } from '../sweep-file/sweep-file.ts';
import type { PlannedPoint } from './plan.ts';

/** Drops the points of the designs that it matches: all of them, or those of some kernels or variants. */
export interface Exclusion {
  /** A design matches if it has one of the values for each name. */
  readonly values: Readonly<Record<string, readonly SettingValue[]>>;
  readonly kernels?: readonly string[];
  readonly variants?: readonly string[];
}

export interface Filters {
  readonly where: readonly string[];
  readonly exclude: readonly Exclusion[];
}

/** Those of a design's points that stay. It asks for them only if `where` keeps the design. */
export type PointFilter = (design: Design, points: () => readonly PlannedPoint[]) => readonly PlannedPoint[];

/** Throws an ExpressionError. */
export function compileWhere(text: string, machines: MachineNames): Condition<BuiltDesign> {
  return compileCondition(text, { noun: 'parameter', quantities: designQuantities(machines) });
}

/** An axis matches by its value as written, so that `auto` is not taken for the number that it comes to. */
function compileMatch({ values }: Exclusion, machines: MachineNames): Condition<Design> {
  const quantities = designQuantities(machines);
  const tests = Object.entries(values).map(([name, listed]) => ({ name, listed: new Set(listed) }));
  return (design) =>
    tests.every(({ name, listed }) => listed.has(design.parameters[name] ?? quantities[name].of(design)));
}

export function compileFilters(
  { where, exclude }: Filters,
  machines: MachineNames,
  benchmarks: readonly { readonly kernel: string }[],
): PointFilter {
  const conditions = where.map((text) => compileWhere(text, machines));
  const exclusions = exclude.map((exclusion) => ({ ...exclusion, matches: compileMatch(exclusion, machines) }));
  return (design, points) => {
    if (!conditions.every((holds) => holds(design))) return [];
    const matching = exclusions.filter(({ matches }) => matches(design));
    if (matching.length === 0) return points();
    return points().filter(
      ({ benchmark, variant }) =>
        !matching.some(
          ({ kernels, variants }) =>
            (kernels?.includes(benchmarks[benchmark].kernel) ?? true) && (variants?.includes(variant) ?? true),
        ),
    );
  };
}
