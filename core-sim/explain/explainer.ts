import { ProgramFault } from '../execute/program-fault.ts';
import { InputError } from '../input-error.ts';
import type { Machine } from '../machine/parameters.ts';
import { unknownName } from '../names.ts';
import { prepare, type PreparedWorkload } from '../prepare.ts';
import type { SimulationResult } from '../result.ts';
import { simulateObserved } from '../simulate.ts';
import type { CoreObserver } from '../timing/observer.ts';
import type { Workload } from '../workload.ts';
import { CodeLines } from './code-line.ts';
import { buildProfile, type Profile } from './profile.ts';
import { type Site, SiteCounter } from './site-counter.ts';
import { type Timeline, TimelineRecorder, WindowPassed } from './timeline.ts';

export interface WindowChoice {
  /** A cycle, or the first execution of a label or an address. Unset, the hottest loop in its stride. */
  readonly from?: { readonly cycle: number } | { readonly address: number } | { readonly label: string };
  readonly cycles: number;
}

/** Explains one run by watching it again. The run must be one that ends well. */
export class Explainer {
  private readonly prepared: PreparedWorkload;
  private readonly machine: Machine;
  private readonly result: SimulationResult;
  private counted: ReadonlyMap<number, Site> | undefined;
  private profiled: Profile | undefined;

  constructor(workload: Workload, machine: Machine, result: SimulationResult) {
    this.prepared = prepare(workload, machine);
    this.machine = machine;
    this.result = result;
  }

  profile(): Profile {
    const { prepared, result, machine } = this;
    return (this.profiled ??= buildProfile(this.sites(), prepared.program, result.stalls, machine.issueWidth));
  }

  /** Throws an InputError if the run never gets to the window. */
  timeline({ from, cycles }: WindowChoice): Timeline {
    const start = this.cycleOf(from);
    const total = this.result.cycles;
    if (start >= total) throw new InputError(`the timeline cannot start at cycle ${start}: the run has only ${total}`);
    const recorder = new TimelineRecorder({ start, end: Math.min(start + cycles, total) }, this.machine.issueWidth);
    try {
      this.watch(recorder);
    } catch (error) {
      if (!(error instanceof WindowPassed)) throw error;
    }
    return recorder.finish(new CodeLines(this.prepared.program));
  }

  private cycleOf(from: WindowChoice['from']): number {
    if (from === undefined) return this.profile().regions[0].typicalCycle;
    if ('cycle' in from) return from.cycle;
    const address = 'address' in from ? from.address : this.addressOf(from.label);
    const site = this.sites().get(address);
    if (site) return site.firstCycle;
    const { measure } = this.prepared.workload;
    const place = 'label' in from ? from.label : `0x${address.toString(16)}`;
    const within = measure === undefined ? '' : ` within ${measure}`;
    throw new InputError(`the timeline cannot start at ${place}: no instruction there runs${within}`);
  }

  private addressOf(label: string): number {
    const { symbols } = this.prepared.program;
    const symbol = symbols.get(label);
    if (symbol) return symbol.address;
    const labels = [...symbols].filter(([, { isFunction }]) => isFunction).map(([name]) => name);
    throw new InputError(`the timeline cannot start at an ${unknownName('label', label, labels)}`);
  }

  private sites(): ReadonlyMap<number, Site> {
    if (this.counted) return this.counted;
    const counter = new SiteCounter(this.machine.issueWidth);
    this.watch(counter);
    return (this.counted = counter.sites);
  }

  private watch(observer: CoreObserver): void {
    const outcome = simulateObserved(this.prepared, this.machine, observer);
    if (outcome.status === 'failed') throw new ProgramFault(outcome.fault);
  }
}
