// Two sweeps side by side: how they were set up, and how the points that both have compare.
import { shorthands } from '../../core-sim/machine/parameters.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { matchPoints, type MatchSide } from '../../prisma/store/match-points.ts';
import { type Axis, type Benchmark, MACHINE_AXIS } from '../plan/plan.ts';
import { benchmarkName } from '../report/wording.ts';
import type { Sweep, SweepDefinition } from '../run/sweep.ts';
import { formatSettings, formatValue } from '../terminal/format.ts';
import { benchmarkKey, differencesFirst, meanSpeedup, type Pair } from './compare-designs.ts';

export interface MatchedKernel extends Omit<Benchmark, 'variants'> {
  readonly variant: string;
  readonly pairs: number;
  /** How many of the right's points took fewer cycles, and how many more. */
  readonly faster: number;
  readonly slower: number;
  /** The geometric mean, the least and the greatest of the left's cycles over the right's. */
  readonly speedup: number;
  readonly least: number;
  readonly most: number;
}

export interface SweepComparison extends Pair<{ readonly id: string; readonly name: string }> {
  /** In words, those that differ first. */
  readonly settings: readonly ({ readonly name: string } & Partial<Pair<string>>)[];
  /** The value at which an axis that only one sweep has was matched. */
  readonly pinned: Settings;
  /** The most changed first. */
  readonly kernels: readonly MatchedKernel[];
  /** For each variant, the geometric mean over its kernels, with the right's weights. */
  readonly variants: readonly { readonly variant: string; readonly speedup: number }[];
}

/** What a sweep varies and runs, and every parameter that it holds still. */
function describeSetUp({ bases, axes, benchmarks, baseline }: SweepDefinition): Map<string, string> {
  const fixed = Object.keys(bases[0].machine).map((name): [string, string] => {
    const values = bases.map(({ machine }) => formatValue((machine as Settings)[name]));
    return [name, [...new Set(values)].join(', ')];
  });
  const swept = axes.map(({ name, values }): [string, string] => {
    const shorthand = Object.hasOwn(shorthands, name) ? shorthands[name] : undefined;
    return [
      shorthand?.standsFor ?? name,
      values.map((value) => formatValue(shorthand?.expand(value) ?? value)).join(', '),
    ];
  });
  return new Map([
    [MACHINE_AXIS, ''],
    ['kernels', benchmarks.map((each) => `${benchmarkName(each)} (${each.variants.join(', ')})`).join('; ')],
    [
      'baseline',
      formatSettings({ ...baseline.parameters, ...(baseline.variant && { variant: baseline.variant }) }) ||
        'its one design',
    ],
    ...fixed,
    ...swept,
    [MACHINE_AXIS, bases.map(({ name, evidence }) => `${name} (${evidence.kind})`).join(', ')],
  ]);
}

/** The value of an axis that the other sweep's machine has, or else the one in the axis's own baseline. */
function pinOf({ name, values }: Axis, own: SweepDefinition, { bases: [base] }: SweepDefinition): SettingValue {
  const settings: Settings = { ...base.machine, [MACHINE_AXIS]: base.name };
  const isOthers = (value: SettingValue): boolean =>
    Object.hasOwn(shorthands, name)
      ? shorthands[name].expand(value) === settings[shorthands[name].standsFor]
      : value === settings[name];
  return values.find(isOthers) ?? own.baseline.parameters[name];
}

function pinsOf(own: SweepDefinition, other: SweepDefinition): Settings {
  const unshared = own.axes.filter(({ name }) => !other.axes.some((axis) => axis.name === name));
  return Object.fromEntries(unshared.map((axis) => [axis.name, pinOf(axis, own, other)]));
}

function programKey(benchmark: Benchmark, variant: string): string {
  return `${benchmarkKey(benchmark)} ${variant}`;
}

export async function compareTwoSweeps(database: Database, left: Sweep, right: Sweep): Promise<SweepComparison> {
  const pinned = { ...pinsOf(left.definition, right.definition), ...pinsOf(right.definition, left.definition) };
  // The left's own positions number whatever the two share.
  const { axes, benchmarks } = left.definition;
  const programs = benchmarks.flatMap((benchmark) => benchmark.variants.map((variant) => ({ benchmark, variant })));
  const numbers = new Map(programs.map(({ benchmark, variant }, number) => [programKey(benchmark, variant), number]));
  const sideOf = ({ id, definition }: Sweep): MatchSide => ({
    sweepId: id,
    axes: definition.axes.map(({ name, values }) => {
      if (Object.hasOwn(pinned, name)) return { numbers: values.map((value) => (value === pinned[name] ? 0 : -1)) };
      const slot = axes.findIndex((axis) => axis.name === name);
      return { slot, numbers: values.map((value) => axes[slot].values.indexOf(value)) };
    }),
    programs: definition.benchmarks.map((each) =>
      each.variants.map((variant) => numbers.get(programKey(each, variant)) ?? -1),
    ),
  });

  const weights = new Map(right.definition.benchmarks.map((each) => [benchmarkKey(each), each.weight]));
  const matched = await matchPoints(database, sideOf(left), sideOf(right));
  const kernels = matched
    .sort((one, other) => Math.max(other.mostGain, -other.leastGain) - Math.max(one.mostGain, -one.leastGain))
    .map(({ program, gain, leastGain, mostGain, ...counts }): MatchedKernel => {
      const { benchmark, variant } = programs[program];
      const ratios = { speedup: Math.exp(gain), least: Math.exp(leastGain), most: Math.exp(mostGain) };
      return {
        kernel: benchmark.kernel,
        with: benchmark.with,
        weight: weights.get(benchmarkKey(benchmark)),
        variant,
        ...counts,
        ...ratios,
      };
    });
  const [one, other] = [left, right].map(({ definition }) => describeSetUp(definition));
  const names = [...new Set([...one.keys(), ...other.keys()])];
  return {
    left: { id: left.id, name: left.name },
    right: { id: right.id, name: right.name },
    settings: differencesFirst(names.map((name) => ({ name, left: one.get(name), right: other.get(name) }))),
    pinned,
    kernels,
    variants: [...new Set(kernels.map(({ variant }) => variant))].map((variant) => ({
      variant,
      speedup: meanSpeedup(kernels.filter((kernel) => kernel.variant === variant))!,
    })),
  };
}
