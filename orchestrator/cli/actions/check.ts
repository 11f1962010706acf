import { countPoints, type PlanCounts } from '../../plan/count-points.ts';
import { loadPlan } from '../../plan/load-plan.ts';
import type { Plan } from '../../plan/plan.ts';
import { describeSearch, formatSpace } from '../../report/search.ts';
import { outlineOf } from '../../search/search-plan.ts';
import { countOf, formatCount, formatSettings, formatValue } from '../../terminal/format.ts';
import { print, printJson } from '../../terminal/print.ts';
import { printWarnings } from '../../terminal/print-warnings.ts';
import { printable } from '../../terminal/printable.ts';
import { formatTable } from '../../terminal/table.ts';

export interface CheckOptions {
  readonly json?: boolean;
}

const MOST_SHOWN = 8;

/** Rows with `label` on the first. A long list ends in a count of the rest. */
function labelled(label: string, lines: readonly string[]): string[][] {
  const rest = lines.length > MOST_SHOWN ? [`and ${formatCount(lines.length - MOST_SHOWN)} more`] : [];
  return [...lines.slice(0, MOST_SHOWN), ...rest].map((line, index) => [index === 0 ? label : '', line]);
}

function describeAxis({ name, values }: Plan['axes'][number]): string {
  const all = values.map(formatValue);
  if (all.length <= MOST_SHOWN) return `${name}: ${all.join(', ')}`;
  return `${name}: ${all.slice(0, MOST_SHOWN - 1).join(', ')}, ... ${all.at(-1)} (${countOf(all.length, 'value')})`;
}

function describePlan(plan: Plan, { designs, total, skipped, skipReasons }: PlanCounts): string[] {
  const { parameters, variant } = plan.baseline;
  const baseline = [formatSettings(parameters), variant ? `variant ${variant}` : "each kernel's first variant"];
  const benchmarks = plan.benchmarks.map(
    ({ kernel, with: values, variants }) =>
      `${`${kernel} ${formatSettings(values)}`.trimEnd()}: ${variants.join(', ')}`,
  );
  const search = outlineOf(plan);
  const rows = [
    ...labelled('search', search ? [describeSearch(search)] : []),
    ...labelled(
      'machine',
      plan.bases.map(({ name, evidence }) => `${name} (${evidence.kind})`),
    ),
    ...labelled('fixed', [formatSettings(plan.fixed)].filter(Boolean)),
    ...labelled('axes', plan.axes.map(describeAxis)),
    ...labelled('kernels', benchmarks),
    ...labelled('baseline', [baseline.filter(Boolean).join(', ')]),
    ...labelled(
      'skipped',
      skipReasons.map(({ reason, count }) => `${countOf(count, 'point')}: ${reason}`),
    ),
  ];
  const size = search
    ? `at most ${countOf(total, 'point')} on ${formatCount(designs)} of ${formatSpace(search.space)} designs`
    : `${countOf(total, 'point')} on ${countOf(designs, 'design')}, ${formatCount(skipped)} skipped`;
  return [`${printable(plan.name)}: ${size}`, ...formatTable(rows, { indent: 2 })];
}

export async function check(file: string, { json }: CheckOptions): Promise<void> {
  const plan = await loadPlan(file);
  const counted = countPoints(plan);
  const { name, axes, benchmarks, baseline, warnings } = plan;
  printWarnings(warnings);
  const { skipReasons, ...counts } = counted;
  await (json
    ? printJson({ name, counts, search: outlineOf(plan), skipReasons, warnings, axes, benchmarks, baseline })
    : print(describePlan(plan, counted)));
}
