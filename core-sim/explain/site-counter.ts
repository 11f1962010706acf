import type { Instruction } from '../isa/instruction.ts';
import { type Cause, causeNames } from '../timing/causes.ts';
import type { CoreObserver, StageName } from '../timing/observer.ts';
import type { Operation, Step } from '../timing/steps/step.ts';

/** All the measured executions of the instruction at one address. */
export class Site {
  readonly instruction: Instruction;
  readonly firstCycle: number;
  executions = 0;
  /** Issue slots, by cause. */
  readonly slots = new Float64Array(causeNames.length);
  /** Cycles in a vector pipe, and those of them in which it was held there. */
  pipeCycles = 0;
  heldCycles = 0;
  /** How often each other site ran straight after it. */
  readonly followers = new Map<Site, { count: number }>();
  /** When an execution began that lies between a quarter and a half of the way through them all. */
  typicalCycle: number;
  private nextTypicalCycle: number;
  private nextSample = 2;

  constructor(instruction: Instruction, cycle: number) {
    this.instruction = instruction;
    this.firstCycle = this.typicalCycle = this.nextTypicalCycle = cycle;
  }

  begin(cycle: number): void {
    // Loops often end at a power of two, so the sample is taken one execution later.
    if (this.executions++ < this.nextSample) return;
    [this.typicalCycle, this.nextTypicalCycle] = [this.nextTypicalCycle, cycle];
    this.nextSample *= 2;
  }
}

/** Adds up a run by address, so its memory follows the size of the code and not the length of the run. */
export class SiteCounter implements CoreObserver {
  /** In the order in which they first ran. */
  readonly sites = new Map<number, Site>();
  private readonly issueWidth: number;
  private slots = 0;
  /** Unset outside the measured function. */
  private site: Site | undefined;
  private measured = false;

  constructor(issueWidth: number) {
    this.issueWidth = issueWidth;
  }

  beginStep({ measured }: Step): void {
    this.measured = measured;
    if (!measured) this.site = undefined;
  }

  beginOperation({ instruction }: Operation): void {
    if (!this.measured) return;
    const cycle = Math.floor(this.slots / this.issueWidth);
    let site = this.sites.get(instruction.pc);
    if (!site) this.sites.set(instruction.pc, (site = new Site(instruction, cycle)));
    site.begin(cycle);

    const edge = this.site?.followers.get(site);
    if (edge) edge.count++;
    else this.site?.followers.set(site, { count: 1 });
    this.site = site;
  }

  charged(cause: Cause, slots: number): void {
    if (!this.site) return;
    this.site.slots[cause] += slots;
    this.slots += slots;
  }

  occupied(stage: StageName, _place: string, start: number, end: number): void {
    if (this.site && stage === 'pipe') this.site.pipeCycles += end - start;
  }

  held(stage: StageName, _cause: Cause, start: number, end: number): void {
    if (this.site && stage === 'pipe') this.site.heldCycles += end - start;
  }
}
