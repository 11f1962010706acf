// What `sim` adds to a result for --explain, --timeline, --konata and --perfetto.
import { writeFileSync } from 'node:fs';
import type { CostModel } from '../../core-sim/cost/cost-model.ts';
import type { DetailedEstimates } from '../../core-sim/cost/estimates.ts';
import { Explainer, type WindowChoice } from '../../core-sim/explain/explainer.ts';
import { rankImprovements } from '../../core-sim/explain/improvements.ts';
import { konataLog } from '../../core-sim/explain/konata.ts';
import { perfettoTrace } from '../../core-sim/explain/perfetto.ts';
import { rooflineOf } from '../../core-sim/explain/roofline.ts';
import { InputError } from '../../core-sim/input-error.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import type { SimulationResult } from '../../core-sim/result.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Workload } from '../../core-sim/workload.ts';
import { causeOf } from '../../prisma/service-error.ts';
import { priceImprovements } from '../explain/price-improvements.ts';
import { readWindow } from '../explain/read-window.ts';
import { describeParts } from '../terminal/describe-estimates.ts';
import { describeImprovements, describeRoofline } from '../terminal/describe-improvements.ts';
import { describeProfile } from '../terminal/describe-profile.ts';
import { CYCLES_PER_PAGE, drawTimeline } from '../terminal/draw-timeline.ts';
import { formatCount } from '../terminal/format.ts';
import { printMessage } from '../terminal/print.ts';

export interface ExplainFlags {
  readonly explain?: boolean;
  readonly timeline?: boolean;
  readonly from?: string;
  readonly cycles?: string;
  readonly konata?: string;
  readonly perfetto?: string;
}

export interface FinishedRun {
  readonly workload: Workload;
  /** The machine's settings, before they are resolved. */
  readonly layers: readonly Settings[];
  readonly result: SimulationResult;
  readonly costs: CostModel;
  readonly estimates: DetailedEstimates;
}

/** One part of the output, for programs and for people. */
export interface Section {
  readonly data: object;
  readonly lines: () => readonly string[];
}

const EXPORTED_CYCLES = 2000;
const MOST_CYCLES = 100_000;
/** Watching this many takes long enough to warn of. */
const MANY_INSTRUCTIONS = 20_000_000;

function windowOf({ timeline, from, cycles, konata, perfetto }: ExplainFlags): WindowChoice | undefined {
  if (timeline || (konata ?? perfetto) !== undefined)
    return readWindow(from, cycles ?? (timeline ? CYCLES_PER_PAGE : EXPORTED_CYCLES), MOST_CYCLES);
  if ((from ?? cycles) === undefined) return undefined;
  throw new InputError('--from and --cycles choose the window of --timeline, --konata or --perfetto; add one of those');
}

function save(file: string, text: string): void {
  try {
    writeFileSync(file, text);
  } catch (error) {
    throw new InputError({ file, message: `cannot write the file: ${causeOf(error)}` });
  }
}

function timelineSections(explainer: Explainer, window: WindowChoice, flags: ExplainFlags): Section[] {
  const timeline = explainer.timeline(window);
  for (const [file, render] of [
    [flags.konata, konataLog],
    [flags.perfetto, perfettoTrace],
  ] as const) {
    if (file === undefined) continue;
    save(file, render(timeline));
    printMessage(`wrote cycles ${formatCount(timeline.start)} to ${formatCount(timeline.end - 1)} to ${file}`);
  }
  return flags.timeline ? [{ data: { timeline }, lines: () => drawTimeline(timeline) }] : [];
}

function explanationSections(explainer: Explainer, run: FinishedRun): Section[] {
  const { workload, layers, result, costs, estimates } = run;
  const profile = explainer.profile();
  const improvements = priceImprovements(rankImprovements(workload, layers, result.cycles), layers, costs);
  const roofline = rooflineOf(result, resolveMachine(...layers));
  return [
    { data: {}, lines: () => describeParts(estimates) },
    { data: { profile }, lines: () => describeProfile(profile, result.cycles) },
    ...(roofline ? [{ data: { roofline }, lines: () => describeRoofline(roofline) }] : []),
    { data: { improvements }, lines: () => describeImprovements(improvements) },
  ];
}

/** Checks the flags at once, so that a mistake in them costs no run. */
export function explainerFor(flags: ExplainFlags): (run: FinishedRun) => Section[] {
  const window = windowOf(flags);
  return (run) => {
    const { workload, layers, result } = run;
    if (result.instructions > MANY_INSTRUCTIONS)
      printMessage(`timing ${formatCount(result.instructions)} instructions again one by one, which takes a while`);
    const explainer = new Explainer(workload, resolveMachine(...layers), result);
    const timeline = window ? timelineSections(explainer, window, flags) : [];
    return [...(flags.explain ? explanationSections(explainer, run) : []), ...timeline];
  };
}
