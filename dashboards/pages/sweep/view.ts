// The filters and the baseline. The page's URL spells them as the API does.
import type { Summary } from '../../../orchestrator/api/schemas/aggregates.ts';
import type { BenchmarkName, MachineName, Settings } from '../../../orchestrator/api/schemas/common.ts';
import type { Axis, SweepDetail } from '../../../orchestrator/api/schemas/sweeps.ts';
import { type Loaded, useData } from '../../api/use-data.ts';
import type { Query, QueryInput } from '../../navigation/query.ts';
import { formatValue } from '../../text/format.ts';

/** What every part of the page is given. */
export interface SectionProps {
  readonly sweep: SweepDetail;
  readonly summary: Summary;
  /** All of the page's parameters. */
  readonly query: Query;
  /** It changes when the sweep has more results. */
  readonly revision: number;
}

export function viewIn({ axis, kernel, variant, baseline }: Query): Query {
  return { axis, kernel, variant, baseline };
}

/** An aggregate of the sweep under the page's view. */
export function useAggregate<Data, Asked extends QueryInput = QueryInput>(
  { sweep, query, revision }: Omit<SectionProps, 'summary'>,
  name: string,
  asked?: Asked,
): Loaded<Data, Asked> {
  return useData<Data, Asked>(`/sweeps/${sweep.id}/${name}`, { ...viewIn(query), ...asked } as Asked, revision);
}

/** Of pairs such as "vlen:256", the values that belong to one name. */
export function valuesFor(name: string, pairs: readonly string[] = []): string[] {
  return pairs.filter((pair) => pair.startsWith(`${name}:`)).map((pair) => pair.slice(name.length + 1));
}

export function withValues(name: string, values: readonly string[], pairs: readonly string[] = []): string[] {
  return [...pairs.filter((pair) => !pair.startsWith(`${name}:`)), ...values.map((value) => `${name}:${value}`)];
}

export function variedAxes({ axes }: SweepDetail): Axis[] {
  return axes.filter(({ values }) => values.length > 1);
}

export function variantsOf({ benchmarks }: SweepDetail): string[] {
  return [...new Set(benchmarks.flatMap(({ variants }) => variants))];
}

/** The baseline's values, and its variants of the kernels that have several. */
export function baselineSettings({ benchmarks }: SweepDetail, { baseline: { parameters, points } }: Summary): Settings {
  const ofSeveral = points.filter((_, benchmark) => benchmarks[benchmark].variants.length > 1);
  const variants = new Set((ofSeveral.length > 0 ? ofSeveral : points).map(({ variant }) => variant));
  return { ...parameters, variant: [...variants].join(', ') };
}

export function describeMachines(machines: readonly MachineName[]): string {
  return `Machine: ${machines.map(({ name, evidence }) => `${name} (${evidence.kind})`).join(', ')}.`;
}

/** A parameter of the URL if it is one of `choices`, and otherwise the first of them. */
export function chosen<Choice extends string>(query: Query, name: string, choices: readonly Choice[]): Choice {
  return choices.find((choice) => choice === query[name]?.[0]) ?? choices[0];
}

export function labelsOf({ values }: Axis): string[] {
  return values.map(formatValue);
}

/** Leaves out each kernel parameter that tells none of its benchmarks apart, so that charts have short labels. */
export function withShortNames<Benchmark extends BenchmarkName>(benchmarks: readonly Benchmark[]): Benchmark[] {
  const firsts = new Map(benchmarks.toReversed().map((benchmark) => [benchmark.kernel, benchmark.with]));
  const telling = new Set(
    benchmarks.flatMap(({ kernel, with: own }) =>
      Object.keys({ ...own, ...firsts.get(kernel) }).flatMap((name) =>
        own[name] === firsts.get(kernel)![name] ? [] : `${kernel} ${name}`,
      ),
    ),
  );
  return benchmarks.map((benchmark) => ({
    ...benchmark,
    with: Object.fromEntries(
      Object.entries(benchmark.with).filter(([name]) => telling.has(`${benchmark.kernel} ${name}`)),
    ),
  }));
}
