// Fronts and best designs, for people.
import type { Settings } from '../../core-sim/setting.ts';
import type { Best, Step } from '../front/best.ts';
import type { Front } from '../front/front.ts';
import { measureFormats, type MeasureName, type Objective } from '../front/measures.ts';
import type { DesignSummary } from '../front/question.ts';
import { weightOf } from '../plan/plan.ts';
import type { SweepDefinition } from '../run/sweep.ts';
import { countOf, formatCount, formatSettings, formatShare, formatValue } from '../terminal/format.ts';
import { formatTable } from '../terminal/table.ts';
import { benchmarkName, paragraph } from './wording.ts';

const SHOWN: readonly MeasureName[] = ['speedup', 'cycles', 'time', 'area', 'energy'];
const LABEL_WIDTH = 10;
/** The first row names every axis. */
const FIRST_ROW_LINES = 5;

function listed(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

function describeKernels({ benchmarks }: SweepDefinition, scored: readonly number[]): string {
  const leftOut = benchmarks.length > scored.length ? ` of the ${formatCount(benchmarks.length)}` : '';
  if (scored.length === 1) return benchmarkName(benchmarks[scored[0]]);
  const isWeighted = new Set(scored.map((benchmark) => weightOf(benchmarks[benchmark]))).size > 1;
  return `the ${isWeighted ? 'weighted ' : ''}geometric mean of ${formatCount(scored.length)}${leftOut} kernels`;
}

function describeField({ counts, constraints }: Best | Front): string {
  const all = countOf(counts.compared, 'design');
  if (constraints.length === 0) return all;
  const some = counts.feasible < counts.compared ? `the ${formatCount(counts.feasible)} of ` : '';
  return `${some}${all} with ${constraints.join(' and ')}`;
}

function changesFrom(before: Settings, { parameters }: DesignSummary): Settings {
  return Object.fromEntries(Object.entries(parameters).filter(([name, value]) => before[name] !== value));
}

/** A row for each design, with how it differs from the one above. `mostLines` limits each row. */
export function tabulateFront(front: Front, width: number, mostLines = Infinity): string[] {
  const { objectives, designs } = front;
  const names: MeasureName[] = ['speedup', ...objectives];
  const rows = designs.map(({ index, measures }) => [
    String(index),
    ...names.map((name) => measureFormats[name](measures[name])),
  ]);
  const alignRight = [0, ...names.map((_, at) => at + 1)];
  const [header, ...figures] = formatTable([['design', ...names], ...rows], { alignRight, indent: 2 });
  return [
    `${header}  changes from the row above`,
    ...designs.flatMap((design, at) => {
      const changes = formatSettings(changesFrom(designs[at - 1]?.parameters ?? {}, design));
      const most = at === 0 ? Math.max(mostLines, FIRST_ROW_LINES) : mostLines;
      return paragraph(`${figures[at]}  `, changes, width, most).map((line) => line.trimEnd());
    }),
  ];
}

export function headFront(definition: SweepDefinition, front: Front, width: number): string[] {
  const { objectives, counts, designs, scored } = front;
  const some = designs.length < counts.front ? ` (${formatCount(designs.length)} shown)` : '';
  const text =
    `The front of ${listed(objectives)} has ${countOf(counts.front, 'design')}${some}, out of ${describeField(front)}. ` +
    `Figures are for ${describeKernels(definition, scored)}; costs are estimates.`;
  return paragraph('', text, width, Infinity);
}

export function describeImportance({ objectives, importance }: Front, most = Infinity): string[] {
  if (importance.length === 0) return [];
  const rows = importance
    .slice(0, most)
    .map(({ axis, shares }) => [axis, ...shares.map((share) => formatShare(share, 1))]);
  return [
    "Importance: each axis's share of the variation among the designs",
    ...formatTable([['', ...objectives], ...rows], { alignRight: objectives.map((_, at) => at + 1), indent: 2 }),
    ...(importance.length > most ? [`  axes not shown: ${formatCount(importance.length - most)}`] : []),
  ];
}

export function describeFront(definition: SweepDefinition, front: Front, width: number): string[] {
  const importance = describeImportance(front);
  return [
    ...headFront(definition, front, width),
    ...tabulateFront(front, width),
    ...(importance.length > 0 ? ['', ...importance] : []),
  ];
}

function describeChange(name: Objective, from: DesignSummary, to: DesignSummary): string {
  const change = to.measures[name] / from.measures[name] - 1;
  const [less, size] = [name === 'cycles' ? 'fewer' : 'less', Math.abs(change)];
  if (size === 0) return `the same ${name}`;
  return `${size < 0.0005 ? 'under 0.1%' : formatShare(size, 1)} ${change < 0 ? less : 'more'} ${name}`;
}

function describeMeasures({ measures }: DesignSummary): string {
  return SHOWN.map((name) => `${name} ${measureFormats[name](measures[name])}`).join(', ');
}

function describeStep({ objective, design }: Best, step: Step): string[] {
  const prices = (['cycles', 'area', 'energy'] as const).filter(
    (name) => name !== objective && !(name === 'cycles' && objective === 'time'),
  );
  const changes = Object.entries(changesFrom(design.parameters, step)).map(
    ([name, value]) => `${name} ${formatValue(design.parameters[name])} → ${formatValue(value)}`,
  );
  return [
    `${describeChange(objective, design, step)}, for ${listed(prices.map((name) => describeChange(name, design, step)))}`,
    `design ${step.index}: ${changes.join(', ')}`,
    `${describeMeasures(step)}; breaks ${listed(step.breaks)}`,
  ];
}

export function describeBest(definition: SweepDefinition, best: Best, width: number): string[] {
  const { objective, design, steps, scored } = best;
  const labelled = (label: string, texts: readonly string[]): string[] =>
    texts.flatMap((text, at) => paragraph((at === 0 ? label : '').padEnd(LABEL_WIDTH), text, width, Infinity));
  const source = definition.search ? 'that the search simulated' : 'of this sweep';
  const heading =
    `The best in ${objective} of ${describeField(best)}. ` +
    `Figures are for ${describeKernels(definition, scored)}; costs are estimates.`;
  return [
    ...paragraph('', heading, width, Infinity),
    '',
    ...labelled('Best', [`design ${design.index}: ${formatSettings(design.parameters)}`, describeMeasures(design)]),
    ...steps.flatMap((step, at) => ['', ...labelled(at === 0 ? 'Next step' : 'Further', describeStep(best, step))]),
    ...(steps.length === 0
      ? ['', ...labelled('Next step', [`none: no design ${source} is better in ${objective}`])]
      : []),
  ];
}
