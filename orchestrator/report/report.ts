// The closing report of a run. Every part has a limit, so it fits a screen however large the sweep is.
import type { MeasuredBaseline } from '../analysis/baseline.ts';
import type { Summary } from '../analysis/summary.ts';
import type { Front } from '../front/front.ts';
import type { BaseMachine } from '../plan/plan.ts';
import type { Sweep } from '../run/sweep.ts';
import { outlineOf } from '../search/search-plan.ts';
import { countOf, formatCount, formatSettings } from '../terminal/format.ts';
import { describeBestDesigns } from './best-designs.ts';
import { describeEffects } from './effects.ts';
import { describeSearch, formatSpace } from './search.ts';
import { describeFindings, describeTradeOffs } from './trade-offs.ts';
import { benchmarkName, formatOutcomes, paragraph, shorten } from './wording.ts';

export const NARROWEST_REPORT = 80;
export const WIDEST_REPORT = 120;

const MOST_LINES = 42;
const LABEL_WIDTH = 10;
const LONGEST_NAME = 40;
const MOST_REASONS = 2;
/** A fault's message is worth its length: it has the place to fix. */
const FIRST_FAULT_LINES = 3;

function labelled(label: string, text: string, width: number, mostLines = 2): string[] {
  return paragraph(label.padEnd(LABEL_WIDTH), text, width, mostLines);
}

function describeMachines(bases: readonly BaseMachine[], fixed: string): string {
  const settings = fixed && ` with ${fixed}`;
  if (bases.length > 1) {
    const kinds = [...new Set(bases.map(({ evidence }) => evidence.kind))];
    const namesOf = (kind: string): string[] =>
      bases.flatMap(({ name, evidence }) => (evidence.kind === kind ? name : []));
    return kinds.map((kind) => `${namesOf(kind).join(', ')} (${kind})`).join('; ') + settings;
  }
  const [{ name, evidence }] = bases;
  return `${name}${settings} (${evidence.kind}). ${evidence.summary}`;
}

function describeBaseline({ definition }: Sweep, { parameters, points }: MeasuredBaseline): string {
  const kernelsOf = new Map<string, Set<string>>();
  for (const [index, { kernel, variants }] of definition.benchmarks.entries()) {
    const { variant } = points[index];
    if (variants.length > 1) kernelsOf.set(variant, (kernelsOf.get(variant) ?? new Set<string>()).add(kernel));
  }
  const variants = [...kernelsOf].map(
    ([variant, kernels]) => `variant ${variant}${kernelsOf.size > 1 ? ` for ${[...kernels].join(', ')}` : ''}`,
  );
  return [formatSettings(parameters) || 'that machine', ...variants].join(', ');
}

function describeReasons(sweep: Sweep, summary: Summary, status: 'skipped' | 'failed', width: number): string[] {
  const reasons = summary.reasons.filter((reason) => reason.status === status).slice(0, MOST_REASONS);
  const others = reasons.reduce((rest, { points }) => rest - points, sweep.counts[status]);
  const texts = reasons.map(({ reason, points, benchmarks }) => {
    const owner = benchmarks.length === 1 ? ` of ${benchmarkName(sweep.definition.benchmarks[benchmarks[0]])}` : '';
    return `${countOf(points, 'point')}${owner}: ${reason}`;
  });
  if (others > 0) texts.push(`${formatCount(others)} more; \`rvsweep export\` gives every point's reason`);
  const [label, firstLines] = status === 'skipped' ? ['Skipped', 1] : ['Failed', FIRST_FAULT_LINES];
  return texts.flatMap((text, row) =>
    row === 0 ? labelled(label, text, width, firstLines) : labelled('', text, width, 1),
  );
}

function describeHeading(sweep: Sweep, summary: Summary, width: number): string[] {
  const { id, name, counts, designCount, definition } = sweep;
  const search = outlineOf(definition);
  const searched =
    search && `${formatCount(designCount)} of ${formatSpace(search.space)} designs, ${describeSearch(search)}`;
  return [
    ...labelled('Sweep', `${shorten(name, LONGEST_NAME)} (${id})`, width),
    ...(searched ? labelled('Search', searched, width) : []),
    ...labelled('Points', `${formatCount(counts.total)}: ${formatOutcomes(counts)}`, width),
    ...labelled('Machine', describeMachines(definition.bases, formatSettings(definition.fixed)), width),
    ...labelled('Baseline', describeBaseline(sweep, summary.baseline), width),
  ];
}

function joinSections(sections: readonly (readonly string[])[]): string[] {
  return sections.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

export function formatReport(sweep: Sweep, summary: Summary, front: Front | undefined, width: number): string[] {
  const { definition } = sweep;
  const heading = describeHeading(sweep, summary, width);
  const reasons = [
    ...describeReasons(sweep, summary, 'skipped', width),
    ...describeReasons(sweep, summary, 'failed', width),
  ];
  if (definition.search && front) return joinSections([heading, ...describeFindings(sweep, front, width), reasons]);
  const opening = [heading, describeBestDesigns(definition, summary, width), describeTradeOffs(sweep, front, width)];
  const room = MOST_LINES - 1 - joinSections([...opening, reasons]).length;
  return joinSections([...opening, describeEffects(summary.effects, width, room), reasons]);
}
